import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from './lab.js';

const FOLDER = new URL('../../web/lessons/', import.meta.url);

for (const file of readdirSync(FOLDER)) {
  test(`every figure of ${file} loads, and fits a phone`, async ({ lab, page }) => {
    const markdown = readFileSync(new URL(file, FOLDER), 'utf8');
    await page.setViewportSize({ width: 360, height: 740 });
    await lab.open(`lesson=${file.replace(/^\d+-|\.md$/g, '')}`);
    const figures = page.locator('.lesson hash-lab');
    await expect(figures).toHaveCount(markdown.split('```hashlab').length - 1);
    for (const fold of await page.locator('.lesson summary').all()) await fold.click();
    for (const figure of await figures.all()) {
      await figure.scrollIntoViewIfNeeded();
      await expect(figure).toHaveAttribute('data-state', 'ready');
    }
    await expect(page.locator('.lesson')).not.toContainText(/\{\{|:::|\*\*/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
}

test('lessons have links of their own, and lead to the playground and back', async ({
  lab,
  page,
}) => {
  await lab.open();
  await lab.press('Lessons');
  await page.getByRole('link', { name: 'Buckets, collisions and chaining' }).click();
  await expect(page).toHaveURL(/#lesson=chaining$/);
  await page.locator('.predict summary').first().click();
  await page.getByRole('link', { name: 'Open in the playground' }).first().click();
  await expect(lab.field('m')).toHaveValue('7');
  await expect(page).toHaveURL(/#v=1&.*m=7/);
  await page.goBack();
  await expect(
    page.getByRole('heading', { name: 'Buckets, collisions and chaining' }),
  ).toBeVisible();
  await lab.open('lesson=nothing');
  await expect(lab.alert).toContainText('no lesson “nothing”');
});
