// Strings of samples. They are signed, with the high byte first, as on an IRIS.
import { toBytes } from '../runtime/values.ts';

export function readSamples(data: string, width: number): Int32Array {
  if (![1, 2, 3, 4].includes(width)) throw new Error('Size should be 1, 2, 3 or 4');
  const bytes = toBytes(data);
  return new Int32Array(Math.floor(bytes.length / width)).map((_, index) => {
    let value = (bytes[index * width] << 24) >> 24;
    for (let at = 1; at < width; at++) value = (value << 8) | bytes[index * width + at];
    return value;
  });
}

/** What does not fit loses its high bits. */
export function writeSamples(samples: ArrayLike<number>, width: number): Uint8Array {
  return new Uint8Array(samples.length * width).map(
    (_, at) => samples[Math.floor(at / width)] >> (8 * (width - 1 - (at % width))),
  );
}

export const rescale = (samples: ArrayLike<number>, from: number, to: number): Int32Array =>
  Int32Array.from(samples, (value) => (value << (32 - 8 * from)) >> (32 - 8 * to));
