// Values between JavaScript and Python. A Python string is a string with a character for each byte.
import { fromLatin1, toLatin1 } from '@retro-sgi/gutil/text';
import { type Namespace, type PyObject, type PyString, Sk } from './skulpt.js';

const { builtin } = Sk;

export const NONE = builtin.none.none$;
export const text = (value: string): PyString => new builtin.str(value);
export const float = (value: number): PyObject => new builtin.float_(value);
export const tuple = (items: Iterable<unknown>): PyObject => new builtin.tuple(Array.from(items, toPython));
export const call = (callable: PyObject, ...args: unknown[]): PyObject =>
  Sk.misceval.callsimArray(callable, args.map(toPython));
export const attribute = (object: PyObject, name: string): PyObject => Sk.abstr.gattr(object, text(name));
export const strOf = (value: PyObject): string => new builtin.str(value).v;
export const isPython = (value: unknown): value is PyObject => Boolean((value as PyObject | null)?.ob$type);
export const isSequence = (value: unknown): value is { v: PyObject[] } =>
  value instanceof builtin.list || value instanceof builtin.tuple;

export function toBytes(value: unknown): Uint8Array<ArrayBuffer> {
  if (typeof value !== 'string') throw new TypeError('a string is needed here');
  return fromLatin1(value);
}

/** Between the bytes of a Python string and the text that they spell in UTF-8. */
export const encode = (value: string): string => toLatin1(new TextEncoder().encode(value));
export const decode = (value: string): string => new TextDecoder().decode(toBytes(value));

/** A whole number becomes an int. Use `float` and `tuple` where those are meant. */
export function toPython(value: unknown): PyObject {
  if (typeof value === 'number') return Number.isSafeInteger(value) ? new builtin.int_(value + 0) : float(value);
  if (typeof value === 'string') return text(value);
  if (typeof value === 'boolean') return new builtin.int_(Number(value));
  if (value === undefined || value === null) return NONE;
  if (value instanceof Uint8Array) return text(toLatin1(value));
  return isPython(value) ? value : new builtin.list(Array.from(value as Iterable<unknown>, toPython));
}

/** Numbers, strings, None and sequences of them. Any other object stays as it is. */
export function fromPython(value: PyObject): unknown {
  if (value instanceof builtin.float_ || value instanceof builtin.int_) return Number(value.v);
  const { v } = value as PyObject;
  if (typeof v === 'string') return v;
  if (isSequence(value)) return value.v.map(fromPython);
  return value === NONE ? undefined : value;
}

export const keyOf = (name: string): string => text(name).$mangled;

export const namesIn = (namespace: Namespace): string[] =>
  Object.keys(namespace)
    .filter((key) => namespace[key] !== undefined)
    .map(Sk.unfixReserved);

export const toNamespace = (values: Readonly<Record<string, unknown>>): Namespace =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [keyOf(name), toPython(value)]));
