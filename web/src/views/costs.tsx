import type { JSX } from 'preact';
import type { Average, Costs, Model } from '#wasm';
import { count, decimal, plural } from '../format';

const MODELS: Record<Model, string> = {
  chaining: 'Key comparisons. Theory is the exact mean for a random hash function.',
  linear: 'Slots probed. Theory is Knuth’s exact mean for a random hash function.',
  secondary: 'Slots probed. Theory is an estimate for large tables with secondary clustering.',
  uniform: 'Slots probed. Theory is the exact mean for uniform probing.',
};

/** The fraction is left unreduced, as exams print it: total probes over searches. */
export function Fraction({ average }: { average: Average | null | undefined }): JSX.Element {
  if (!average || average.count === 0) return <>–</>;
  return (
    <>
      <span class="exact">
        {average.total}/{average.count} ={' '}
      </span>
      <b>{decimal(average.total / average.count)}</b>
    </>
  );
}

export function CostTable({ costs }: { costs: Costs }): JSX.Element {
  const { keys, slots, tombstones, measured, model, expectedHit, expectedMiss } = costs;
  const row = (
    name: string,
    average: Average | null | undefined,
    expected: number | null,
  ): JSX.Element => (
    <tr>
      <th scope="row">{name}</th>
      <td>
        <Fraction average={average} />
      </td>
      <td>{expected === null ? '–' : decimal(expected)}</td>
    </tr>
  );
  return (
    <section class="costs" aria-label="Costs">
      <table>
        <thead>
          <tr>
            <th scope="col">Costs</th>
            <th scope="col">here</th>
            <th scope="col">theory</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">
              Load <i>α</i>
            </th>
            <td>
              <Fraction average={{ total: keys, count: slots }} />
            </td>
            <td />
          </tr>
          {row('Hit', measured?.hit, expectedHit)}
          {row('Miss', measured?.miss, expectedMiss)}
        </tbody>
      </table>
      <small>
        {MODELS[model]}
        {measured && !measured.miss && ' Here the cost of a miss depends on the key.'}
        {!measured && ` Measuring ${count(keys)} searches would pass the limit on work.`}
        {tombstones > 0 && ` It leaves out the ${plural(tombstones, 'tombstone')}.`}
      </small>
    </section>
  );
}
