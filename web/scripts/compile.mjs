// Turns the sources into dist/ (the static site) and lib/ (the command line and the module).
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { installPackages, wasmPath } from './setup.mjs';
import { root, run, say } from './shell.mjs';

const dist = join(root, 'dist');
const wasm = join(root, 'build', 'wasm');

export async function compile() {
  installPackages();
  compileWasm();
  await bundle();
  printSizes();
}

function compileWasm() {
  const PATH = wasmPath();
  say('Compiling the Rust crates to WebAssembly');
  const flags = ['--mode', 'no-install', '--target', 'web', '--no-pack', '--out-name', 'hashlab'];
  run(
    'wasm-pack',
    ['build', 'crates/hashlab-wasm', ...flags, '--out-dir', wasm, '--', '--locked'],
    {
      PATH,
      // The compiler may not be the host's, and two compilers would keep undoing each other's work.
      CARGO_TARGET_DIR: join(root, 'target', 'wasm'),
      // Keeps the builder's user name out of a file that gets published.
      CARGO_ENCODED_RUSTFLAGS: `--remap-path-prefix=${homedir()}=`,
    },
  );
}

export async function bundle() {
  say('Bundling the page and the command line');
  const { build } = await import('esbuild');
  for (const folder of ['dist', 'lib'])
    rmSync(join(root, folder), { recursive: true, force: true });
  /** @type {import('esbuild').BuildOptions} */
  const common = {
    absWorkingDir: root,
    bundle: true,
    format: 'esm',
    charset: 'utf8',
    logLevel: 'warning',
  };
  const browsers = ['chrome111', 'firefox115', 'safari16.4'];

  const styles = await build({
    ...common,
    entryPoints: ['web/src/styles/index.css'],
    target: browsers,
    minify: true,
    write: false,
  });
  await build({
    ...common,
    entryPoints: { playground: 'web/src/playground.ts', engine: 'web/src/engine/worker.ts' },
    define: { STYLES: JSON.stringify(styles.outputFiles[0]?.text) },
    outdir: 'dist',
    target: browsers,
    minify: true,
  });
  await build({
    ...common,
    entryPoints: ['web/src/node/cli.ts', 'web/src/node/index.ts'],
    outdir: 'lib',
    platform: 'node',
    target: 'node20',
    splitting: true,
  });
  chmodSync(join(root, 'lib', 'cli.js'), 0o755);
  copyFileSync(join(root, 'web', 'index.html'), join(dist, 'index.html'));
  copyFileSync(join(wasm, 'hashlab_bg.wasm'), join(dist, 'hashlab.wasm'));
}

function printSizes() {
  let total = 0;
  /** @type {(name: string, bytes: number) => void} */
  const print = (name, bytes) =>
    console.log(`  ${name.padEnd(24)}${(bytes / 1000).toFixed(1).padStart(7)} kB gzipped`);
  for (const name of readdirSync(dist)) {
    const bytes = gzipSync(readFileSync(join(dist, name)), { level: 9 }).length;
    total += bytes;
    print(`dist/${name}`, bytes);
  }
  print('in all', total);
}
