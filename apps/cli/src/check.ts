import type { CommandLine } from './arguments.ts';
import { withCProgram } from './c-program.ts';
import { usageError } from './errors.ts';
import { programName, scriptOf } from './run/source.ts';

const counted = (count: number, what: string): string => `${count} ${what}${count === 1 ? '' : 's'}`;

/** `sgi check`: the porting report. Returns 1 if the program would not build. */
export function check(line: CommandLine): Promise<number> {
  if (scriptOf(line)) throw usageError('check reads C; for TypeScript, use its own compiler.');
  return withCProgram(line, async (cc, options) => {
    const findings = await cc.check(options);
    for (const finding of findings) console.log(cc.formatFinding(finding));
    const errors = findings.filter(({ severity }) => severity === 'error').length;
    const tally = `${counted(errors, 'error')} and ${counted(findings.length - errors, 'warning')}`;
    console.log(`${programName(line)}: ${findings.length > 0 ? tally : 'nothing to report'}.`);
    return errors > 0 ? 1 : 0;
  });
}
