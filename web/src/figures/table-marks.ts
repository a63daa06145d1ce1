// Turns the steps of a table's operation into signs on its array.
import type { Sight, TableFigure } from '#wasm';
import { type Mark, type Marks, noMarks } from './marks';

export const FOUND: Mark = { tone: 'success', sign: '✓' };
export const OTHER: Mark = { tone: 'collision', sign: '≠' };
export const NOTHING: Mark = { tone: 'current', sign: '∅' };

export function markOf(sight: Sight): Mark {
  const tombstone: Mark = { tone: 'deleted', sign: '→' };
  return { match: FOUND, other: OTHER, empty: NOTHING, tombstone }[sight.kind];
}

export function tableMarks({ operation, steps, home, array }: TableFigure): Marks {
  const marks = noMarks();
  if (!operation) return marks;
  const { slots, nodes, hops } = marks;
  let at = home ?? undefined;
  let probed: number | undefined;
  for (const step of steps) {
    switch (step.kind) {
      case 'hash':
        slots.set(step.slot, { tone: 'current' });
        break;
      case 'compare':
        nodes.set(step.other, step.equal ? FOUND : OTHER);
        break;
      case 'miss':
        if (operation.verb !== 'insert') slots.set(step.slot, NOTHING);
        break;
      case 'probe':
        slots.set(step.slot, markOf(step.sight));
        if (probed !== undefined) hops.push({ from: probed, to: step.slot, tone: 'current' });
        at = probed = step.slot;
        break;
      case 'link':
        nodes.set(operation.key, FOUND);
        at = undefined;
        break;
      case 'place':
        slots.set(step.slot, FOUND);
        at = undefined;
        break;
      case 'update':
        at = undefined;
        break;
      case 'unlink':
      case 'bury':
      case 'clear':
        slots.set(step.slot, { tone: 'deleted', sign: '×' });
        if (step.kind === 'clear') hops.length = 0;
        at = undefined;
        break;
      case 'keep':
        slots.set(step.slot, { tone: 'current', sign: '=' });
        break;
      case 'move':
        slots.set(step.to, FOUND).set(step.from, { tone: 'deleted' });
        hops.push({ from: step.from, to: step.to, tone: 'success' });
        break;
      case 'repaired':
        slots.set(step.slot, NOTHING);
        break;
    }
  }
  if (at === undefined) return marks;
  const isStored = array.slots.some(({ entries }) =>
    entries.some(({ key }) => key === operation.key),
  );
  // A new key is the same token in the hand and in the table, so that it is seen to travel.
  const id =
    operation.verb === 'insert' && !isStored ? `key ${operation.key}` : `hand ${operation.end}`;
  const tone = steps.at(-1)?.kind === 'giveUp' ? 'collision' : 'current';
  return { ...marks, hand: { key: operation.key, id, slot: at, tone } };
}
