// Conditions, loops, procedures and errors.
import { fail, Jump, TclError } from '../errors.ts';
import type { Commands, Interpreter } from '../interpreter.ts';
import { concat, formatList, parseList } from '../lists.ts';
import { asText, ifNumeric, isTrue } from '../operators.ts';
import { Parser, type Script, type Word } from '../parser.ts';
import { Scope } from '../scope.ts';
import { globPattern } from './strings.ts';

const CODES = { return: 2, break: 3, continue: 4 };

/** The optional first argument of `uplevel` and `upvar`. */
export const levelOf = ([first, ...rest]: readonly string[]): [string, readonly string[]] =>
  /^#?\d+$/.test(first) ? [first, rest] : ['1', [first, ...rest]];

function procedure(tcl: Interpreter, name: string, list: string, body: Script): void {
  const parameters = parseList(list).map(parseList);
  const takesRest = parameters.at(-1)?.[0] === 'args';
  const fixed = takesRest ? parameters.slice(0, -1) : parameters;
  const usage = [
    name,
    ...fixed.map(([each, usual]) => (usual === undefined ? each : `?${each}?`)),
    ...(takesRest ? ['?arg ...?'] : []),
  ];
  const refuse = (): never => fail(`wrong # args: should be "${usage.join(' ')}"`);
  tcl.commands.set(name.replace(/^::/, ''), (args) => {
    const scope = new Scope(tcl.scope);
    if (!takesRest && args.length > fixed.length) refuse();
    for (const [index, [each, usual]] of fixed.entries()) scope.set(each, args[index] ?? usual ?? refuse());
    if (takesRest) scope.set('args', formatList(args.slice(fixed.length)));
    return tcl.runBody(body, scope);
  });
}

