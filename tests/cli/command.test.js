import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'node:test';
import { fileURLToPath } from 'node:url';
import { run, ScenarioError } from 'hashlab';

const CLI = fileURLToPath(new URL('../../lib/cli.js', import.meta.url));
const SCENARIO = 'table: open\nm: 3\nops: 4, 7, delete 4';
const SLOTS = [null, { deleted: true }, '7'];

const hashlab = (args, input) =>
  spawnSync(process.execPath, [CLI, ...args], { input, encoding: 'utf8' });

test('run reads standard input, a file or a link', (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'hashlab-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'scenario.txt');
  writeFileSync(file, Buffer.from(`\ufeff${SCENARIO}`, 'utf16le'));
  for (const source of ['-', file, 'index.html#table=open&m=3&ops=4,7,delete%204']) {
    assert.deepEqual(JSON.parse(hashlab(['run', source, '--json'], SCENARIO).stdout).slots, SLOTS);
  }
});

test('without --json it prints for people', () => {
  assert.match(hashlab(['run', '-'], SCENARIO).stdout, /insert 7: inserted, by 1 → 2/);
});

test('bad input gives status 2, with the field, the place and the cause', () => {
  const { status, stdout, stderr } = hashlab(['run', '-', '--json'], 'hash: k mod (7');
  assert.deepEqual([status, stdout], [2, '']);
  assert.match(stderr, /hash, column 7: this bracket is never closed/);
  for (const args of [['run'], ['run', 'no-such-file'], ['walk'], ['--colour'], ['--port', 'x']]) {
    assert.equal(hashlab(args).status, 2, args.join(' '));
  }
});

test('the module gives the same report', async () => {
  assert.deepEqual(
    await run(SCENARIO),
    JSON.parse(hashlab(['run', '-', '--json'], SCENARIO).stdout),
  );
  await assert.rejects(
    run('m: 0'),
    (error) => error instanceof ScenarioError && error.field === 'm',
  );
});

test('the server gives the playground on loopback, and no other file', async (t) => {
  const server = spawn(process.execPath, [CLI, '--port', '0']);
  t.after(() => server.kill());
  const [address] = String(await once(server.stdout, 'data')).match(/http:\/\/127\.0\.0\.1:\d+\//);
  assert.match(await (await fetch(address)).text(), /<hash-lab/);
  assert.equal((await fetch(`${address}..%2fpackage.json`)).status, 404);
});
