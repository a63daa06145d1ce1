import type { Operation, Step, TableFigure, Verb } from '#wasm';
import { keyPhrase, plural, valueRemark } from '../format';
import { updated } from './chaining';
import type { Code, Told } from './story';

const SHIFT: Code['lines'] = [
  ['clear', 'empty T[q]: it is the hole'],
  ['keep', 'for each next key x of the cluster'],
  ['move', '  if x’s probes cross the hole'],
  ['move', '    move x there, leaving a hole'],
  ['repaired', 'return'],
];

export function openCode(verb: Verb, figure: TableFigure): Code {
  const start: Code['lines'] = [
    ['hash', 'h = h(k)'],
    ['loop', 'for i = 0 to m − 1'],
    ['probe', '  q = the slot of probe i'],
  ];
  const shifts = figure.delete !== 'tombstone';
  const rest: Record<Verb, Code['lines']> = {
    insert: [
      ['match', '  if T[q] holds k: update; return'],
      ...(shifts ? [] : ([['tombstone', '  if T[q] is deleted: note q']] as Code['lines'])),
      ['empty', '  if T[q] is empty: note q; stop'],
      ['giveUp', 'if no slot was noted: fail'],
      ['place', 'put k in the first slot noted'],
    ],
    search: [
      ['match', '  if T[q] holds k: return q'],
      ['empty', '  if T[q] is empty: return absent'],
      ['giveUp', 'return absent'],
    ],
    delete: [
      ['match', '  if T[q] holds k: stop'],
      ['empty', '  if T[q] is empty: return absent'],
      ['giveUp', 'if k was not found: return absent'],
      ...(shifts ? SHIFT : ([['bury', 'mark T[q] as deleted']] as Code['lines'])),
    ],
  };
  return { title: verb, lines: [...start, ...rest[verb]] };
}

function tellProbe(
  figure: TableFigure,
  { verb, key: typed }: Operation,
  { slot, sight }: Step & { kind: 'probe' },
): Omit<Told, 'code'> {
  const key = keyPhrase(typed);
  const next = figure.upcoming?.kind === 'probe' ? `, so try slot ${figure.upcoming.slot}` : '';
  const cost = plural(figure.probes, 'probe');
  switch (sight.kind) {
    case 'other':
      return { lit: 'probe', sentence: `Slot ${slot} holds ${keyPhrase(sight.key)}${next}.` };
    case 'tombstone':
      return {
        lit: verb === 'insert' ? 'tombstone' : 'probe',
        sentence: `Slot ${slot} holds a tombstone. ${key} may lie beyond it${next}.`,
      };
    case 'match':
      return {
        lit: 'match',
        sentence:
          verb === 'insert'
            ? `Slot ${slot} holds ${key} already.`
            : `Found ${key} in slot ${slot}, after ${cost}.${valueRemark(figure, typed)}`,
      };
    case 'empty':
      return {
        lit: 'empty',
        sentence: `Slot ${slot} is empty, so ${key} is ${verb === 'insert' ? 'a new key' : `not in the table. That took ${cost}`}.`,
      };
  }
}

export function tellOpen(
  figure: TableFigure,
  operation: Operation,
  step: Step,
): Omit<Told, 'code'> {
  const { verb, value } = operation;
  const key = keyPhrase(operation.key);
  const told = (sentence: string) => ({ lit: step.kind, sentence });
  switch (step.kind) {
    case 'hash':
      return told(`To ${verb} ${key}, hash it: its home is slot ${step.slot}.`);
    case 'probe':
      return tellProbe(figure, operation, step);
    case 'place': {
      const last = figure.steps.at(-2);
      const isReused =
        last?.kind === 'probe' && (last.slot !== step.slot || last.sight.kind === 'tombstone');
      return told(
        `${key} goes into slot ${step.slot}${isReused ? ', the first tombstone that it passed' : `, after ${plural(figure.probes, 'probe')}`}.`,
      );
    }
    case 'bury':
      return told(
        `A tombstone takes the place of ${key}, so that searches still go on past slot ${step.slot}.`,
      );
    case 'clear':
      return told(
        `${key} leaves a hole in slot ${step.slot}, which could cut off the keys after it.`,
      );
    case 'keep':
      return told(
        `${keyPhrase(step.key)} stays: from its home, slot ${step.home}, a search reaches it without crossing the hole.`,
      );
    case 'move':
      return told(
        `A search for ${keyPhrase(step.key)} starts at slot ${step.home} and would stop at the hole, so it moves back to slot ${step.to}.`,
      );
    case 'repaired':
      return told(
        `Slot ${step.slot} is empty, so the cluster ends here, and every key can be found again.`,
      );
    case 'giveUp': {
      const { keys, slots } = figure.costs;
      const tried = `All ${plural(slots, 'probe')} are made`;
      if (verb !== 'insert')
        return told(`${tried} and none found ${key}, so it is not in the table.`);
      if (keys === slots) return told(`The table is full, so ${key} cannot be inserted.`);
      return told(
        `${tried}, so the insert of ${key} fails: its sequence never reaches the ${slots - keys === 1 ? 'free slot' : `${slots - keys} free slots`}.`,
      );
    }
    default:
      return { lit: 'match', sentence: updated(key, value) };
  }
}
