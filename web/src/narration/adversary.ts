import type { AdversaryFigure, Side } from '#wasm';
import { count, keyPhrase, plural } from '../format';

/** The comparisons of a search for the latest key, which is the last of its chain. */
export function searchCost({ array, home }: Side): number {
  return array.slots.find(({ index }) => index === home)?.length ?? 0;
}

export function tellAdversary(figure: AdversaryFigure): string {
  const { key, found, asked, slot, fixed, drawn, inserted } = figure;
  if (key === null) {
    const keys =
      found < asked ? `only ${plural(found, 'key')}, not ${count(asked)},` : plural(found, 'key');
    return `The adversary knows h, and finds ${keys} that it sends to slot ${slot}. Only then is g drawn.`;
  }
  if (figure.isSearch) {
    return `A search for ${keyPhrase(key)} takes ${plural(searchCost(fixed), 'comparison')} under h, and ${count(searchCost(drawn))} under g, which the adversary could not foresee.`;
  }
  return `Key ${count(inserted)} is ${keyPhrase(key)}. As planned, h sends it to slot ${slot}; g sends it to slot ${drawn.home}.`;
}
