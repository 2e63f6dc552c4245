// From sources to a program, or to the report on them. Paths are those that the compiler sees.
import { CompileError } from './error.ts';
import { link } from './link.ts';
import { type TranslatedUnit, translateProject, type Unit } from './project.ts';
import { type Finding, formatFinding, reportOn } from './report.ts';
import { resolveSymbols } from './symbols.ts';
import type { Settings } from './toolchain.ts';

const USES_SHOWN = 3;

function checkMains(units: readonly TranslatedUnit[], mayHaveNone: boolean): void {
  const mains = units.filter(({ gives }) => gives.has('main')).map(({ source }) => source);
  if (mains.length > 1) {
    const places = mains.length === 2 ? `both ${mains.join(' and ')}` : mains.join(', ');
    throw new CompileError(`main() is defined in ${places}; name only the files of one program.`, mains);
  }
  if (mains.length === 0 && !mayHaveNone)
    throw new CompileError(
      `${units.map(({ source }) => source).join(', ')}: there is no main(); name the file that has it too.`,
    );
}

export async function checkUnits(units: readonly Unit[], settings: Settings): Promise<Finding[]> {
  const translated = await translateProject(units, settings);
  checkMains(translated, true);
  return reportOn(translated, settings.bigEndian);
}

export async function buildUnits(units: readonly Unit[], settings: Settings): Promise<Uint8Array<ArrayBuffer>> {
  const translated = await translateProject(units, settings);
  const modules = translated.flatMap(({ module, missingHeaders }) =>
    module && missingHeaders.length === 0 ? module : [],
  );
  const allCompiled = modules.length === translated.length;
  checkMains(translated, !allCompiled);
  const symbols = allCompiled ? await resolveSymbols(modules, settings.bigEndian) : undefined;
  if (symbols?.missing.length === 0 && symbols.repeated.length === 0) return link(modules, symbols, settings);

  const errors = (await reportOn(translated, settings.bigEndian)).filter(({ severity }) => severity === 'error');
  const counts = new Map<string, number>();
  const shown = errors.filter(
    ({ message, column }) =>
      column || (counts.set(message, (counts.get(message) ?? 0) + 1).get(message) as number) <= USES_SHOWN,
  );
  const lacksNames = errors.some(({ message }) => message.startsWith('undefined '));
  const remedy = lacksNames
    ? ['Neither the program nor the libraries define those names; give the files that do.']
    : [];
  throw new CompileError([...shown.map(formatFinding), ...remedy].join('\n'));
}
