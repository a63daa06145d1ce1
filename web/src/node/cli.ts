#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { run, ScenarioError } from './index';
import { readInput, UsageError } from './input';
import { printable, summarise } from './print';
import { serve } from './serve';

const HELP = `hashlab: see how hashing works

  hashlab [--port N]          serve the playground on this computer
  hashlab run FILE [--json]   run a scenario and print its report

FILE holds scenario text or a link. It can also be a link itself, or - for standard input.
Bad input gives exit status 2.`;

const OPTIONS = {
  json: { type: 'boolean' },
  port: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

function parse() {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split('. ')[0]}; see hashlab --help`);
  }
}

async function main(): Promise<string> {
  const { values, positionals } = parse();
  const [command, file, ...extra] = positionals;
  if (values.help) return HELP;
  if (command === undefined) return `hashlab is at ${await serve(values.port)}`;
  if (command !== 'run')
    throw new UsageError(`there is no command “${command}”; see hashlab --help`);
  if (file === undefined || extra.length > 0) {
    throw new UsageError('run takes one file, one link, or - for standard input');
  }
  const report = await run(await readInput(file));
  return values.json ? JSON.stringify(report) : summarise(report);
}

// A reader such as `head` may stop listening, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  console.log(await main());
} catch (error) {
  if (!(error instanceof ScenarioError || error instanceof UsageError)) throw error;
  console.error(`hashlab: ${error.message.split('\n').map(printable).join('\n')}`);
  process.exitCode = 2;
}
