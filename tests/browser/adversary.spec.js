import { expect, test } from './lab.js';

test('the same keys pile up under h, and follow the function that is drawn', async ({
  lab,
  page,
}) => {
  await lab.open();
  await lab.press('Adversary');
  await lab.field('hash').fill('k mod m');
  await lab.field('n').fill('5');
  const [fixed, drawn] = [page.locator('.panel').first(), page.locator('.panel').last()];
  const keys = [0, 11, 22, 33, 44];
  const seen = new Set();
  for (const draw of [1, 2]) {
    await lab.press('Draw again');
    await expect(page).toHaveURL(new RegExp(`draw=${draw}`));
    await lab.shows(keys.map((key) => `0:${key}`).join(' '), fixed);
    const parameters = await drawn.locator('.parameter').allTextContents();
    const [a, b, p] = parameters.map((text) => Number(text.split('=')[1]));
    const expected = keys.map((key) => [((a * key + b) % p) % 11, key]).sort((x, y) => x[0] - y[0]);
    await lab.shows(expected.map((pair) => pair.join(':')).join(' '), drawn);
    seen.add(parameters.join());
  }
  expect(seen.size).toBe(2);
  await expect(fixed).toContainText('15/5 = 3.00');
});
