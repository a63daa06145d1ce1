import { readFile } from 'node:fs/promises';
import init, { type Problem, type Report, report } from '#wasm';
import { forTerminal, isProblem } from '../problem';

let compiled: Promise<unknown> | undefined;

/** A scenario that was refused. The message gives the field, the place and the cause. */
export class ScenarioError extends Error {
  override name = 'ScenarioError';
  /** The field at fault, or `null` if the text or the link as a whole could not be read. */
  readonly field: string | null;

  constructor(problem: Problem) {
    super(forTerminal(problem));
    this.field = problem.field;
  }
}

/** Runs scenario text or a link to its end. Rejects with a `ScenarioError` on bad input. */
export async function run(text: string): Promise<Report> {
  if (typeof text !== 'string') throw new TypeError('run() takes scenario text or a link');
  compiled ??= init({ module_or_path: readFile(new URL('../dist/hashlab.wasm', import.meta.url)) });
  await compiled;
  try {
    return report(text);
  } catch (thrown) {
    throw isProblem(thrown) ? new ScenarioError(thrown) : thrown;
  }
}
