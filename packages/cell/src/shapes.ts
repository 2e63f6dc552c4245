// The shapes of options' values. Checking, and the conversion to and from Tcl, derive from them.
import { CellError } from './error.ts';

export type Shape =
  | { readonly kind: 'number'; readonly low: number; readonly high: number; readonly isWhole: boolean }
  | { readonly kind: 'index' | 'flag' | 'text' }
  | { readonly kind: 'choice'; readonly choices: readonly string[] }
  | { readonly kind: 'tuple'; readonly items: readonly Shape[] }
  | { readonly kind: 'list'; readonly item: Shape }
  /** An object in TypeScript, and a list of its fields' values in Tcl. */
  | { readonly kind: 'record'; readonly fields: Readonly<Record<string, Shape>> }
  /** An object whose fields may be left out, and a list of options in Tcl. */
  | { readonly kind: 'options'; readonly table: OptionTable }
  /** An object that Tcl knows by a name. */
  | { readonly kind: 'handle'; readonly what: 'cell' | 'texture' | 'callback'; accepts(value: unknown): boolean };

export type OptionTable = Readonly<Record<string, readonly [shape: Shape, initial: unknown]>>;

/** The table for an interface of options. */
export type TableOf<Options> = { readonly [Name in keyof Options]-?: readonly [shape: Shape, initial: Options[Name]] };

/** Larger numbers would overflow the 32-bit floats of IRIS GL once they are multiplied. */
const LARGEST = 1e15;

export const number = (low = -LARGEST, high = LARGEST): Shape => ({ kind: 'number', low, high, isWhole: false });
export const whole = (low: number, high: number): Shape => ({ kind: 'number', low, high, isWhole: true });
export const choice = (...choices: string[]): Shape => ({ kind: 'choice', choices });
export const tuple = (...items: Shape[]): Shape => ({ kind: 'tuple', items });
export const list = (item: Shape): Shape => ({ kind: 'list', item });
export const record = (fields: Record<string, Shape>): Shape => ({ kind: 'record', fields });
export const INDEX: Shape = { kind: 'index' };
export const FLAG: Shape = { kind: 'flag' };
export const TEXT: Shape = { kind: 'text' };
export const SHARE = number(0, 1);
export const VECTOR = tuple(number(), number(), number());
export const COLOUR = tuple(SHARE, SHARE, SHARE);

const show = (value: unknown): string =>
  typeof value === 'string'
    ? JSON.stringify(value)
    : typeof value === 'object' && value !== null
      ? 'an object'
      : String(value);

function refuse(wanted: string, value: unknown): never {
  throw new CellError(`expected ${wanted}, but got ${show(value)}`);
}

export function unknownOption(word: string, table: OptionTable): CellError {
  return new CellError(
    ({ dash }) =>
      `unknown option "${word}"; the options are ${Object.keys(table)
        .sort()
        .map((each) => dash + each)
        .join(', ')}`,
  );
}

function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) || ArrayBuffer.isView(value) ? Array.from(value as unknown[]) : refuse('a list', value);
}

function checkNumber({ low, high, isWhole }: Shape & { kind: 'number' }, value: unknown): number {
  if (typeof value === 'number' && value >= low && value <= high && (!isWhole || Number.isInteger(value))) return value;
  const range =
    typeof value === 'number' || high < LARGEST ? ` from ${low} to ${high}`.replaceAll(String(LARGEST), '1e15') : '';
  return refuse(`a ${isWhole ? 'whole ' : ''}number${range}`, value);
}

/** Returns a frozen copy, so that the caller's value can change without harm. */
export function checked(shape: Shape, value: unknown): unknown {
  switch (shape.kind) {
    case 'number':
      return checkNumber(shape, value);
    case 'index':
      return Number.isInteger(value) ? value : refuse('an index', value);
    case 'flag':
      return typeof value === 'boolean' ? value : refuse('true or false', value);
    case 'text':
      return typeof value === 'string' ? value : refuse('a string', value);
    case 'choice':
      return shape.choices.includes(value as string) ? value : refuse(`one of ${shape.choices.join(', ')}`, value);
    case 'handle':
      return shape.accepts(value) ? value : refuse(`a ${shape.what}`, value);
    case 'list':
      return Object.freeze(itemsOf(value).map((item) => checked(shape.item, item)));
    case 'tuple': {
      const items = itemsOf(value);
      if (items.length !== shape.items.length) refuse(`${shape.items.length} numbers`, items.length);
      return Object.freeze(items.map((item, index) => checked(shape.items[index], item)));
    }
    case 'options':
      return Object.freeze({ ...initialValues(shape.table), ...checkedOptions(shape.table, value) });
    default: {
      const fields = Object.entries(shape.fields);
      if (typeof value !== 'object' || value === null)
        refuse(`an object with ${Object.keys(shape.fields).join(', ')}`, value);
      return Object.freeze(
        Object.fromEntries(
          fields.map(([name, field]) => [name, checked(field, (value as Record<string, unknown>)[name])]),
        ),
      );
    }
  }
}

/** In the order given. An option that is undefined is left out. */
export function checkedOptions(table: OptionTable, options: unknown): Record<string, unknown> {
  if (typeof options !== 'object' || options === null) refuse('an object of options', options);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    given.map(([option, value]) => {
      const shape = shapeOf(table, option);
      return [option, CellError.within({ option }, () => checked(shape, value))];
    }),
  );
}

export function shapeOf(table: OptionTable, option: string): Shape {
  if (!Object.hasOwn(table, option)) throw unknownOption(option, table);
  return table[option][0];
}

export function initialValues(table: OptionTable): Record<string, unknown> {
  return Object.fromEntries(Object.entries(table).map(([name, [shape, initial]]) => [name, checked(shape, initial)]));
}
