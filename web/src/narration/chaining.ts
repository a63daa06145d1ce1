import type { Operation, Step, TableFigure, Verb } from '#wasm';
import { keyPhrase, plural, valueRemark } from '../format';
import type { Code, Told } from './story';

export function chainingCode(verb: Verb, { chain }: TableFigure): Code {
  const where = { head: 'at the head of', tail: 'at the tail of', sorted: 'in order into' }[chain];
  const onMatch = { insert: 'replace its value', search: 'return x', delete: 'unlink x' }[verb];
  const sorted: Code['lines'] =
    chain === 'sorted' ? [['larger', '  if x.key > k: stop looking']] : [];
  return {
    title: verb,
    lines: [
      ['hash', 'q = h(k)'],
      ['walk', 'for each x in the chain T[q]'],
      ['compare', '  if x.key = k'],
      ['match', `    ${onMatch}${verb === 'search' ? '' : '; return'}`],
      ...sorted,
      ['miss', verb === 'insert' ? `link k ${where} T[q]` : 'return absent'],
    ],
  };
}

export function tellChaining(
  figure: TableFigure,
  operation: Operation,
  step: Step,
): Omit<Told, 'code'> {
  const { verb, value } = operation;
  const key = keyPhrase(operation.key);
  const length = figure.array.slots.find(({ index }) => index === figure.home)?.length;
  const cost = plural(figure.probes, 'comparison');
  switch (step.kind) {
    case 'hash':
      return {
        lit: 'hash',
        sentence: `To ${verb} ${key}, hash it: it belongs in slot ${step.slot}.`,
      };
    case 'compare': {
      const other = keyPhrase(step.other);
      if (step.equal && verb === 'search')
        return {
          lit: 'match',
          sentence: `Found ${key}, after ${cost}.${valueRemark(figure, operation.key)}`,
        };
      if (step.equal)
        return {
          lit: 'compare',
          sentence: `This node holds ${key}${verb === 'insert' ? ' already' : ''}.`,
        };
      if (step.position + 1 === length)
        return {
          lit: 'compare',
          sentence: `${other} is not ${key}, and it is the last of the chain.`,
        };
      if (figure.upcoming?.kind === 'miss')
        return {
          lit: 'larger',
          sentence: `${other} comes after ${key}, so in a sorted chain ${key} cannot be further on.`,
        };
      return { lit: 'compare', sentence: `${other} is not ${key}, so follow the link.` };
    }
    case 'miss': {
      const reason =
        figure.probes === 0
          ? `The chain of slot ${step.slot} is empty`
          : `The chain of slot ${step.slot} does not hold ${key}`;
      if (verb === 'insert')
        return {
          lit: 'walk',
          sentence: `${reason}, so ${figure.probes ? 'it' : key} is a new key.`,
        };
      return {
        lit: 'miss',
        sentence: `${reason}, so ${figure.probes ? 'it' : key} is not in the table.`,
      };
    }
    case 'link': {
      const place = { head: 'at the head of', tail: 'at the tail of', sorted: 'in its place in' }[
        figure.chain
      ];
      const sentence =
        length === 1
          ? `${key} starts the chain of slot ${step.slot}.`
          : `${key} goes ${place} the chain of slot ${step.slot}.`;
      return { lit: 'miss', sentence };
    }
    case 'unlink':
      return { lit: 'match', sentence: `${key} is unlinked from the chain of slot ${step.slot}.` };
    default:
      return { lit: 'match', sentence: updated(key, value) };
  }
}

export function updated(key: string, value: string | null): string {
  return value === null
    ? `A key is stored only once, so no second ${key} is added.`
    : `The value of ${key} becomes ${keyPhrase(value)}.`;
}
