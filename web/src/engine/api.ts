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

/** How long the engine goes on with a run before it gives a picture. */
const SLICE_MS = 80;

let sessions: wasm.Session[] = [];

function flat(fields: Fields): string[] {
  return Object.entries(fields).flat();
}

function paired(list: string[]): Fields {
  return Object.fromEntries(list.flatMap((name, at) => (at % 2 ? [] : [[name, list[at + 1]]])));
}

function session(fields: Fields): wasm.Session {
  const list = flat(fields);
  const found = sessions.find((known) => known.reuse(list)) ?? new wasm.Session(list);
  sessions = [found, ...sessions.filter((known) => known !== found)];
  for (const unused of sessions.splice(SESSIONS_KEPT)) unused.free();
  return found;
}

function work(fields: Fields): wasm.Session {
  const [own, end] = [session(fields), performance.now() + SLICE_MS];
  while (own.work() < 1 && performance.now() < end);
  return own;
}

export const api = {
  read: (text: string): Fields => paired(wasm.read(text)),
  readFragment: (fragment: string): Fields => paired(wasm.readFragment(fragment)),
  append: (fields: Fields, verb: wasm.Verb, typed: string): string =>
    wasm.append(flat(fields), verb, typed),
  withoutLast: (fields: Fields): string => wasm.withoutLast(flat(fields)),
  withParameter: wasm.withParameter,
  newSeed: (): number => wasm.newSeed(),
  outline: (fields: Fields): wasm.Outline => work(fields).outline(),
  work: (fields: Fields): void => void work(fields),
  frame: (fields: Fields, index: number, { whole, excerpt, focus }: Sight): wasm.Frame =>
    session(fields).frame(index, whole, excerpt, focus),
};

export type Api = typeof api;

export type Request = { module: WebAssembly.Module } | { method: keyof Api; args: unknown[] };

/** After a `crash` the engine's memory cannot be trusted. */
export type Reply = { value: unknown } | { problem: wasm.Problem } | { crash: string };
