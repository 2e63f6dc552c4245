import { fail } from '../errors.ts';
import { type Commands, ensemble, type Interpreter } from '../interpreter.ts';
import { formatList, parseList } from '../lists.ts';
import { parseNumber } from '../numbers.ts';
import { levelOf } from './control.ts';
import { globPattern } from './strings.ts';

function integer(text: string): bigint {
  const value = parseNumber(text);
  return typeof value === 'bigint' ? value : fail(`expected integer but got "${text}"`);
}

export function variableCommands(tcl: Interpreter): Commands {
  const elements = (name: string, pattern = '*'): [string, string][] =>
    [...(tcl.scope.slot(name).elements ?? [])].flatMap(([key, { value }]) =>
      value !== undefined && globPattern(pattern).test(key) ? [[key, value]] : [],
    );
  return {
    'set varName ?newValue?': ([name, value]) =>
      value === undefined ? tcl.scope.get(name) : tcl.scope.set(name, value),
    'unset ?-nocomplain? ?name ...?'(names) {
      for (const name of names.filter((each) => each !== '-nocomplain')) {
        if (names[0] !== '-nocomplain' && !tcl.scope.exists(name)) fail(`can't unset "${name}": no such variable`);
        tcl.scope.unset(name);
      }
    },
    'incr varName ?increment?': ([name, by = '1']) =>
      tcl.scope.set(name, String(integer(tcl.scope.slot(name).value ?? '0') + integer(by))),
    'append varName ?value ...?': ([name, ...values]) =>
      tcl.scope.set(name, (tcl.scope.slot(name).value ?? '') + values.join('')),
    'global ?varName ...?'(names) {
      for (const name of names) tcl.scope.variables.set(name, tcl.scope.global.slot(name));
    },
    'upvar ?level? otherVar localVar ?otherVar localVar ...?'(args) {
      const [level, names] = args.length % 2 === 1 ? levelOf(args) : ['1', args];
      for (let at = 0; at < names.length; at += 2)
        tcl.scope.variables.set(names[at + 1], tcl.scope.above(level).slot(names[at]));
    },
    'array subcommand ?arg ...?': ensemble('array', {
      'exists arrayName': ([name]) => tcl.scope.slot(name).elements !== undefined,
      'size arrayName': ([name]) => elements(name).length,
      'names arrayName ?pattern?': ([name, pattern]) => formatList(elements(name, pattern).map(([key]) => key)),
      'get arrayName ?pattern?': ([name, pattern]) => formatList(elements(name, pattern).flat()),
      'unset arrayName ?pattern?'([name, pattern]) {
        for (const each of pattern === undefined ? [name] : elements(name, pattern).map(([key]) => `${name}(${key})`))
          tcl.scope.unset(each);
      },
      'set arrayName list'([name, list]) {
        const items = parseList(list);
        if (items.length % 2 === 1) fail('list must have an even number of elements');
        tcl.scope.slot(`${name}()`, 'set');
        for (let at = 0; at < items.length; at += 2) tcl.scope.set(`${name}(${items[at]})`, items[at + 1]);
      },
    }),
    'info subcommand ?arg ...?': ensemble('info', {
      'exists varName': ([name]) => tcl.scope.exists(name),
      'commands ?pattern?': ([pattern = '*']) =>
        formatList([...tcl.commands.keys()].filter((name) => globPattern(pattern).test(name))),
      level: () => tcl.scope.level,
      script: () => tcl.place.file,
    }),
  };
}
