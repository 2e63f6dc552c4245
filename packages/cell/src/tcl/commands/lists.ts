import { fail, oneOf } from '../errors.ts';
import type { Commands, Interpreter } from '../interpreter.ts';
import { concat, formatList, parseList, quote } from '../lists.ts';
import { toDouble, toIndex, toInteger } from '../numbers.ts';
import { globPattern } from './strings.ts';

const MAX_REPEATS = 2 ** 24;

/** From `first` to `last`, as the start and the end of a slice. */
function rangeOf(length: number, first: string, last: string): [number, number] {
  const start = Math.min(Math.max(0, toIndex(first, length - 1)), length);
  return [start, Math.max(start, toIndex(last, length - 1) + 1)];
}

const pathOf = (indices: readonly string[]): readonly string[] =>
  indices.length === 1 ? parseList(indices[0]) : indices;

function itemAt(list: string, index: string): string {
  const items = parseList(list);
  return items[toIndex(index, items.length - 1)] ?? '';
}

function withItem(list: string, [index, ...deeper]: readonly string[], value: string): string {
  if (index === undefined) return value;
  const items = parseList(list);
  const at = toIndex(index, items.length - 1);
  if (at < 0 || at > items.length) fail('list index out of range');
  return formatList(items.toSpliced(at, 1, withItem(items[at] ?? '', deeper, value)));
}

function sorted(list: string, args: readonly string[]): string {
  const names = ['-ascii', '-integer', '-real', '-increasing', '-decreasing', '-unique', '-index'] as const;
  const index = args.includes('-index') ? args[args.indexOf('-index') + 1] : undefined;
  const options = args.filter((_, at) => args[at - 1] !== '-index').map((arg) => oneOf(arg, names, 'option'));
  const convert = options.includes('-integer') ? toInteger : options.includes('-real') ? toDouble : String;
  const sign = options.includes('-decreasing') ? -1 : 1;
  const keyed = parseList(list).map((item) => ({
    item,
    key: convert(index === undefined ? item : itemAt(item, index)),
  }));
  keyed.sort((a, b) => sign * (a.key < b.key ? -1 : Number(a.key > b.key)));
  return formatList(
    keyed.filter(({ key }, at) => !options.includes('-unique') || key !== keyed[at + 1]?.key).map(({ item }) => item),
  );
}

export function listCommands(tcl: Interpreter): Commands {
  return {
    'list ?arg ...?': formatList,
    'concat ?arg ...?': concat,
    'llength list': ([list]) => parseList(list).length,
    'lindex list ?index ...?': ([list, ...indices]) => pathOf(indices).reduce(itemAt, list),
    'lrange list first last': ([list, first, last]) =>
      formatList(parseList(list).slice(...rangeOf(parseList(list).length, first, last))),
    'lreverse list': ([list]) => formatList(parseList(list).toReversed()),
    'lappend varName ?value ...?'([name, ...values]) {
      const { value = '', isList } = tcl.scope.slot(name);
      const start = isList ? value : formatList(parseList(value));
      return tcl.scope.set(
        name,
        values.reduce((list, item) => (list === '' ? quote(item, true) : `${list} ${quote(item, false)}`), start),
        true,
      );
    },
    'linsert list index ?element ...?'([list, index, ...values]) {
      const items = parseList(list);
      return formatList(items.toSpliced(Math.max(0, toIndex(index, items.length)), 0, ...values));
    },
    'lreplace list first last ?element ...?'([list, first, last, ...values]) {
      const items = parseList(list);
      const [start, end] = rangeOf(items.length, first, last);
      return formatList(items.toSpliced(start, end - start, ...values));
    },
    'lset listVar ?index ...? value': ([name, ...rest]) =>
      tcl.scope.set(name, withItem(tcl.scope.get(name), pathOf(rest.slice(0, -1)), rest[rest.length - 1])),
    'lassign list ?varName ...?'([list, ...names]) {
      const items = parseList(list);
      for (const [at, name] of names.entries()) tcl.scope.set(name, items[at] ?? '');
      return formatList(items.slice(names.length));
    },
    'lrepeat count ?value ...?'([text, ...values]) {
      const count = toInteger(text);
      if (count < 0 || count * values.length > MAX_REPEATS)
        fail(`bad count "${count}": must be from 0 to ${MAX_REPEATS}`);
      return formatList(Array.from({ length: count * values.length }, (_, at) => values[at % values.length]));
    },
    'lsearch ?-exact|-glob? list pattern'(args) {
      const [list, pattern] = args.slice(-2);
      const isExact = args.length > 2 && oneOf(args[0], ['-exact', '-glob'], 'option') === '-exact';
      const glob = globPattern(pattern);
      return isExact ? parseList(list).indexOf(pattern) : parseList(list).findIndex((item) => glob.test(item));
    },
    'lsort ?-option value ...? list': (args) => sorted(args[args.length - 1], args.slice(0, -1)),
    'join list ?joinString?': ([list, glue = ' ']) => parseList(list).join(glue),
    'split string ?splitChars?'([text, marks = ' \t\n\r']) {
      if (text === '') return '';
      return formatList(marks === '' ? [...text] : text.split(new RegExp(`[${marks.replace(/[\\\]^-]/g, '\\$&')}]`)));
    },
  };
}
