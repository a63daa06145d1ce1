// The measurements that run in the browser.
import init, { Contestant, Course, Family } from '/build/bench/hashlab.js';

const SEARCHES = 1e6;
const ROUNDS = 11;
const TABLES_WEIGHED = 16;
const { memory } = await init();

const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];

function timed(work) {
  const start = performance.now();
  const result = work();
  return [performance.now() - start, result];
}

function countFound(set, searches) {
  let found = 0;
  for (let at = 0; at < searches.length; at++) if (set.has(searches[at])) found++;
  return found;
}

/** Nanoseconds per key and per search. The contestants take turns, so that all meet the same noise. */
export function tables(n) {
  const course = new Course(n, SEARCHES);
  const [keys, searches] = [Array.from(course.keys()), Array.from(course.searches())];
  const inWasm = (name) => [
    name,
    (seed) => course.build(Contestant[name], seed),
    (table) => course.search(table),
  ];
  const contestants = [
    ...['Perfect', 'Linear', 'Open', 'Hashbrown'].map(inWasm),
    ['Set', () => new Set(keys), (set) => countFound(set, searches)],
  ];
  const times = Object.fromEntries(contestants.map(([name]) => [name, { build: [], search: [] }]));
  const expected = countFound(new Set(keys), searches);
  const builds = Math.ceil(3e5 / n);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, build, search] of contestants) {
      const [building, table] = timed(() => {
        for (let again = 1; again < builds; again++) build(round * builds + again).free?.();
        return build(round * builds);
      });
      const [searching, found] = timed(() => search(table));
      if (found !== expected) throw new Error(`${name} found ${found} keys, not ${expected}`);
      table.free?.();
      times[name].build.push((1e6 * building) / builds / n);
      times[name].search.push((1e6 * searching) / SEARCHES);
    }
  }
  const medians = ([name, { build, search }]) => [
    name,
    { build: median(build), search: median(search) },
  ];
  return Object.fromEntries(Object.entries(times).map(medians));
}

/** What a table takes per key, as the growth of a memory that never shrinks. */
export function tableBytes(name, n) {
  const course = new Course(n, 0);
  const build = () => {
    for (let seed = 0; seed < TABLES_WEIGHED; seed++) course.build(Contestant[name], seed);
  };
  // The first ones are not counted, since they fill what the course has freed.
  build();
  const before = memory.buffer.byteLength;
  build();
  return (memory.buffer.byteLength - before) / TABLES_WEIGHED / n;
}

/** Carter-Wegman with p = 101. Both sides get the slots ready made, and only count. */
export function pairs() {
  const [p, m] = [101, 9];
  const rows = new Uint8Array((p - 1) * p * p);
  rows.forEach((_, at) => {
    const [a, b, k] = [1 + Math.floor(at / p / p), Math.floor(at / p) % p, at % p];
    rows[at] = ((a * k + b) % p) % m;
  });
  const plain = () => {
    let worst = 0;
    for (let x = 0; x < p; x++) {
      for (let y = x + 1; y < p; y++) {
        let collisions = 0;
        for (let row = 0; row < rows.length; row += p)
          if (rows[row + x] === rows[row + y]) collisions++;
        worst = Math.max(worst, collisions);
      }
    }
    return worst;
  };
  const family = new Family(rows, p, m);
  if (plain() !== family.worst()) throw new Error('the counts differ');
  const time = (work) => median(Array.from({ length: ROUNDS }, () => timed(work)[0]));
  return { plain: time(plain), wasm: time(() => family.worst()) };
}

export function fillSet() {
  const keys = Array.from(new Course(1e6, 0).keys());
  return { time: timed(() => new Set(keys))[0] };
}

const element = document.querySelector('hash-lab');
const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const changed = () =>
  new Promise((resolve) => element.addEventListener('change', resolve, { once: true }));

/** From a link to its picture, and the longest that the main thread is held meanwhile. */
export async function open(fragment) {
  let [held, beat] = [0, performance.now()];
  const heart = setInterval(() => {
    held = Math.max(held, performance.now() - beat);
    beat = performance.now();
  }, 4);
  const start = performance.now();
  location.hash = fragment;
  await changed();
  await painted();
  clearInterval(heart);
  return { time: performance.now() - start, held };
}

/** From a jump of the scrubber to its picture, over 100 jumps to and fro. */
export async function scrub(fragment) {
  await open(fragment);
  const times = [];
  for (let jump = 1; jump <= 100; jump++) {
    const start = performance.now();
    element.step = Math.floor((((jump * 37) % 101) / 101) * element.steps);
    await changed();
    times.push(performance.now() - start);
  }
  return { time: median(times), worst: Math.max(...times) };
}

/** All that the page's engine takes for a scenario and its first picture. */
export async function sessionBytes(fragment) {
  const engine = await import('/build/wasm/hashlab.js');
  const { memory: own } = await engine.default();
  const before = own.buffer.byteLength;
  new engine.Session(engine.readFragment(fragment)).frame(2 ** 31, 256, 8, undefined, 2 ** 31);
  return own.buffer.byteLength - before;
}
