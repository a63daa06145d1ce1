// `npm run test:hosts`: installs the real tools, and then tests the recipes of docs/embedding.md with them.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { installBrowser } from '../../web/scripts/browser.mjs';
import { compile } from '../../web/scripts/compile.mjs';
import { cache, cargoTool } from '../../web/scripts/setup.mjs';
import { aptInstall, attempt, onPath, output, run, say, stop } from '../../web/scripts/shell.mjs';

const tools = join(cache, 'hosts');
const python = join(tools, 'python');

await compile();
await installBrowser();
say('Installing reveal.js, MkDocs Material, Sphinx, mdBook and LaTeX');
run('npm', ['install', '--prefix', tools, '--no-audit', '--no-fund', 'reveal.js@6']);
if (!existsSync(join(python, 'bin', 'pip')) && !attempt('python3', ['-m', 'venv', python])) {
  aptInstall('python3-venv');
  run('python3', ['-m', 'venv', python]);
}
run(join(python, 'bin', 'pip'), [
  'install',
  '--quiet',
  'mkdocs-material==9.*',
  'sphinx==9.*',
  'myst-parser==5.*',
]);
const mdbook = cargoTool('mdbook', 'mdbook', '0.5.4', ['--locked', '--no-default-features']);
if (!output('kpsewhich', ['tikz.sty']) || !onPath('pdftotext'))
  aptInstall('texlive-latex-base', 'texlive-pictures', 'poppler-utils');
if (!onPath('pdflatex')) stop('pdflatex was not found. Install LaTeX with TikZ, and Poppler.');

run(
  'npm',
  ['exec', '--', 'playwright', 'test', '--config', 'tests/hosts', ...process.argv.slice(2)],
  {
    PATH: [process.env.PATH, join(python, 'bin'), mdbook].join(delimiter),
    REVEAL: join(tools, 'node_modules', 'reveal.js', 'dist'),
  },
);
