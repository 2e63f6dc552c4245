// npm run bench [-- --json] [WORD...]
import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { CHECKS } from './health/index.ts';
import { MissingPeer, type Times } from './measure.ts';
import { LIBRARIES } from './work/libraries.ts';
import { SOFTWARE } from './work/software.ts';
import { WEBGL } from './work/webgl.ts';

const COMPARISONS = [...WEBGL, ...SOFTWARE, ...LIBRARIES];
const IDS = [...COMPARISONS, ...CHECKS].map(({ id }) => id);
const USAGE = `Usage: npm run bench -- [--json] [WORD...]
Runs the benchmarks whose names start with one of the words, or all. For example: npm run bench -- soft ulaw
Names: ${IDS.join(' ')}`;

const { values, positionals: words } = parseArgs({ strict: false });
const { json, alone, ...unknown } = values;
if (alone) {
  const item = [...COMPARISONS, ...CHECKS].find(({ id }) => id === words[0]);
  const failure = (error: Error) => ({ [error instanceof MissingPeer ? 'skipped' : 'failed']: error.message });
  console.log(JSON.stringify(await item?.run().then((found) => ({ found }), failure)));
  process.exit(0);
}
if (Object.keys(unknown).length > 0 || !words.every((word) => IDS.some((id) => id.startsWith(word)))) {
  console.error(USAGE);
  process.exit(values.help ? 0 : 2);
}

const figure = (value: number): number => Number(value.toPrecision(value < 10 ? 2 : 3));
const printRow = (...cells: unknown[]): unknown => json || console.log(`| ${cells.join(' | ')} |`);

/** Each has a process to itself, so that none finds the engine tuned, or confused, by another. */
function runAlone<Found>(id: string): { found?: Found; skipped?: string; failed?: string } {
  const args = ['--expose-gc', process.argv[1], '--alone', id];
  const { stdout, status } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return status === 0 ? JSON.parse(stdout) : { failed: 'it crashed' };
}

/** Prints a Markdown table as the results come, and returns them. */
function table<Item extends { id: string; work: string }, Found>(
  items: readonly Item[],
  heads: string[],
  describe: (item: Item, found: Found) => [result: object, ...cells: unknown[]],
): object[] {
  const chosen = items.filter(({ id }) => words.length === 0 || words.some((word) => id.startsWith(word)));
  if (chosen.length > 0 && !json) console.log(`\n| ${heads.join(' | ')} |\n${'|---'.repeat(heads.length)}|`);
  return chosen.map((item) => {
    const { found, ...trouble } = runAlone<Found>(item.id);
    const [result, ...cells] =
      found === undefined ? [trouble, Object.entries(trouble)[0].join(': ')] : describe(item, found);
    if (trouble.failed) process.exitCode = 1;
    printRow(item.work, ...cells);
    return { ...item, ...result };
  });
}

const comparisons = table(
  COMPARISONS,
  ['Work', 'Beside', 'Ours, ms', 'Theirs, ms', 'Ratio', 'Target'],
  ({ peer, target }, times: Times) => {
    const ratio = times.ours / times.theirs;
    const holds = ratio <= target;
    return [
      { ...times, ratio, holds },
      peer,
      figure(times.ours) + (times.note ? ` (${times.note})` : ''),
      figure(times.theirs),
      figure(ratio),
      `${target}${holds ? '' : ', missed'}`,
    ];
  },
);
const checks = table(CHECKS, ['Check', 'Found', 'At most'], ({ limit, unit }, value: number) => {
  const holds = value <= limit;
  return [{ value, holds }, `${figure(value)} ${unit}`.trim(), `${limit}${holds ? '' : ', missed'}`];
});
if (json) console.log(JSON.stringify({ comparisons, checks }, null, 2));
