// Options' values as Tcl writes them: lists, indices from 1, and names for objects.
import { CellError } from '../error.ts';
import { type OptionTable, type Shape, unknownOption } from '../shapes.ts';
import { TclError } from './errors.ts';
import { formatList, parseList } from './lists.ts';
import { parseBoolean, parseNumber } from './numbers.ts';

type Handle = Shape & { kind: 'handle' };

export interface Names {
  find(what: Handle['what'], name: string): unknown;
  nameOf(value: unknown): string;
}

function itemsOf(text: string): readonly string[] {
  try {
    return parseList(text);
  } catch (error) {
    throw error instanceof TclError ? new CellError(error.message) : error;
  }
}

/** Tk lets an option be cut short, if no other begins so. */
function optionName(table: OptionTable, word: string): string {
  const names = Object.keys(table);
  const begun = names.filter((name) => word.length > 1 && `-${name}`.startsWith(word));
  const found = names.find((name) => `-${name}` === word) ?? (begun.length === 1 ? begun[0] : undefined);
  if (!found) throw unknownOption(word, table);
  return found;
}

function parseRecord(fields: Readonly<Record<string, Shape>>, text: string, names: Names): unknown {
  const shapes = Object.entries(fields);
  let items = itemsOf(text);
  // The list that follows an index may be written without its braces.
  if (shapes.length === 2 && shapes[1][1].kind === 'list' && items.length > 2)
    items = [items[0], formatList(items.slice(1))];
  if (items.length !== shapes.length)
    throw new CellError(`expected {${Object.keys(fields).join(' ')}}, but got ${items.length} items`);
  return Object.fromEntries(shapes.map(([name, shape], at) => [name, parseValue(shape, items[at], names)]));
}

/** What cannot be converted is passed on as it is, for the check to name. */
export function parseValue(shape: Shape, text: string, names: Names): unknown {
  const number = (): unknown => {
    const value = parseNumber(text);
    return value === undefined ? text : Number(value) - Number(shape.kind === 'index');
  };
  switch (shape.kind) {
    case 'number':
      return number();
    case 'index':
      return typeof parseNumber(text) === 'bigint' ? number() : text;
    case 'flag':
      return parseBoolean(text) ?? text;
    case 'tuple':
      return itemsOf(text).map((item, at) => parseValue(shape.items[at] ?? shape.items[0], item, names));
    case 'list':
      return itemsOf(text).map((item) => parseValue(shape.item, item, names));
    case 'record':
      return parseRecord(shape.fields, text, names);
    case 'options':
      return parseOptions(shape.table, itemsOf(text), names);
    case 'handle':
      return names.find(shape.what, text);
    default:
      return text;
  }
}

export function parseOptions(table: OptionTable, words: readonly string[], names: Names): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  for (let at = 0; at < words.length; at += 2) {
    const option = optionName(table, words[at]);
    if (at + 1 === words.length) throw new CellError('the value is missing', option);
    // The order counts, so an option that is given again moves to the end.
    delete options[option];
    options[option] = CellError.within({ option }, () => parseValue(table[option][0], words[at + 1], names));
  }
  return options;
}

/** Twelve digits, as Tcl then printed, hide the rounding of a turned frame. */
export const formatReal = (value: number): string => String(Number(value.toPrecision(12)));

function formatValue(shape: Shape, value: unknown, names: Names): string {
  const field = (name: string): unknown => (value as Record<string, unknown>)[name];
  switch (shape.kind) {
    case 'index':
    case 'flag':
      return String(Number(value) + Number(shape.kind === 'index'));
    case 'tuple':
    case 'list':
      return formatList(
        (value as unknown[]).map((item, at) =>
          formatValue(shape.kind === 'list' ? shape.item : shape.items[at], item, names),
        ),
      );
    case 'record':
      return formatList(Object.entries(shape.fields).map(([name, each]) => formatValue(each, field(name), names)));
    case 'options':
      return formatList(
        Object.entries(shape.table).flatMap(([name, [each]]) => [`-${name}`, formatValue(each, field(name), names)]),
      );
    case 'handle':
      return names.nameOf(value);
    default:
      return String(value);
  }
}

/** `configure` and its kin: sets options or, given one name or none, reports them. */
export function configure(
  table: OptionTable,
  words: readonly string[],
  names: Names,
  get: (option: never) => unknown,
  set: (options: never) => void,
): string {
  const read = (option: string): string => formatValue(table[option][0], get(option as never), names);
  if (words.length === 0)
    return formatList(
      Object.keys(table)
        .sort()
        .flatMap((option) => [`-${option}`, read(option)]),
    );
  if (words.length === 1) return read(optionName(table, words[0]));
  set(parseOptions(table, words, names) as never);
  return '';
}
