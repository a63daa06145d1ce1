// Installs what the build needs. Rust tools are cached outside the checkout, for every clone.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { attempt, canUseApt, onPath, output, root, run, say, stop } from './shell.mjs';

const TARGET = 'wasm32-unknown-unknown';
const WASM_PACK = '0.15.1';

export const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'hashlab');

export function installPackages() {
  const lock = readFileSync(join(root, 'package-lock.json'));
  const digest = createHash('sha256').update(lock).digest('hex');
  const stamp = join(root, 'node_modules', '.hashlab-lock');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  say('Installing the npm packages');
  run('npm', ['ci', '--include=dev', '--ignore-scripts']);
  writeFileSync(stamp, digest);
}

/**
 * The PATH for the wasm build alone; tests and lints stay on the usual toolchain.
 * @returns {string}
 */
export function wasmPath() {
  if (!onPath('cargo')) stop('Rust is missing. Install it from https://rustup.rs and try again.');
  const lock = readFileSync(join(root, 'Cargo.lock'), 'utf8');
  const bindgen = /name = "wasm-bindgen"\s+version = "(.+)"/.exec(lock)?.[1];
  if (!bindgen) stop('Cargo.lock does not name a version of wasm-bindgen.');
  const folders = [
    ...compilerForWasm(),
    // The tool must have the library's version. With --locked its own install fails.
    cargoTool('wasm-bindgen', 'wasm-bindgen-cli', bindgen, []),
    cargoTool('wasm-pack', 'wasm-pack', WASM_PACK, ['--locked']),
    join(root, 'node_modules', '.bin'),
  ];
  return [...folders, process.env.PATH].join(delimiter);
}

/**
 * @param {string} rustc
 * @returns {boolean}
 */
function hasTarget(rustc) {
  const folder = output(rustc, ['--print', 'target-libdir', '--target', TARGET]);
  return folder !== undefined && existsSync(folder);
}

/**
 * The folder of another compiler, if the usual one cannot get the target.
 * @returns {string[]}
 */
function compilerForWasm() {
  if (hasTarget('rustc')) return [];
  const home = join(cache, 'wasm32-toolchain');
  const built = (existsSync(home) ? readdirSync(home) : []).map((name) => join(home, name, 'bin'));
  const version = output('/usr/bin/rustc', ['-V'])?.split(' ')[1];
  const usable = built.find(
    (bin) => bin === join(home, `${version}`, 'bin') && hasTarget(join(bin, 'rustc')),
  );
  if (usable) return [usable];

  say(`Adding the ${TARGET} target with rustup`);
  if (attempt('rustup', ['target', 'add', TARGET]) && hasTarget('rustc')) return [];

  const script = join(root, 'web', 'scripts', 'debian-wasm32.sh');
  if (!canUseApt) {
    stop(
      `Rust has no ${TARGET} target. Run\n\n    rustup target add ${TARGET}\n\n` +
        'or, on Debian 12 where rustup cannot download,\n\n' +
        `    sudo env WASM32_TOOLCHAIN_DIR="${home}" bash "${script}"\n`,
    );
  }
  say(
    'That did not work, so building the target from Debian’s Rust sources (once, about 2 minutes)',
  );
  const bin = output('env', [`WASM32_TOOLCHAIN_DIR=${home}`, 'bash', script], 'inherit');
  return bin ? [bin] : stop(`Could not build the ${TARGET} target.`);
}

/**
 * The folder that holds this version of a tool.
 * @param {string} program
 * @param {string} crate
 * @param {string} version
 * @param {string[]} flags
 * @returns {string}
 */
export function cargoTool(program, crate, version, flags) {
  const home = join(cache, `${program}-${version}`);
  const found = [join(home, 'bin', program), onPath(program)].find(
    (path) => path && output(path, ['--version'])?.split(/ v?/)[1] === version,
  );
  if (found) return dirname(found);
  say(`Compiling ${program} ${version} (once, a few minutes)`);
  run('cargo', [
    'install',
    crate,
    '--version',
    version,
    '--bin',
    program,
    '--root',
    home,
    '--force',
    ...flags,
  ]);
  return join(home, 'bin');
}
