// What only the full engine can be asked.
import * as wasm from '#wasm';
import type { Fields } from '../state/fields';
import { api, paired } from './api';

/** Nanoseconds per search, for each of several runs. */
export type Timing = [name: string, nanoseconds: number[]];

function race(keys: number): Timing[] {
  const course = new wasm.Race(keys);
  const [own, searches] = [course.run(performance), course.searches()];
  const map = new Map(Array.from(course.keys(), (key) => [key, key]));
  course.free();
  const time = (): number => {
    const start = performance.now();
    let found = 0;
    for (const key of searches) if (map.has(key)) found++;
    // The count is used, so that the loop cannot be dropped.
    return found > 0 ? ((performance.now() - start) * 1e6) / searches.length : Number.NaN;
  };
  time();
  return [...own, ['JavaScript Map', own[0]?.[1].map(time) ?? []]];
}

export const fullApi = {
  ...api,
  report: wasm.report,
  readLoosely: (text: string): Fields => paired(wasm.readLoosely(text)),
  race,
};

export type Api = typeof fullApi;
