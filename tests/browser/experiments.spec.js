import { expect, test } from './lab.js';

test('an experiment is the same from its link, and downloads as CSV and SVG', async ({
  lab,
  page,
}) => {
  await lab.open('view=experiment&experiment=chains&m=10&trials=3&keys=range');
  await lab.field('compare').fill('{hash: division; title: =1+1}, tabulation');
  await expect(page).toHaveURL(/tabulation/);
  await lab.is('ready');
  const csv = String((await lab.download('CSV')).bytes);
  expect(csv).toContain("The lengths of the chains,'=1+1,measured,1,1,1,1\r\n");
  expect(String((await lab.download('SVG')).bytes)).toMatch(/^<svg xmlns.*share of the slots/s);
  await page.reload();
  await lab.is('ready');
  expect(String((await lab.download('CSV')).bytes)).toBe(csv);
});

test('a long one fills in, stops when cancelled, and goes on', async ({ lab, page }) => {
  await lab.open('view=experiment&m=1009&trials=20000', 'busy');
  await expect(page.locator('.dot').first()).toBeVisible();
  await lab.press('Cancel');
  await lab.is('ready');
  const stopped = await page.locator('.trials').textContent();
  expect(stopped).toContain('of 20,000 trials');
  await lab.press('Go on');
  await expect(page.locator('.trials')).not.toHaveText(stopped);
});

test('the clock times each scheme beside a Map', async ({ lab, page }) => {
  await lab.open('view=experiment&experiment=cache&m=11&trials=1');
  await expect(
    page.getByRole('img', {
      name: /^By the clock.*perfect: [\d.]+ at 1,000.*JavaScript Map: [\d.]+ at 1,000/,
    }),
  ).toBeVisible();
});

test('a million keys zoom down to cells, and a search among them is stepped', async ({
  lab,
  page,
}) => {
  await lab.open('table=open&m=2000000&ops=0..1999998 step 2, search 2000500');
  await expect(lab.sentence).toContainText('Slot 501 is empty');
  await lab.press('Step back');
  await expect(lab.sentence).toContainText('Slot 500 holds 500, so try slot 501');
  const map = page.locator('.map');
  await map.locator('canvas').click();
  await expect(map).toContainText('31 to a square');
  for (const per of ['8', '2', 'one']) {
    await lab.press('Zoom in');
    await expect(map).toContainText(`, ${per} to a square`);
  }
  await page.getByLabel('Look at slot').fill('1234');
  await expect.poll(() => lab.keys()).toContain('1234:1234');
});

test('a million keys in one chain are refused, with the reason', async ({ lab }) => {
  test.slow();
  await lab.open('m=1&ops=1..1000000', 'busy');
  await expect(lab.alert).toContainText('steps of work', { timeout: 200_000 });
});
