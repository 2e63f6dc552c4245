import type { Finding } from '@retro-sgi/cc';
import type { CommandLine } from './arguments.ts';
import { withCProgram } from './c-program.ts';
import { usageError } from './errors.ts';
import { isPython, programName, readPython, scriptOf } from './run/source.ts';

const counted = (count: number, what: string): string => `${count} ${what}${count === 1 ? '' : 's'}`;

async function findingsFor(line: CommandLine): Promise<readonly Finding[]> {
  const script = scriptOf(line);
  if (script === undefined) return withCProgram(line, (cc, options) => cc.check(options));
  if (!isPython(script)) throw usageError('check reads C and Python.');
  return (await import('@retro-sgi/python')).checkPython(await readPython(line, script));
}

/** `sgi check`: the porting report. Returns 1 if there is an error. */
export async function check(line: CommandLine): Promise<number> {
  const findings = await findingsFor(line);
  const { formatFinding } = await import('@retro-sgi/cc');
  for (const finding of findings) console.log(formatFinding(finding));
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const tally = `${counted(errors, 'error')} and ${counted(findings.length - errors, 'warning')}`;
  console.log(`${programName(line)}: ${findings.length > 0 ? tally : 'nothing to report'}.`);
  return errors > 0 ? 1 : 0;
}
