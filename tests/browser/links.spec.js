import { expect, Lab, test } from './lab.js';

test('a copied link shows the same picture and step in a new browser', async ({
  lab,
  page,
  context,
  browser,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await lab.open();
  await lab.field('hash').fill('carter-wegman');
  await lab.press('Random keys');
  await lab.operate('Insert', '"a&b #1%", 猫');
  await expect(lab.sentence).toContainText('猫');
  await lab.press('Step back');
  await expect(page).toHaveURL(/step=/);
  await lab.press('Share');
  await lab.press('Copy link');
  await expect(page.getByRole('status')).toHaveText('Copied.');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(page.url());

  const other = new Lab(await browser.newPage({ reducedMotion: 'reduce' }), lab.site);
  await other.open(new URL(link).hash.slice(1));
  await other.shows(await lab.keys());
  await expect(other.sentence).toHaveText(await lab.sentence.textContent());
  await expect(other.page.locator('.functions')).toHaveText(
    await page.locator('.functions').textContent(),
  );
  await other.page.close();
});

test('Back and Forward move between edits, not between steps or keystrokes', async ({
  lab,
  page,
}) => {
  await lab.open('m=5&ops=7');
  await lab.operate('Insert', '13');
  await lab.shows('2:7 3:13');
  await lab.press('Step back');
  await lab.press('Step forward');
  await lab.field('m').fill('');
  await lab.field('m').pressSequentially('12');
  await lab.shows('1:13 7:7');
  await page.goBack();
  await lab.shows('2:7 3:13');
  await page.goBack();
  await lab.shows('2:7');
  await expect(lab.field('m')).toHaveValue('5');
  await page.goForward();
  await lab.shows('2:7 3:13');
});

test('scenario text can be pasted in', async ({ lab, page }) => {
  await lab.open();
  await lab.share('Text');
  await page.getByLabel('Scenario text').fill('table: open\nm: 3\nops: 4, 7');
  await lab.press('Open');
  await lab.shows('1:4 2:7');
});
