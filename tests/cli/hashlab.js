import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'lib', 'cli.js');

export function hashlab(args, input, cwd) {
  return spawnSync(process.execPath, [CLI, ...args], {
    input,
    cwd,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
}

/** A folder outside the checkout, which goes when the test ends. */
export function scratch(t) {
  const folder = mkdtempSync(join(tmpdir(), 'hashlab-'));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}
