// What the engine can be asked. Every call carries its scenario, so a restart loses nothing.
import * as wasm from '#wasm';
import type { Fields } from '../state/fields';

/** What a figure has room for, and the slot that the viewer chose to look at. */
export interface Sight {
  whole: number;
  excerpt: number;
  focus?: number | undefined;
}

/** One for the figure that is shown, and one for an edit that is being tried. */
const SESSIONS_KEPT = 2;

const sessions = new Map<string, wasm.Session>();

function flat(fields: Fields): string[] {
  return Object.entries(fields).flat();
}

function paired(list: string[]): Fields {
  return Object.fromEntries(list.flatMap((name, at) => (at % 2 ? [] : [[name, list[at + 1]]])));
}

function session(fields: Fields): wasm.Session {
  const name = JSON.stringify(fields);
  const found = sessions.get(name) ?? new wasm.Session(flat(fields));
  sessions.delete(name);
  sessions.set(name, found);
  for (const [oldest, unused] of sessions) {
    if (sessions.size <= SESSIONS_KEPT) break;
    sessions.delete(oldest);
    unused.free();
  }
  return found;
}

export const api = {
  read: (text: string): Fields => paired(wasm.read(text)),
  readFragment: (fragment: string): Fields => paired(wasm.readFragment(fragment)),
  append: (fields: Fields, verb: wasm.Verb, typed: string): string =>
    wasm.append(flat(fields), verb, typed),
  withoutLast: (fields: Fields): string => wasm.withoutLast(flat(fields)),
  withParameter: wasm.withParameter,
  newSeed: (): number => wasm.newSeed(),
  outline: (fields: Fields): wasm.Outline => session(fields).outline(),
  frame: (fields: Fields, index: number, { whole, excerpt, focus }: Sight): wasm.Frame =>
    session(fields).frame(index, whole, excerpt, focus),
};

export type Api = typeof api;

export type Request = { module: WebAssembly.Module } | { method: keyof Api; args: unknown[] };

/** After a `crash` the engine's memory cannot be trusted. */
export type Reply = { value: unknown } | { problem: wasm.Problem } | { crash: string };
