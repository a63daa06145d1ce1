import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { run, ScenarioError } from 'hashlab';
import { CLI, hashlab, scratch } from './hashlab.js';

const SCENARIO = 'table: open\nm: 3\nops: 4, 7, delete 4';
const SLOTS = [null, { deleted: true }, '7'];

test('run reads standard input, a file or a link', (t) => {
  const folder = scratch(t);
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

test('every command has its own help, and refuses the flags of another', () => {
  for (const command of ['run', 'link', 'export', 'sheet', 'site']) {
    assert.match(hashlab([command, '--help']).stdout, new RegExp(`hashlab ${command} [A-Z]`));
    assert.match(hashlab([command, '-', '--port', '1']).stderr, /--port does not go with/);
  }
});

test('a link that is printed runs as its scenario does', () => {
  const { stdout } = hashlab(
    ['link', '-', '--base', 'https://example.org/lab/'],
    `${SCENARIO}\nstep: 1.2`,
  );
  assert.equal(
    stdout,
    'https://example.org/lab/#v=1&table=open&m=3&ops=4,%207,%20delete%204&seed=0&step=1.2\n',
  );
  assert.deepEqual(JSON.parse(hashlab(['run', stdout.trim(), '--json']).stdout).slots, SLOTS);
});

test('keys come from a file in any usual encoding, and are counted aloud', (t) => {
  const file = join(scratch(t), 'keys.csv');
  const text = 'id\tword\r\n1\tZoë\r\n1\tAda\r\n';
  const wide = Buffer.from(text, 'utf16le');
  for (const bytes of [
    Buffer.from(`\ufeff${text}`),
    Buffer.from(text, 'latin1'),
    wide,
    Buffer.from(wide).swap16(),
  ]) {
    writeFileSync(file, bytes);
    const { stdout } = hashlab(
      ['run', '-', '--json', '--keys', file, '--column', 'word'],
      'table: list',
    );
    assert.deepEqual(JSON.parse(stdout).slots, ['Zoë', 'Ada']);
  }
  assert.match(
    hashlab(['run', '-', '--keys', file], 'm: 3').stderr,
    /Read 2 keys from “id”; 1 is a repeat.*--column/,
  );
});

test('an empty scenario, and text with a stray NUL, are refused and not misread', () => {
  assert.match(hashlab(['run', '-'], '\n').stderr, /standard input is empty/);
  assert.match(hashlab(['run', '-'], 'm: 7\nops: cat\0, dog').stderr, /NUL byte/);
});
