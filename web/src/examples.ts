// The menu of examples, by group.
import type { Fields } from './state/fields';

export type Example = Fields & { title: string; about: string };

const CLRS_PERFECT: Fields = {
  table: 'perfect',
  m: '9',
  hash: '((3k + 42) mod 101) mod 9',
  where: 'p = 101',
};

export const EXAMPLES: Record<string, Example[]> = {
  Chaining: [
    {
      title: 'A phone book in five buckets',
      about: 'Keys with values, one hit and one miss.',
      m: '5',
      chain: 'tail',
      ops: '3904433 = A, 312692 = B, 5148949 = C, 876543 = D, search 3904433, search 123459',
    },
    {
      title: 'Words as keys',
      about: 'Adding up the letters makes anagrams collide.',
      m: '7',
      strings: 'sum',
      ops: 'stop, pots, tops, cat, dog, hash, table, search pots',
    },
    {
      title: 'Leading zeros and negative keys',
      about: '09 is 9, and −13 mod 7 is 1.',
      m: '7',
      ops: '9, 09, -13',
    },
  ],
  'Hash functions': [
    {
      title: 'Carter-Wegman by hand',
      about: 'Numbers small enough to check on the board.',
      m: '3',
      hash: '((a*k + b) mod p) mod m',
      where: 'p = 5, a = 2, b = 4',
      ops: '1, 4, 3',
    },
    {
      title: 'Carter-Wegman, drawn at random',
      about: 'Multiples of m, which division would pile up.',
      m: '11',
      hash: 'carter-wegman',
      where: 'p = 101',
      ops: '0..88 step 11',
    },
    {
      title: 'Multiplication in 32-bit words',
      about: 'The top 14 bits of the low word pick one of 16,384 slots.',
      m: '16384',
      hash: '(k*2654435769 mod 2^32) >> 18',
      ops: '123456',
    },
  ],
  'Open addressing': [
    {
      title: 'Linear probing builds clusters',
      about: 'The last key pays for all that came before.',
      table: 'open',
      m: '11',
      ops: '10, 22, 31, 4, 15, 28, 17, 88, 59',
    },
    {
      title: 'Double hashing',
      about: 'CLRS Figure 11.5: 14 probes slots 1, 5 and 9.',
      table: 'open',
      m: '13',
      hash: 'k mod 13',
      hash2: '1 + (k mod 11)',
      probe: 'double',
      ops: '79, 69, 72, 98, 50, 14',
    },
    {
      title: 'Deletion by shifting',
      about: 'From CLRS, 4th edition: two keys move back.',
      table: 'open',
      m: '10',
      delete: 'shift',
      ops: '74, 43, 93, 18, 82, 38, 92, delete 43',
    },
    {
      title: 'A tombstone hides no duplicate',
      about: 'An insert must look past it before taking it.',
      table: 'open',
      m: '29',
      ops: '1, 30, delete 1, 30',
    },
    {
      title: 'A full table',
      about: 'An insert fails, and a search still ends.',
      table: 'open',
      m: '3',
      ops: '0..3, search 4',
    },
    {
      title: 'An exam question',
      about: 'h(k) = 3k + 4 on seven slots.',
      table: 'open',
      m: '7',
      hash: '3k + 4',
      ops: '1, 3, 8, 10',
    },
  ],
  'Perfect hashing': [
    {
      title: 'The textbook’s two levels, seven keys',
      about: 'CLRS Figure 11.6, with every function pinned.',
      ...CLRS_PERFECT,
      pin: '0 = (1, 0, 0), 2 = (4, 10, 18), 5 = (1, 0, 0), 7 = (9, 23, 88)',
      ops: '10, 22, 37, 40, 60, 70, 75, search 75',
    },
    {
      title: 'The textbook’s two levels, nine keys',
      about: 'The same figure with 52 and 72.',
      ...CLRS_PERFECT,
      pin: '0 = (1, 0, 0), 2 = (9, 10, 18), 5 = (1, 0, 0), 7 = (16, 23, 88)',
      ops: '10, 22, 37, 40, 52, 60, 70, 72, 75, search 75',
    },
    {
      title: 'The textbook’s first level, the second drawn',
      about: 'A hit and a miss, in at most two probes each.',
      ...CLRS_PERFECT,
      ops: '10, 22, 37, 40, 60, 70, 75, search 75, search 76',
    },
    {
      title: 'One level of n² slots',
      about: 'No collisions, at the price of quadratic space.',
      table: 'perfect',
      levels: '1',
      where: 'p = 101',
      ops: '10, 22, 37, 40, 60, 70, search 60',
    },
    {
      title: 'A thousand keys',
      about: 'Still linear space, and still two probes.',
      table: 'perfect',
      seed: '1',
      ops: '0..999, search 900..1099',
    },
  ],
  Adversary: [
    {
      title: 'Twenty keys in one chain',
      about: 'Any fixed function can be attacked.',
      view: 'adversary',
      m: '11',
      hash: '(3k + 5) mod 11',
      universe: '0..999',
      n: '20',
    },
    {
      title: 'The golden ratio falls too',
      about: 'It spreads everyday keys well, but it is still fixed.',
      view: 'adversary',
      m: '8',
      hash: 'floor(m * (k(√5-1)/2 mod 1))',
      universe: '0..999',
      n: '8',
    },
  ],
};
