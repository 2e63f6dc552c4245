import { type CommandLine, parseArguments } from './arguments.ts';
import { usageError } from './errors.ts';
import { finish, version } from './finish.ts';
import { HELP } from './help.ts';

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
  const line = (): CommandLine => parseArguments(command, words);
  // Each command is loaded on demand, so that none pays for another's dependencies.
  if (command === 'run') return (await import('./run/command.ts')).run(line());
  if (command === 'build') return (await import('./site/command.ts')).build(line());
  if (command === 'check') return (await import('./check.ts')).check(line());
  if (command === 'demos') return (await import('./demos.ts')).demos(line());
  if (command === 'play') return (await import('./play.ts')).play(line());
  if (command === 'convert') return (await import('./convert/command.ts')).convert(words);
  throw usageError(`there is no command "${command}"; the commands are run, build, check, demos, convert and play.`);
}

await finish('sgi', main(process.argv.slice(2)));
