// How each field is offered on the page.
import type { Field } from '#wasm';
import type { Fields } from '../state/fields';
import { schemeOf } from '../state/schemes';
import { type Tab, tabOf } from '../state/tabs';

export interface Guide {
  label: string;
  /** The field's name as mathematics, in front of its value. */
  sign?: string;
  placeholder?: string;
  hint?: string;
  /** By keyword. The first is the default. */
  choices?: [word: string, name: string][];
  suggestions?: string[];
  size?: 'short' | 'long';
}

const FUNCTIONS = ['k mod m', 'floor(m * (k(√5-1)/2 mod 1))', 'carter-wegman'];

const GUIDES: { [F in Field]?: Guide } = {
  m: { label: 'Slots', sign: 'm =', placeholder: '11', size: 'short' },
  hash: { label: 'Hash function', sign: 'h(k) =', placeholder: 'k mod m', suggestions: FUNCTIONS },
  hash2: { label: 'Step', sign: 'h₂(k) =', placeholder: '1 + k mod (m-1)' },
  probe: { label: 'Slot of probe i', sign: 'q =', placeholder: 'h + i' },
  where: {
    label: 'Parameters',
    placeholder: 'p = 101, a in 1..p-1',
    hint: 'Constants, and parameters to draw.',
  },
  pin: {
    label: 'Pinned slots',
    placeholder: '2 = (4, 10, 18)',
    hint: 'slot = (m, a, b), with p from the parameters.',
  },
  levels: {
    label: 'Levels',
    choices: [
      ['2', 'Two levels'],
      ['1', 'One level, m = n²'],
    ],
  },
  chain: {
    label: 'A new key goes',
    choices: [
      ['head', 'at the head'],
      ['tail', 'at the tail'],
      ['sorted', 'in sorted order'],
    ],
  },
  delete: {
    label: 'Delete by',
    choices: [
      ['tombstone', 'leaving a tombstone'],
      ['shift', 'shifting back'],
    ],
  },
  strings: {
    label: 'Text becomes k by',
    placeholder: 'utf8',
    suggestions: ['utf8', 'letter', 'sum', 'weighted', 'length', 'java', 'base 31'],
  },
  universe: { label: 'Universe', placeholder: '0..999', hint: 'The keys that are possible.' },
  n: { label: 'Keys to choose', sign: 'n =', placeholder: '10', size: 'short' },
  seed: { label: 'Seed', placeholder: '0', hint: 'Decides every random choice.' },
  title: { label: 'Caption' },
  ops: {
    label: 'All operations',
    size: 'long',
    placeholder: '5, 28, insert cat = 1, search 28, delete 5, 0..90 step 10, random 20',
  },
};

const BY_TAB: Record<Tab, { [F in Field]?: Partial<Guide> }> = {
  Tables: {},
  Perfect: {
    m: { placeholder: 'n' },
    hash: { label: 'First level', placeholder: 'carter-wegman' },
    hash2: { label: 'Second-level family', sign: 'hⱼ(k) =', placeholder: 'carter-wegman' },
  },
  Adversary: {
    hash: { label: 'Fixed function' },
    hash2: { label: 'Family to draw from', sign: 'g(k) =', placeholder: 'carter-wegman' },
    universe: { sign: 'keys from', placeholder: '0..2^64-1' },
  },
};

export function guideOf(field: Field, fields: Fields): Guide {
  return { label: field, ...GUIDES[field], ...BY_TAB[tabOf(fields)][field] };
}

/** The fields in plain view, and those folded away. */
export function offered(fields: Fields): { main: Field[]; more: Field[] } {
  const last: Field[] = ['title', 'seed'];
  switch (tabOf(fields)) {
    case 'Adversary':
      return { main: ['m', 'hash', 'n', 'universe'], more: ['hash2', 'where', ...last] };
    case 'Perfect':
      return {
        main: ['levels', 'm', 'hash'],
        more: ['hash2', 'where', 'pin', 'universe', 'strings', ...last, 'ops'],
      };
    case 'Tables': {
      const { main, more } = schemeOf(fields);
      return { main, more: [...more, 'where', 'strings', 'universe', ...last, 'ops'] };
    }
  }
}
