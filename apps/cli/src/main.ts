import { readFileSync } from 'node:fs';
import { parseArguments } from './arguments.ts';
import { UserError, usageError } from './errors.ts';
import { HELP } from './help.ts';

function version(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
}

async function main([command, ...words]: string[]): Promise<number> {
  const own = [command, ...(words.includes('--') ? words.slice(0, words.indexOf('--')) : words)];
  if (command === undefined || command === 'help' || own.includes('--help') || own.includes('-h')) {
    (command === undefined ? process.stderr : process.stdout).write(HELP);
    return command === undefined ? 2 : 0;
  }
  if (own.includes('--version')) {
    console.log(version());
    return 0;
  }
  // Each command is loaded on demand, so that none pays for another's dependencies.
  if (command === 'run') return (await import('./run/command.ts')).run(parseArguments(words));
  if (command === 'demos') return (await import('./demos.ts')).demos(parseArguments(words, ['--port', '--no-open']));
  if (command === 'play') return (await import('./play.ts')).play(parseArguments(words, ['--headless', '--audio-out']));
  if (command === 'convert') return (await import('./convert/command.ts')).convert(words);
  throw usageError(`there is no command "${command}"; the commands are run, demos, convert and play.`);
}

// A closed pipe, as after `sgi run prog.c | head`, ends the run as SIGPIPE would.
process.stdout.on('error', () => process.exit(141));

const status = await main(process.argv.slice(2)).catch((error: unknown) => {
  if (!(error instanceof UserError)) throw error;
  process.stderr.write(`sgi: ${error.message}\n`);
  return error.status;
});
// Exiting outright would drop output that a pipe has not yet taken.
await Promise.all(
  [process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write('', resolve))),
);
process.exit(status);
