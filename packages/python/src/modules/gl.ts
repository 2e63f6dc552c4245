// The gl module, derived from the call table.
import * as gl from '@retro-sgi/gl';
import { argumentFlags, warnOnce } from '@retro-sgi/gl/host';
import { CALLS, type CallDescription, type CallType } from '@retro-sgi/gl/table';
import { exception, rawFunction, spread } from '../runtime/natives.ts';
import { type PyObject, Sk } from '../runtime/skulpt.js';
import { call, float, fromPython, isPython, toBytes, tuple } from '../runtime/values.ts';

type Implementation = (...args: unknown[]) => unknown;

const isReal = ({ base }: CallType): boolean => /^(float|double|Coord)$/.test(base);
const itemBytes = ({ base }: CallType): number =>
  /long|Icoord/.test(base) ? 4 : /short|Colorindex|Device/.test(base) ? 2 : 1;
/** These give their pixels as a string. */
const PIXEL_READS = /^(lrectread|rectread|readdisplay)$/;
/** These read their array as a stream of bytes, whatever its items. */
const STREAMS = /^(lrectwrite|texdef[23]d|subtexload|tlutdef|(un)?packrect)$/;

/** A string holds its items as an IRIS did, with the high byte first. */
function itemsOf(data: string, size: number): ArrayLike<number> {
  const bytes = toBytes(data);
  const view = new DataView(bytes.buffer);
  return size === 1
    ? bytes
    : Uint32Array.from({ length: bytes.length / size }, (_, at) =>
        size === 2 ? view.getUint16(2 * at) : view.getUint32(4 * at),
      );
}

function stringOf(items: Uint8Array | Uint16Array | Uint32Array): Uint8Array {
  const size = items.BYTES_PER_ELEMENT;
  const bytes = new Uint8Array(items.length * size);
  for (let at = 0; at < bytes.length; at++) bytes[at] = items[Math.floor(at / size)] >>> (8 * (size - 1 - (at % size)));
  return bytes;
}

function resultOf(name: string, type: CallType, value: unknown): unknown {
  if (PIXEL_READS.test(name)) return stringOf(value as Uint32Array);
  const one = (item: unknown): unknown =>
    isReal(type) ? float(item as number) : type.base === 'unsigned long' ? (item as number) | 0 : item;
  return typeof value === 'object' && type.base !== 'String'
    ? Array.from(value as number[], one)
    : typeof value === 'number'
      ? one(value)
      : value;
}

const callback =
  (target: PyObject) =>
  (...args: number[]): unknown =>
    fromPython(call(target, ...args));

/** Python had no variable arguments, so `addtopup` took one whether the entries needed it or not. */
function menuArguments(args: unknown[], textAt: number): unknown[] {
  const count = typeof args[textAt] === 'string' ? argumentFlags(args[textAt]).length : 0;
  return args.slice(0, textAt + 1 + count);
}

/** Python's module laid the rows end to end, and told IRIS GL that s runs along them. That decides which side is lit. */
function surfaceArguments([sKnots, tKnots, rows, ...rest]: unknown[]): unknown[] {
  const isGrid = Array.isArray(rows) && rows.every((row) => Array.isArray(row) && row.length === rows[0].length);
  const points = isGrid ? rows.flat() : [];
  const turned = isGrid ? rows.map((row: unknown[], s) => row.map((_, t) => points[s + t * rows.length])) : rows;
  return [sKnots, tKnots, turned, ...rest];
}

function bind({ name, result, parameters }: CallDescription): PyObject {
  const run = (gl as unknown as Record<string, Implementation>)[name];
  const inputs = parameters.filter(({ role }) => role === 'in');
  const outputs = [
    ...(result.base === 'void' || result.role === 'len' ? [] : [result]),
    ...parameters.filter(({ role }) => role === 'out'),
  ];
  const isPlain = inputs.every(({ dimensions }) => dimensions.length === 0);
  const fewest = isPlain || inputs.length > 1 ? inputs.length : 1;
  const takesMenu = /^(def|addto)pup$/.test(name);
  // An array may be spelt out, as in v2f(x, y).
  const takesOneArray = inputs.length === 1 && !isPlain;
  const toArgument = (arg: PyObject, at: number): unknown => {
    const value = fromPython(arg);
    const type = inputs[at];
    if (typeof value === 'number') return value;
    if (isPython(value) && Sk.builtin.checkCallable(value)) return callback(value);
    const isData =
      typeof value === 'string' &&
      (type?.dimensions.length > 0 || /rect$/.test(name)) &&
      type.base !== 'char' &&
      !isReal(type);
    return isData ? itemsOf(value, STREAMS.test(name) ? 1 : itemBytes(type)) : value;
  };

  return rawFunction(name, (...given) => {
    let args = spread(given, fewest).map(toArgument);
    if (takesMenu) args = menuArguments(args, inputs.length - 2);
    if (name === 'nurbssurface') args = surfaceArguments(args);
    if (takesOneArray && args.length > 1) args = [args];
    let returned: unknown;
    try {
      returned = run(...args);
    } catch (error) {
      if (!(error instanceof gl.GLError)) throw error;
      if (/needs a window/.test(error.message)) throw exception('RuntimeError', error.message);
      if (/^\w+\(\) (needs|takes) /.test(error.message)) throw exception('TypeError', error.message);
      // IRIS GL complained and went on.
      warnOnce(name, error.message);
      return outputs.length > 1 ? tuple(outputs.map(() => 0)) : outputs.length === 1 ? 0 : undefined;
    }
    if (returned === undefined || outputs.length === 0) return returned;
    return outputs.length === 1
      ? resultOf(name, outputs[0], returned)
      : tuple(outputs.map((type, at) => resultOf(name, type, (returned as unknown[])[at])));
  });
}

export function glModule(): Record<string, PyObject> {
  const bound = Object.fromEntries([...CALLS.values()].map((description) => [description.name, bind(description)]));
  return { ...bound, select: bound.gselect };
}
