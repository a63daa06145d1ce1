// The numbers that lessons state in their own words. Those in double braces come from the engine.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import test from 'node:test';
import { run } from 'hashlab';

const FOLDER = new URL('../../web/lessons/', import.meta.url);

function figure(lesson, at) {
  const markdown = readFileSync(new URL(readdirSync(FOLDER).sort()[lesson - 1], FOLDER), 'utf8');
  return run([...markdown.matchAll(/```hashlab\n(.*?)```/gs)][at][1]);
}

test('the prose agrees with its figures', async () => {
  assert.deepEqual((await figure(2, 0)).slots[1], ['36', '22', '15']);
  assert.deepEqual(
    (await figure(3, 0)).slots.map(({ length }) => length),
    [0, 0, 1, 2, 3, 4, 5, 6, 5, 4, 3, 2, 1],
  );
  assert.equal((await figure(4, 0)).slots[5].length, 6);
  const constant = await figure(5, 1);
  assert.deepEqual([constant.uniform, constant.fewest], ['yes', constant.functions]);
  assert.deepEqual(
    [(await figure(6, 0)).universal, (await figure(6, 1)).worst.keys],
    ['yes', ['1', '10']],
  );
  assert.deepEqual((await figure(6, 2)).worst, { keys: ['0', '5'], collisions: 50 });
  assert.deepEqual((await figure(6, 3)).worst, { keys: ['0', '1'], collisions: 4 });
  assert.equal((await figure(7, 1)).independence, 3);
  assert.ok((await figure(7, 2)).slots.some(({ length }) => length === 4));
  assert.deepEqual((await figure(8, 0)).slots.slice(4, 9), ['4', '15', '6', '17', '26']);
  assert.equal((await figure(8, 1)).charts[1].series[0].points[45].x, 0.9);
  assert.deepEqual(
    (await figure(9, 1)).slots.map(({ length }) => length).filter(Boolean),
    [1, 9, 1, 16],
  );
  assert.deepEqual((await figure(10, 1)).slots, [
    [null, '6', null, '3', null],
    ['1', '8', null, null, null],
  ]);
});