export function controlCommands(tcl: Interpreter): Commands {
  /** Returns false after `break`. */
  function round(body: Script, keep?: (result: string) => void): boolean {
    try {
      const result = tcl.run(body);
      keep?.(result);
    } catch (error) {
      if (!(error instanceof Jump) || error.kind === 'return') throw error;
      return error.kind === 'continue';
    }
    return true;
  }

  function forEach(args: readonly string[], words: readonly Word[]): string[] {
    if (args.length % 2 === 0) fail('wrong # args: should be "foreach varList list ?varList list ...? command"');
    const lists = args.slice(0, -1).map(parseList);
    const pairs = lists.flatMap((names, index) => (index % 2 === 0 ? [{ names, values: lists[index + 1] }] : []));
    if (pairs.some(({ names }) => names.length === 0)) fail('foreach varlist is empty');
    const body = tcl.parse(args[args.length - 1], words.at(-1));
    const results: string[] = [];
    for (let count = 0; pairs.some(({ names, values }) => count * names.length < values.length); count++) {
      for (const { names, values } of pairs)
        for (const [index, name] of names.entries()) tcl.scope.set(name, values[count * names.length + index] ?? '');
      if (!round(body, (result) => results.push(result))) break;
    }
    return results;
  }

  const joined = (args: readonly string[], words: readonly Word[]): [string, Word?] =>
    args.length === 1 ? [args[0], words.at(-1)] : [concat(args)];

  return {
    'expr arg ?arg ...?'(args, words) {
      const value = tcl.calculate(...joined(args, words));
      return asText(ifNumeric(value) ?? value);
    },
    'if expr body ?arg ...?'(args, words) {
      const body = (at: number): string =>
        at < args.length
          ? tcl.evaluate(args[at], words[at])
          : fail(`wrong # args: no script following "${args[at - 1]}" argument`);
      for (let at = 0; ; at += 2) {
        const holds = isTrue(
          tcl.calculate(args[at] ?? fail('wrong # args: no expression after "elseif" argument'), words[at]),
        );
        at += args[at + 1] === 'then' ? 2 : 1;
        if (holds) return body(at);
        if (args[at + 1] !== 'elseif') return at + 1 < args.length ? body(at + (args[at + 1] === 'else' ? 2 : 1)) : '';
      }
    },
    'while test command'([test, body], words) {
      while (isTrue(tcl.calculate(test, words[0])) && round(tcl.parse(body, words[1])));
    },
    'for start test next command'([start, test, next, body], words) {
      tcl.evaluate(start, words[0]);
      while (isTrue(tcl.calculate(test, words[1])) && round(tcl.parse(body, words[3]))) tcl.evaluate(next, words[2]);
    },
    'foreach varList list ?varList list ...? command': (args, words) => void forEach(args, words),
    'lmap varList list ?varList list ...? command': (args, words) => formatList(forEach(args, words)),
    'switch ?-option ...? string ?pattern ...? body'(args, words) {
      const start = args.findIndex(
        (arg, at) => !arg.startsWith('-') || args[at - 1] === '--' || at === args.length - 2,
      );
      const options = args.slice(0, start);
      for (const option of options)
        if (!['-exact', '-glob', '--'].includes(option)) fail(`bad option "${option}": must be -exact, -glob, or --`);
      const isBlock = start === args.length - 2;
      const cases = isBlock ? parseList(args[start + 1]) : args.slice(start + 1);
      if (cases.length % 2 === 1) fail('extra switch pattern with no body');
      const matches = (pattern: string, at: number): boolean =>
        (pattern === 'default' && at === cases.length - 2) ||
        (options.includes('-glob') ? globPattern(pattern).test(args[start]) : pattern === args[start]);
      const found = cases.findIndex((pattern, at) => at % 2 === 0 && matches(pattern, at));
      const chosen = cases.findIndex((body, at) => found >= 0 && at > found && at % 2 === 1 && body !== '-');
      if (chosen < 0) return '';
      if (!isBlock) return tcl.evaluate(cases[chosen], words[start + 1 + chosen]);
      const { file, line } = words[start + 1].place;
      const before = args[start + 1].slice(0, Math.max(0, args[start + 1].indexOf(cases[chosen])));
      return tcl.run(new Parser(cases[chosen], { file, line: line + before.split('\n').length - 1 }).script());
    },
    break() {
      throw new Jump('break');
    },
    continue() {
      throw new Jump('continue');
    },
    'return ?-code code? ?result?'(args) {
      const [code, value] = args[0] === '-code' && args.length > 1 ? args.slice(1) : ['ok', args[0]];
      if (code === 'error') fail(value ?? '');
      throw code === 'ok'
        ? new Jump('return', value)
        : new TclError(`bad completion code "${code}": must be ok or error`);
    },
    'proc name args body': ([name, parameters, body], words) =>
      procedure(tcl, name, parameters, tcl.parse(body, words[2])),
    'rename oldName newName'([old, name]) {
      const command = tcl.commands.get(old) ?? fail(`can't rename "${old}": command doesn't exist`);
      tcl.commands.delete(old);
      if (name !== '') tcl.commands.set(name, command);
    },
    'eval arg ?arg ...?': (args, words) => tcl.evaluate(...joined(args, words)),
    'uplevel ?level? command ?arg ...?'(args, words) {
      const [level, rest] = levelOf(args);
      return tcl.inScope(tcl.scope.above(level), () => tcl.evaluate(...joined(rest, words)));
    },
    'subst string': ([text], [word]) => tcl.substitute(new Parser(text, word.place).pieces(() => false)),
    'error message ?errorInfo? ?errorCode?': ([message]) => fail(message),
    'catch script ?resultVarName?'([script, name], [word]) {
      let [code, result] = [0, ''];
      try {
        result = tcl.evaluate(script, word);
      } catch (error) {
        if (!(error instanceof TclError || error instanceof Jump)) throw error;
        [code, result] = error instanceof Jump ? [CODES[error.kind], error.value] : [1, error.message];
      }
      if (name !== undefined) tcl.scope.set(name, result);
      return code;
    },
  };
}
