// The tagged chunks of which WAV and AIFF files are made, and the fields of headers.
import { viewOf } from '../codecs.ts';
import { needBytes, SoundError } from './sound.ts';

export interface Chunk {
  readonly start: number;
  readonly length: number;
}

/** Text, bytes, or a number with its count of bytes. */
export type Field = string | Uint8Array | readonly [count: 2 | 4, value: number];

export const tagAt = (bytes: Uint8Array, at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));

/** Finds a chunk that has at least some bytes. Chunks after it may be damaged. */
export function findChunk(bytes: Uint8Array, tag: string, least: number, littleEndian: boolean): Chunk {
  const view = viewOf(bytes);
  for (let at = 12; at + 8 <= bytes.length; ) {
    const chunk = { start: at + 8, length: view.getUint32(at + 4, littleEndian) };
    if (tagAt(bytes, at) === tag) {
      if (chunk.length < least)
        throw new SoundError(`the "${tag}" chunk has ${chunk.length} bytes, but needs ${least}.`);
      needBytes(bytes, chunk.start + least, `"${tag}" chunk`);
      return chunk;
    }
    at = chunk.start + chunk.length + (chunk.length % 2);
  }
  throw new SoundError(`the file is truncated or damaged: it has no "${tag}" chunk.`);
}

export function join(fields: readonly Field[], littleEndian: boolean): Uint8Array<ArrayBuffer> {
  const parts = fields.map((field) => {
    if (typeof field === 'string') return new TextEncoder().encode(field);
    if (field instanceof Uint8Array) return field;
    const part = Uint8Array.from({ length: field[0] }, (_, index) => field[1] >>> (8 * index));
    return littleEndian ? part : part.reverse();
  });
  const bytes = new Uint8Array(parts.reduce((total, { length }) => total + length, 0));
  parts.reduce((at, part) => {
    bytes.set(part, at);
    return at + part.length;
  }, 0);
  return bytes;
}

export function chunk(tag: string, fields: readonly Field[], littleEndian: boolean): Uint8Array<ArrayBuffer> {
  const content = join(fields, littleEndian);
  return join([tag, [4, content.length], content, new Uint8Array(content.length % 2)], littleEndian);
}
