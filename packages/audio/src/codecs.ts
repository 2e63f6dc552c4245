// How a sample lies in bytes.
import { fromAlaw, fromUlaw, toAlaw, toUlaw } from './g711.ts';

export interface Codec {
  readonly bytes: number;
  /** The magnitude of the most negative value. */
  readonly fullScale: number;
  readonly isFloat?: boolean;
  get(view: DataView, at: number, littleEndian: boolean): number;
  set(view: DataView, at: number, value: number, littleEndian: boolean): void;
}

function plain(kind: 'Int8' | 'Int16' | 'Int32' | 'Float32' | 'Float64'): Codec {
  const bits = Number(kind.replace(/\D+/, ''));
  const isFloat = kind.startsWith('Float');
  const [get, set] = [DataView.prototype[`get${kind}`], DataView.prototype[`set${kind}`]];
  return {
    bytes: bits / 8,
    fullScale: isFloat ? 1 : 2 ** (bits - 1),
    isFloat,
    get: (view, at, littleEndian) => get.call(view, at, littleEndian),
    set: (view, at, value, littleEndian) => set.call(view, at, value, littleEndian),
  };
}

function coded(fullScale: number, decode: (byte: number) => number, encode: (value: number) => number): Codec {
  return {
    bytes: 1,
    fullScale,
    get: (view, at) => decode(view.getUint8(at)),
    set: (view, at, value) => view.setUint8(at, encode(value)),
  };
}

const pcm24: Codec = {
  bytes: 3,
  fullScale: 2 ** 23,
  get: (view, at, littleEndian) =>
    littleEndian
      ? (view.getInt8(at + 2) << 16) | view.getUint16(at, true)
      : (view.getInt8(at) << 16) | view.getUint16(at + 1),
  set(view, at, value, littleEndian) {
    view.setInt8(littleEndian ? at + 2 : at, value >> 16);
    view.setUint16(littleEndian ? at : at + 1, value, littleEndian);
  },
};

export const CODECS = {
  pcm8: plain('Int8'),
  pcm16: plain('Int16'),
  pcm24,
  pcm32: plain('Int32'),
  float32: plain('Float32'),
  float64: plain('Float64'),
  ulaw: coded(2 ** 15, fromUlaw, toUlaw),
  alaw: coded(2 ** 15, fromAlaw, toAlaw),
};

export const UNSIGNED_8 = coded(
  2 ** 7,
  (byte) => byte - 128,
  (value) => value + 128,
);

/** AL's 24 bits, at the low end of 32. */
export const PADDED_24: Codec = {
  ...CODECS.pcm32,
  fullScale: 2 ** 23,
  get: (view, at, littleEndian) => (view.getInt32(at, littleEndian) << 8) >> 8,
};

export const viewOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): DataView =>
  new DataView(buffer, byteOffset, byteLength);

/** A level from -1 to 1 as a value of a codec. */
export function quantise({ fullScale, isFloat }: Codec, level: number): number {
  return isFloat ? level * fullScale : Math.min(Math.max(Math.round(level * fullScale), -fullScale), fullScale - 1);
}
