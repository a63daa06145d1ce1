// npm runs this before it packs, and when it installs from a git URL.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './shell.mjs';

// The settings of the outer install, such as --global, are not for the one that the build makes.
const isOuter = /^npm_config_(global|prefix|location|dry_run|json|omit|workspaces?)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOuter.test(name)));
// `npm pack` prints the name of its file, so the build's own output goes to standard error.
const build = spawnSync(process.execPath, [join(root, 'web', 'scripts', 'build.mjs')], {
  env,
  stdio: ['ignore', 2, 2],
});
process.exitCode = build.status ?? 1;
