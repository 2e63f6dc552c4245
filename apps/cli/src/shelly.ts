import { existsSync, realpathSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { formatFor, readShy, ShellError, writeShell } from '@retro-sgi/shell';
import { UserError } from './errors.ts';
import { finish, version } from './finish.ts';
import { checkOutput, readInput, streamOutput } from './user-files.ts';

const HELP = `shelly makes a seashell from a file of parameters.

Usage
  shelly IN OUT     with no names, it asks for them

The format is that of OUT if it ends in .glb, .stl, .obj or .ply. Otherwise it is the keyword in IN (RAW, BEZ, RIB,
TSP, SCD, SCB, X3D, T3D, RPL or DXF), or else that of OUT's extension.

Examples
  shelly nautilus.shy nautilus.glb
  shelly cone.shy shell.pov
`;
const QUIET_MILLISECONDS = 1000;

async function askForNames(): Promise<string[]> {
  const input = createInterface({ input: process.stdin });
  const lines = input[Symbol.asyncIterator]();
  const names: string[] = [];
  for (const question of ['File to read: ', 'File to write: ']) {
    process.stdout.write(question);
    const name = String((await lines.next()).value ?? '').trim();
    if (name === '') throw new UserError('no file was named; run "shelly IN OUT".', 2);
    names.push(name.replace(/^(['"])(.*)\1$/, '$2'));
  }
  input.close();
  return names;
}

/** Says nothing of a short job. A terminal gets one line that changes, and a log a line for each tenth. */
function progressMeter(): (share: number) => void {
  const [start, { isTTY }] = [performance.now(), process.stderr];
  let shown = 0;
  return (share) => {
    const percent = isTTY ? Math.floor(100 * share) : 10 * Math.floor(10 * share);
    if (percent <= shown || performance.now() - start < QUIET_MILLISECONDS) return;
    shown = percent;
    process.stderr.write(`shelly: ${percent}%${isTTY && percent < 100 ? '\r' : '\n'}`);
  };
}

async function main(words: string[]): Promise<number> {
  if (words[0] === '--version') {
    console.log(version());
    return 0;
  }
  const asksForHelp = words.includes('--help') || words.includes('-h');
  if (asksForHelp || ![0, 2].includes(words.length)) {
    process.stdout.write(HELP);
    return asksForHelp ? 0 : 2;
  }
  const [input, output] = words.length === 2 ? words : await askForNames();
  const bytes = readInput(input, (content) => content);
  checkOutput(output);
  if (/\.shy$/i.test(output) || (existsSync(output) && realpathSync(output) === realpathSync(input))) {
    throw new UserError(
      `cannot write ${output}: that is a file of parameters; name the input first, and then the output.`,
      2,
    );
  }
  try {
    const { shell, warnings } = readShy(bytes);
    for (const { line, message } of warnings) console.error(`shelly: ${input}:${line}: warning: ${message}`);
    await streamOutput(output, writeShell(shell, formatFor(output, shell), progressMeter()));
    return 0;
  } catch (error) {
    throw error instanceof ShellError
      ? new UserError(`${input}${error.line ? `:${error.line}` : ''}: ${error.message}`)
      : error;
  }
}

await finish('shelly', main(process.argv.slice(2)));
