// The porting report. The program is compiled, but none of it is run.
import type { System } from '@retro-sgi/desktop/worker';
import { CALLS } from '@retro-sgi/gl/table';
import { FAILING } from './modules/posix.ts';
import { compile, framesOf } from './runtime/code.ts';
import { describe } from './runtime/exceptions.ts';
import type { Importer } from './runtime/importer.ts';
import { startInterpreter } from './runtime/interpreter.ts';
import { type PyException, Sk } from './runtime/skulpt.js';
import { namesIn } from './runtime/values.ts';
import { filesOfModule, importsIn, type PythonProgram } from './syntax/imports.ts';
import { normalised, parseStatements, type Statement } from './syntax/tokens.ts';
import { KEYWORDS } from './syntax/translate.ts';

export interface PythonFinding {
  readonly file: string;
  readonly line: number;
  readonly severity: 'error' | 'warning';
  readonly message: string;
}

type Finding = Omit<PythonFinding, 'file'>;

/** Enough for our modules to load. */
const INERT = {
  argv: [],
  environment: {},
  files: { read: () => null },
  time: Date.now,
  random: Math.random,
  onEnd: () => undefined,
} as unknown as System;

function warningFor(module: string, name: string): string | undefined {
  if (module === 'gl' && CALLS.get(name)?.flags.has('absent'))
    return `${name}() has no effect: it drives a facility that this machine lacks`;
  return /^(os|posix)$/.test(module) && FAILING.includes(name)
    ? `${name}() fails: this machine has no other processes`
    : undefined;
}

/** `namesOf` gives the names in a module, 'own' for one of the program's, and nothing for one that is missing. */
function checkStatements(
  statements: readonly Statement[],
  namesOf: (module: string) => ReadonlySet<string> | 'own' | undefined,
): Finding[] {
  const findings: Finding[] = [];
  const report = (line: number, message: string | undefined, severity: Finding['severity']): unknown =>
    message && findings.push({ line, severity, message });
  const whole = new Map<string, ReadonlySet<string>>();
  /** The module that each name was imported from. */
  const origins = new Map<string, string>();
  let knowsAllNames = !statements.some(({ tokens }) => tokens.some(({ text }) => /^exec(file)?$/.test(text)));
  for (const { module, line, names, isTried } of importsIn(statements)) {
    const known = module === '__main__' ? 'own' : namesOf(module);
    report(line, known ? undefined : `No module named ${module}`, isTried ? 'warning' : 'error');
    knowsAllNames &&= typeof known === 'object' || !names?.includes('*');
    if (typeof known !== 'object') continue;
    if (!names) whole.set(module, known);
    for (const name of names?.includes('*') ? known : (names ?? [])) {
      origins.set(name, module);
      report(line, known.has(name) ? undefined : `module ${module} has no ${name}`, isTried ? 'warning' : 'error');
    }
  }

  const uses = statements.flatMap(({ tokens }) =>
    tokens.flatMap((token, at) =>
      token.kind === 'name' && tokens[at - 1]?.text !== '.'
        ? { ...token, before: tokens[at - 1]?.text, after: tokens.slice(at + 1, at + 4).map(({ text }) => text) }
        : [],
    ),
  );
  const bound = new Set(
    uses
      .filter(({ before, after }) => after[0] !== '(' || before === 'def' || before === 'class')
      .map(({ text }) => text),
  );
  const assigned = new Set(uses.filter(({ after }) => after[0] === '=').map(({ text }) => text));
  const builtins = new Set([...namesIn(Sk.builtins), ...KEYWORDS]);
  for (const {
    text,
    line,
    after: [next, member, then],
  } of uses) {
    const names = next === '.' && then !== '=' && !assigned.has(text) ? whole.get(text) : undefined;
    if (names) {
      report(
        line,
        names.has(member) || member.startsWith('__') ? undefined : `module ${text} has no ${member}`,
        'error',
      );
      report(line, warningFor(text, member), 'warning');
    } else if (next === '(' && !bound.has(text)) {
      report(line, warningFor(origins.get(text) ?? '', text), 'warning');
      report(
        line,
        knowsAllNames && !origins.has(text) && !builtins.has(text) ? `undefined ${text}()` : undefined,
        'error',
      );
    }
  }
  return findings.sort((a, b) => a.line - b.line);
}

let importer: Importer | undefined;

/**
 * Lists syntax errors, and the modules and calls that are missing or have no effect.
 *
 * @example checkPython({ folder: '', main: 'a.py', sources: { 'a.py': 'import fl' } }); // one error
 */
export function checkPython({ folder, sources }: PythonProgram): PythonFinding[] {
  importer ??= startInterpreter(INERT, { folder: '', main: '', sources: {} }).importer;
  return Object.entries(sources).flatMap(([path, source]) => {
    const inFile = (finding: Finding): PythonFinding => ({ file: folder + path, ...finding });
    try {
      compile(source, path);
    } catch (error) {
      return inFile({
        line: framesOf(error as PyException)[0].line,
        severity: 'error',
        message: describe(error as PyException),
      });
    }
    function namesOf(module: string): ReadonlySet<string> | 'own' | undefined {
      if (
        filesOfModule(module).some(
          (file) => Object.hasOwn(sources, file) || Object.hasOwn(sources, path.replace(/[^/]*$/, file)),
        )
      )
        return 'own';
      const namespace = importer?.load(module === 'os.path' ? 'posixpath' : module)?.$d;
      return (
        namespace &&
        new Set([
          ...namesIn(namespace),
          ...(module === 'sys' ? ['exc_type', 'exc_value', 'exc_traceback', 'exitfunc'] : []),
        ])
      );
    }
    return checkStatements(parseStatements(normalised(source)), namesOf).map(inFile);
  });
}
