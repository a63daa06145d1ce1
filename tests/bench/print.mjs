// The benchmark's results, as the tables of docs/performance.md.
const figure = (value) =>
  value === undefined ? '–' : Number(value.toPrecision(3)).toLocaleString('en');

function table(head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`);
  console.log(`\n${lines.join('\n')}`);
}

function nanoseconds(title, results) {
  const sizes = Object.keys(results);
  const cell = (own) => (own ? `${figure(own.build)}, ${figure(own.search)}` : '–');
  table(
    [`${title}: ns to build, to search`, ...sizes.map((n) => `n = ${figure(Number(n))}`)],
    Object.keys(results[sizes[0]]).map((name) => [
      name,
      ...sizes.map((n) => cell(results[n][name])),
    ]),
  );
}

export function printResults(results) {
  const { wasm, native, memory, pairs, million, tenth, session } = results;
  console.log(`\n${results.machine}`);
  nanoseconds('In Chromium', wasm);
  nanoseconds('Natively', native);

  const over = (sizes, task, top, bottom) =>
    sizes.map((n) => wasm[n][top][task] / wasm[n][bottom][task]);
  const row = (name, values, sign, bound) => {
    const isMet = [values]
      .flat()
      .every((value) => (sign === '≥' ? value >= bound : value <= bound));
    return [
      name,
      [values].flat().map(figure).join(', '),
      `${sign} ${bound}`,
      isMet ? 'met' : '**missed**',
    ];
  };
  const [small, all] = [
    [1e3, 1e5],
    [1e3, 1e5, 1e6],
  ];
  table(
    ['Measure', 'Result', 'Target', ''],
    [
      row(
        'Perfect search to 10⁵: times as fast as hashbrown',
        over(small, 'search', 'Hashbrown', 'Perfect'),
        '≥',
        1.3,
      ),
      row(
        'Perfect search to 10⁵: times as fast as a Set',
        over(small, 'search', 'Set', 'Perfect'),
        '≥',
        2.5,
      ),
      row(
        'Perfect search at 10⁶: times as fast as hashbrown',
        over([1e6], 'search', 'Hashbrown', 'Perfect'),
        '≥',
        1,
      ),
      row(
        'Perfect build: times hashbrown’s time',
        over(all, 'build', 'Perfect', 'Hashbrown'),
        '≤',
        2,
      ),
      row(
        'Perfect build at 10⁵, natively: times as fast as phf',
        native[1e5].phf.build / native[1e5].Perfect.build,
        '≥',
        10,
      ),
      ...['build', 'search'].flatMap((task) => [
        row(`Linear ${task}: times as fast as a Set`, over(all, task, 'Set', 'Linear'), '≥', 2),
        row(
          `Linear ${task}: times hashbrown’s time`,
          over(all, task, 'Linear', 'Hashbrown'),
          '≤',
          1.2,
        ),
      ]),
      row(
        'A million keys, from link to picture: times a Set’s time',
        million.time / results.set.time,
        '≤',
        4,
      ),
      row(
        'A typed formula on a million keys: times the built-in’s time',
        results.typed.time / results.builtIn.time,
        '≤',
        5,
      ),
      row('Bytes a key at 10⁶: Perfect, Linear, Open', Object.values(memory), '≤', 64),
      row(
        'Bytes a key at 10⁶: the page’s engine, with its history',
        session.million / 1e6,
        '≤',
        64,
      ),
      row(
        'From 10⁵ to 10⁶ keys on the page: times the time, the memory',
        [million.time / tenth.time, session.million / session.tenth],
        '≤',
        10,
      ),
      row(
        'Longest hold of the main thread in ms: open, perfect',
        [million.held, results.perfect.held],
        '≤',
        50,
      ),
      row('Counting pairs: times as fast as a triple loop', pairs.plain / pairs.wasm, '≥', 10),
    ],
  );
  table(
    ['On the page', 'ms'],
    [
      ['A million integers into a Set', figure(results.set.time)],
      ['A million keys, linear probing under tabulation', figure(million.time)],
      ['A million keys, chained under `carter-wegman`', figure(results.builtIn.time)],
      ['The same, typed as a formula', figure(results.typed.time)],
      ['A million keys, perfect', figure(results.perfect.time)],
      ['Longest hold of the main thread for only ten keys', figure(results.ten.held)],
      ...[
        ['100', results.shortScrub],
        ['10,000', results.longScrub],
      ].map(([ops, { time, worst }]) => [
        `A jump of the scrubber over ${ops} operations: median, worst`,
        `${figure(time)}, ${figure(worst)}`,
      ]),
    ],
  );
}
