// With no prefix, structures are those of an IRIS: big-endian, and aligned.

import { toLatin1 } from '@retro-sgi/gutil/text';
import { exceptionClass, functions, rawFunction } from '../runtime/natives.ts';
import type { PyObject } from '../runtime/skulpt.js';
import { float, fromPython, toBytes, tuple } from '../runtime/values.ts';

const TYPES = {
  b: 'Int8',
  B: 'Uint8',
  h: 'Int16',
  H: 'Uint16',
  i: 'Int32',
  I: 'Uint32',
  l: 'Int32',
  L: 'Uint32',
  f: 'Float32',
  d: 'Float64',
} as const;
const MAX_BYTES = 2 ** 26;

interface Field {
  readonly type: (typeof TYPES)[keyof typeof TYPES] | undefined;
  readonly at: number;
  readonly size: number;
}

function layout(format: string): { fields: Field[]; size: number; isLittle: boolean } {
  const fields: Field[] = [];
  let end = 0;
  for (const [, digits, letter] of format.replace(/^[@=<>!]/, '').matchAll(/(\d*)(\S)/g)) {
    const type = TYPES[letter as keyof typeof TYPES] as Field['type'];
    if (!type && !'xcs'.includes(letter)) throw new Error('bad char in struct format');
    const count = digits === '' ? 1 : Number(digits);
    const size = type ? Number(/\d+/.exec(type)) / 8 : letter === 'c' ? 1 : count;
    if (type && !/^[=<>!]/.test(format)) end = Math.ceil(end / size) * size;
    if (end + count > MAX_BYTES) throw new Error('the structure is too large');
    for (let item = 0; item < ('xs'.includes(letter) ? 1 : count); item++, end += size)
      if (letter !== 'x') fields.push({ type, at: end, size });
  }
  return { fields, size: end, isLittle: format.startsWith('<') };
}

function pack(format: unknown, ...values: unknown[]): Uint8Array {
  const { fields, size, isLittle } = layout(String(format));
  if (values.length !== fields.length)
    throw new Error(`the format needs ${fields.length} values, but got ${values.length}`);
  const bytes = new Uint8Array(size);
  for (const [index, { type, at, size: room }] of fields.entries()) {
    const value = values[index];
    if (typeof value !== (type ? 'number' : 'string')) throw new Error(`value ${index + 1} does not suit the format`);
    if (type) new DataView(bytes.buffer)[`set${type}`](at, value as number, isLittle);
    else bytes.set(toBytes(value).subarray(0, room), at);
  }
  return bytes;
}

function unpack(format: string, data: string): PyObject {
  const { fields, size, isLittle } = layout(format);
  if (data.length !== size) throw new Error(`the format needs ${size} bytes, but got ${data.length}`);
  const bytes = toBytes(data);
  const view = new DataView(bytes.buffer);
  return tuple(
    fields.map(({ type, at, size: room }) => {
      if (!type) return toLatin1(bytes.subarray(at, at + room));
      const value = view[`get${type}`](at, isLittle);
      return type.startsWith('Float') ? float(value) : value;
    }),
  );
}

export function structModule(): Record<string, PyObject> {
  const error = exceptionClass('struct.error');
  return {
    error,
    pack: rawFunction('pack', (...args) => pack(...(args.map(fromPython) as [unknown])), error),
    ...functions({ 'unpack ss': unpack, 'calcsize s': (format: string) => layout(format).size }, error),
  };
}
