import { compile } from './compile.mjs';
import { attempt, say } from './shell.mjs';

await compile();
say('Serving the playground; Ctrl+C stops it');
process.exitCode = attempt(process.execPath, ['lib/cli.js', ...process.argv.slice(2)]) ? 0 : 1;
