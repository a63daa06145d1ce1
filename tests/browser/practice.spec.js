import { expect, test } from './lab.js';

const BURIED = 'table=open&m=5&start=_,_,9,DEL,_&hash=k-7&ops=search 14&practice=probes';
const slot = (page, number) => page.getByRole('button', { name: new RegExp(`^Slot ${number}:`) });

test('probes are clicked, right and wrong, and the host hears the score', async ({ lab, page }) => {
  await lab.host(
    `<hash-lab scenario="${BURIED}"></hash-lab><script>addEventListener('score', ({ detail }) => { window.event_ = detail }); onmessage = ({ data }) => { window.message = data }</script>`,
  );
  const feedback = page.locator('.feedback');
  await slot(page, 2).click();
  await expect(feedback).toHaveText('✓ Right.');
  await slot(page, 3).click();
  await lab.press('Stop here');
  await expect(feedback).toContainText('Slot 3 holds a tombstone: a search goes on');
  await lab.press('Hint');
  await expect(page.locator('.arithmetic')).toContainText('(2 + 2) mod 5');
  await slot(page, 4).click();
  await lab.press('Stop here');
  await expect(lab.sentence).toContainText('Done: 3 of 4');
  const score = { score: 3, answered: 4, total: 4, done: true };
  expect(await page.evaluate(() => window.event_)).toMatchObject(score);
  await expect
    .poll(() => page.evaluate(() => window.message))
    .toMatchObject({ type: 'hashlab:score', ...score });
});

test('probes are played by keyboard alone', async ({ lab, page }) => {
  await lab.open(BURIED);
  while (!(await slot(page, 0).evaluate((own) => own.matches(':focus'))))
    await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.locator('.feedback')).toContainText('14 does not hash to slot 0');
  for (const key of [
    'ArrowRight',
    'ArrowRight',
    'Enter',
    'ArrowRight',
    'Space',
    'ArrowRight',
    'Enter',
  ])
    await page.keyboard.press(key);
  await expect(page.locator('.score')).toContainText('2 of 3');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(lab.sentence).toContainText('Done: 3 of 4');
  expect(page.url()).not.toContain('step=');
});

test('a table is filled in, and what was typed stays to be mended', async ({ lab, page }) => {
  await lab.open('m=3&ops=1,4,2&practice=table');
  await page.getByLabel('slot 1').fill('1, 4');
  await page.getByLabel('slot 2').fill('2');
  await lab.press('Check');
  await expect(page.locator('.problem')).toContainText('not in the order');
  await expect(page.getByLabel('slot 2')).toHaveValue('2');
  await page.getByLabel('slot 1').fill('4, 1');
  await page.keyboard.press('Enter');
  await expect(lab.sentence).toContainText('Done: 2 of 3');
  await lab.shows('1:4 1:1 2:2');
});

for (const [link, label, wrong, reason, right] of [
  ['m=7&practice=collide', 'Two keys', '1, 2', 'slot 1, but 2 to slot 2', '3, 17'],
  ['view=family&m=5&hash=scaled&practice=witness', 'Two keys', '1, 2', '0 of the 4', '2, 7'],
  ['table=perfect&m=1&hash=k&ops=1,2&practice=sizes', 'slot 0', '2', 'square', '4'],
]) {
  test(`${link.split('=').at(-1)} is played wrong and then right`, async ({ lab, page }) => {
    await lab.open(link);
    await page.getByLabel(label).fill(wrong);
    await lab.press('Check');
    await expect(page.locator('.problem')).toContainText(reason);
    await page.getByLabel(label).fill(right);
    await lab.press('Check');
    await expect(lab.sentence).toContainText('Done: 0 of 1');
  });
}

test('another one is of the chosen kind, has its own link, and prints as a sheet', async ({
  lab,
  page,
}) => {
  await lab.open();
  await lab.press('Practice');
  await page.getByLabel('Kind of exercise').selectOption('table tombstone');
  await expect(page).toHaveURL(/delete.*practice=table&topic=tombstone/);
  const task = await page.locator('.about').textContent();
  await lab.press('Another one');
  await expect(page.locator('.about')).not.toHaveText(task);
  await lab.share('Sheet');
  await page.getByLabel('Variants').fill('3');
  const [sheet, key] = [
    await lab.download('Download the sheet'),
    await lab.download('Download the answer key'),
  ];
  const tasks = ({ bytes }) => String(bytes).match(/In this order.*?\./g);
  expect(new Set(tasks(sheet)).size).toBe(3);
  expect(tasks(key)).toEqual(tasks(sheet));
  expect([sheet, key].map(({ bytes }) => /<p>slot \d+: /.test(bytes))).toEqual([false, true]);
});
