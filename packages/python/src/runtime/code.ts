// Compiles source, and knows where each compiled line came from.
import { normalised, SourceError } from '../syntax/tokens.ts';
import { type Origin, translate } from '../syntax/translate.ts';
import { describe } from './exceptions.ts';
import { exception } from './natives.ts';
import { type Namespace, type PyException, Sk } from './skulpt.js';
import { strOf } from './values.ts';

const MOST_FRAMES = 40;
const MOST_KEPT = 200;

export type Code = (globals: Namespace) => unknown;

interface Unit {
  readonly file: string;
  readonly rows: readonly string[];
  origins: readonly Origin[];
}

export interface Frame {
  readonly file: string;
  readonly line: number;
  /** Missing for the place of a syntax error. */
  readonly scope?: string;
  readonly text: string;
}

/** Skulpt writes a file's name into its code unquoted, so it is given the unit's place here instead. */
const units: Unit[] = [];
const compiled = new Map<string, Code>();
const syntaxErrors = new WeakMap<object, Frame>();

function syntaxError(message: string, { file, rows }: Unit, line: number): unknown {
  const error = exception('SyntaxError', message);
  syntaxErrors.set(error, { file, line, text: rows[line - 1] ?? '' });
  return error;
}

function compileAfresh(source: string, file: string): Code {
  const unit: Unit = { file, rows: source.split('\n'), origins: [] };
  const id = String(units.push(unit) - 1);
  try {
    const { text, origins } = translate(source);
    unit.origins = origins;
    const { code, funcname } = Sk.compile(text, id, 'exec', false);
    return new Function(
      `var ${code.replace(`$loc.__file__=new Sk.builtins.str('${id}');`, '')}\nreturn ${funcname};`,
    )();
  } catch (error) {
    if (error instanceof SourceError) throw syntaxError(error.message, unit, error.line);
    const isSkulpts = error instanceof Sk.builtin.BaseException;
    const reason = isSkulpts
      ? strOf(error).replace(/^(bad input|bad token.*)$/, 'invalid syntax')
      : (error as Error).message;
    const row = (isSkulpts && error.traceback[0]?.lineno) || 1;
    throw syntaxError(reason, unit, (unit.origins[row - 1] ?? unit.origins.at(-1))?.line ?? 1);
  }
}

/** Programs eval the same few strings in their loops. */
export function compile(source: string, file: string): Code {
  const key = `${file}\n${source}`;
  const code = compiled.get(key) ?? compileAfresh(normalised(source), file);
  compiled.set(key, code);
  if (compiled.size > MOST_KEPT) compiled.delete(compiled.keys().next().value as string);
  return code;
}

/** From the outside in. */
export function framesOf(error: PyException): Frame[] {
  const frames = error.traceback.flatMap(({ filename, lineno = 1 }): Frame | [] => {
    const unit = units[Number(filename)];
    const origin = unit?.origins[lineno - 1];
    return origin ? { file: unit.file, ...origin, text: unit.rows[origin.line - 1] } : [];
  });
  // An error is noted again by each handler that it passes, as well as by each call.
  const distinct = frames.filter(
    ({ file, scope }, at) => file !== frames[at - 1]?.file || scope !== frames[at - 1]?.scope,
  );
  const place = syntaxErrors.get(error);
  return [...distinct.slice(0, MOST_FRAMES).reverse(), ...(place ? [place] : [])];
}

export function traceback(error: PyException): string {
  const frames = framesOf(error).filter(({ file }) => file !== '<prelude>');
  const lines = frames.flatMap(({ file, line, scope, text }) => [
    `  File "${file}", line ${line}${scope ? `, in ${scope}` : ''}`,
    ...(file === '<string>' ? [] : [`    ${text.trim()}`]),
  ]);
  return `${['Traceback (innermost last):', ...lines, describe(error)].join('\n')}\n`;
}
