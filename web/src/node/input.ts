import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';

/** A mistake in how the command was called. */
export class UsageError extends Error {}

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** The text of a file or of standard input, or the argument itself if it is a link. */
export async function readInput(argument: string): Promise<string> {
  if (argument === '-') return decode(await buffer(process.stdin), 'standard input');
  if (/#.*=/.test(argument) && !existsSync(argument)) return argument;
  const bytes = await readFile(argument).catch((error: NodeJS.ErrnoException) => {
    throw new UsageError(`cannot read ${argument}: ${REASONS[error.code ?? ''] ?? error.message}`);
  });
  return decode(bytes, argument);
}

/** Guessing a code page would change text keys, and so their slots, in silence. */
function decode(bytes: Buffer, name: string): string {
  const mark = bytes.subarray(0, 2).toString('hex');
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[mark] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new UsageError(`${name} is not ${encoding.toUpperCase()} text; save it as UTF-8`);
  }
}
