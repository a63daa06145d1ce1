import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { test as base, expect } from '../browser/lab.js';
import { ROOT } from '../cli/hashlab.js';

const SCRIPT = Symbol('hashlab.js');
const FIGURE = '<div>\n<hash-lab>\n  m: 9\n  hash: 1*k*1\n  ops: 5, 28, 19\n</hash-lab>\n</div>\n';
const DRAWN = '1:19 1:28 5:5';
const markdown = (title) => `# ${title}\n\n${FIGURE}`;

const test = base.extend({
  /** Writes the files, runs the tool, serves `output`, and gives the address. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the fixtures from the pattern
  build: async ({}, use) => {
    const folder = test.info().outputPath();
    const server = createServer();
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const address = `http://127.0.0.1:${server.address().port}/`;
    await use((files, command, output = '.') => {
      for (const [name, content] of Object.entries(files)) {
        const path = join(folder, name);
        mkdirSync(dirname(path), { recursive: true });
        if (content === SCRIPT) cpSync(join(ROOT, 'dist', 'hashlab.js'), path);
        else writeFileSync(path, content.replace('ADDRESS', address));
      }
      if (command) execSync(command, { cwd: folder, stdio: 'pipe' });
      server.on('request', sirv(join(folder, output)));
      return address;
    });
    server.close();
  },
});

/** Keys that the host would otherwise act on. */
async function typeInField(lab, ...keys) {
  const address = lab.page.url();
  await lab.page.getByRole('textbox', { name: 'Keys', exact: true }).click();
  for (const key of keys) await lab.page.keyboard.press(key);
  await lab.press('Insert');
  await expect.poll(() => lab.keys()).toMatch(/:ns\b/);
  expect(lab.page.url()).toBe(address);
}

test('plain HTML, from disk', async ({ lab, page, build }) => {
  build({
    'hashlab.js': SCRIPT,
    'index.html': `<!doctype html><script src="hashlab.js" defer></script>${FIGURE}`,
  });
  await page.goto(pathToFileURL(test.info().outputPath('index.html')).href);
  await lab.shows(DRAWN);
});

test('reveal.js', async ({ lab, page, build }) => {
  cpSync(process.env.REVEAL, test.info().outputPath('dist'), { recursive: true });
  const deck = `<!doctype html><link rel="stylesheet" href="dist/reveal.css"><link rel="stylesheet" href="dist/theme/black.css">
<script src="hashlab.js" defer></script>
<div class="reveal"><div class="slides"><section>One</section><section>Two</section><section>Three</section><section>Four</section>
<section>${FIGURE.replace('<hash-lab', '<hash-lab controls="player"')}</section><section>End</section></div></div>
<script src="dist/reveal.js"></script><script>Reveal.initialize({ hash: true, transition: 'none' })</script>`;
  await page.goto(build({ 'hashlab.js': SCRIPT, 'index.html': deck }));
  await page.locator('.reveal.ready').waitFor();
  for (let slide = 0; slide < 4; slide++) await page.keyboard.press('ArrowRight');
  await lab.shows(DRAWN);
  await expect(page.locator('.app')).toHaveClass(/dark/);
  await lab.press('To the start');
  await lab.shows('');
  await page.screenshot({ path: test.info().outputPath('seen.png') });
  await page.keyboard.press('ArrowRight');
  await expect(page).toHaveURL(/#\/5$/);
});

test('MkDocs Material, with instant navigation', async ({ lab, page, build }) => {
  const config = `site_name: Notes
site_url: ADDRESS
extra_javascript: [hashlab.js]
theme:
  name: material
  font: false
  features: [navigation.instant]
  palette:
    - { scheme: default, toggle: { icon: material/weather-night, name: Dark } }
    - { scheme: slate, toggle: { icon: material/weather-sunny, name: Light } }
`;
  const files = {
    'mkdocs.yml': config,
    'docs/hashlab.js': SCRIPT,
    'docs/index.md': '# Home',
    'docs/chains.md': markdown('Chains'),
  };
  await page.goto(build(files, 'mkdocs build', 'site'), { waitUntil: 'networkidle' });
  await page.evaluate(() => Object.assign(window, { isSameDocument: true }));
  await page.getByRole('link', { name: 'Chains' }).first().click();
  await lab.shows(DRAWN);
  expect(await page.evaluate(() => window.isSameDocument)).toBe(true);
  await typeInField(lab, 'n', 's');
  await page.getByTitle('Dark').click();
  await expect(page.locator('.app')).toHaveClass(/dark/);
  await page.screenshot({ path: test.info().outputPath('seen.png') });
});

test('Sphinx with MyST', async ({ lab, page, build }) => {
  const config =
    'extensions = ["myst_parser"]\nhtml_static_path = ["_static"]\nhtml_js_files = ["hashlab.js"]\n';
  const files = {
    'source/conf.py': config,
    'source/_static/hashlab.js': SCRIPT,
    'source/index.md': markdown('Chains'),
  };
  await page.goto(build(files, 'sphinx-build source html', 'html'));
  await lab.shows(DRAWN);
  await typeInField(lab, 'n', 's', 'ArrowLeft');
  await page.screenshot({ path: test.info().outputPath('seen.png') });
});

test('mdBook', async ({ lab, page, build }) => {
  const files = {
    'book.toml': '[output.html]\nadditional-js = ["hashlab.js"]\n',
    'hashlab.js': SCRIPT,
    'src/SUMMARY.md': '- [Chains](chains.md)\n- [Next](next.md)\n',
    'src/chains.md': markdown('Chains'),
    'src/next.md': '# Next',
  };
  await page.goto(build(files, 'mdbook build', 'book'));
  await lab.shows(DRAWN);
  await typeInField(lab, 'n', 's', 'ArrowLeft', 'ArrowRight');
  await page.screenshot({ path: test.info().outputPath('seen.png') });
  await page.keyboard.press('ArrowRight');
  await expect(page).toHaveURL(/next/);
});
