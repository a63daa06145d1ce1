// Running programs, and saying what is going on. It imports no package, as none may be installed.
import { spawnSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const isWindows = process.platform === 'win32';

/** @param {string} message */
export function say(message) {
  console.log(`\n▸ ${message}`);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(`\n✗ ${message}`);
  process.exit(1);
}

/**
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} options
 */
function spawn(program, args, options) {
  // On Windows npm and its packages' commands are batch files, which only a shell can start.
  const shell = isWindows && program === 'npm';
  return spawnSync(program, args, { cwd: root, shell, ...options });
}

/**
 * Shows the program's output, and gives whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {boolean}
 */
export function attempt(program, args, env = {}) {
  return spawn(program, args, { stdio: 'inherit', env: { ...process.env, ...env } }).status === 0;
}

/**
 * @param {string} program
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 */
export function run(program, args, env) {
  if (!attempt(program, args, env)) stop(`This failed: ${program} ${args.join(' ')}`);
}

/**
 * What the program prints, or `undefined` if it fails or is missing.
 * @param {string} program
 * @param {string[]} args
 * @param {'ignore' | 'inherit'} [errors]
 * @returns {string | undefined}
 */
export function output(program, args, errors = 'ignore') {
  const { status, stdout } = spawn(program, args, { stdio: ['ignore', 'pipe', errors] });
  return status === 0 ? String(stdout).trim() : undefined;
}

/**
 * @param {string} name
 * @returns {string | undefined}
 */
export function onPath(name) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, isWindows ? `${name}.exe` : name)).find(isProgram);
}

/**
 * @param {string} path
 * @returns {boolean}
 */
export function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** System packages are installed only where that needs no password and no guessing. */
export const canUseApt = process.getuid?.() === 0 && onPath('apt-get') !== undefined;

/** @param {string[]} packages */
export function aptInstall(...packages) {
  if (canUseApt && attempt('apt-get', ['update']))
    attempt('apt-get', ['install', '-y', '--no-install-recommends', ...packages]);
}
