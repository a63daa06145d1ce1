import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from './shell.mjs';

/** @type {(path: string) => number} */
const gzipped = (path) => gzipSync(readFileSync(join(root, path)), { level: 9 }).length;

/** @type {(name: string, paths: string[]) => void} */
function print(name, paths) {
  const bytes = paths.reduce((sum, path) => sum + gzipped(path), 0);
  console.log(`  ${name.padEnd(36)}${(bytes / 1000).toFixed(1).padStart(7)} kB gzipped`);
}

/** @param {import('esbuild').Metafile} site */
export function printSizes({ outputs }) {
  const first = new Set(['dist/playground.js']);
  for (const path of first)
    for (const used of outputs[path]?.imports ?? [])
      if (used.kind === 'import-statement') first.add(used.path);
  const [page, lean] = [
    ['dist/index.html', ...first],
    ['dist/lean.js', 'dist/lean.wasm'],
  ];
  print('the page', page);
  print('the lean engine', lean);
  print('in all, to the first table', [...page, ...lean]);
  print('on demand: the full engine', ['dist/engine.js', 'dist/hashlab.wasm']);
  print(
    'on demand: all other views',
    Object.keys(outputs).filter((path) => !first.has(path)),
  );
  print('hashlab.js, which holds everything', ['dist/hashlab.js']);
}
