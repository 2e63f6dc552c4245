import { CODECS, type Codec, quantise, viewOf } from '../codecs.ts';

export type Encoding = keyof typeof CODECS;

export interface Sound {
  /** Frames a second. */
  readonly rate: number;
  readonly channels: number;
  /** How a file keeps the samples. */
  readonly encoding: Encoding;
  /** Interleaved and signed, on the scale of the encoding: 16 bits for u-LAW and A-law, and -1 to 1 for floats. */
  readonly samples: Int8Array | Int16Array | Int32Array | Float32Array | Float64Array;
}

/** A sound file that cannot be read or written. The message names the cause. */
export class SoundError extends Error {
  override readonly name = 'SoundError';
}

/** Where a file has its samples, and how. */
export interface Layout extends Omit<Sound, 'samples'> {
  readonly start: number;
  /** Missing where the writer did not know it. */
  readonly length: number | undefined;
  readonly littleEndian: boolean;
  /** For a file that differs from the encoding's usual form. */
  readonly codec?: Codec;
}

const ARRAYS = {
  pcm8: Int8Array,
  pcm16: Int16Array,
  pcm24: Int32Array,
  pcm32: Int32Array,
  float32: Float32Array,
  float64: Float64Array,
  ulaw: Int16Array,
  alaw: Int16Array,
};
const MAX_CHANNELS = 64;
const MAX_RATE = 10_000_000;

export function checkShape({ rate, channels }: Pick<Sound, 'rate' | 'channels'>): void {
  if (!(rate >= 1 && rate <= MAX_RATE)) throw new SoundError(`the rate is ${rate}, but must be from 1 to ${MAX_RATE}.`);
  if (!(Number.isInteger(channels) && channels >= 1 && channels <= MAX_CHANNELS)) {
    throw new SoundError(`there are ${channels} channels, but must be from 1 to ${MAX_CHANNELS}.`);
  }
}

export function needBytes(bytes: Uint8Array, needed: number, what: string): void {
  if (bytes.length < needed)
    throw new SoundError(`the file is truncated: it has ${bytes.length} bytes, but its ${what} ends at ${needed}.`);
}

export function pcmOf(bits: number): Encoding {
  const encoding = (['pcm8', 'pcm16', 'pcm24', 'pcm32'] as const)[Math.ceil(bits / 8) - 1];
  if (!encoding) throw new SoundError(`a sample has ${bits} bits, but must have from 1 to 32.`);
  return encoding;
}

export function readSamples(bytes: Uint8Array, layout: Layout): Sound {
  checkShape(layout);
  const { rate, channels, encoding, start, littleEndian, codec = CODECS[encoding] } = layout;
  needBytes(bytes, start + (layout.length ?? 0), 'sound');
  const frames = Math.floor((layout.length ?? bytes.length - start) / (codec.bytes * channels));
  const samples = new ARRAYS[encoding](frames * channels);
  const view = viewOf(bytes);
  for (let index = 0; index < samples.length; index++)
    samples[index] = codec.get(view, start + index * codec.bytes, littleEndian);
  return { rate, channels, encoding, samples };
}

export function sampleBytes({ samples, encoding }: Sound, littleEndian: boolean, codec = CODECS[encoding]): Uint8Array {
  const view = new DataView(new ArrayBuffer(samples.length * codec.bytes));
  for (let index = 0; index < samples.length; index++)
    codec.set(view, index * codec.bytes, samples[index], littleEndian);
  return new Uint8Array(view.buffer);
}

/**
 * Gives a sound another encoding, rounding where that has fewer bits.
 *
 * @example const { samples } = convertSound(decodeSound(bytes), 'float32');
 */
export function convertSound(sound: Sound, encoding: Encoding): Sound {
  if (encoding === sound.encoding) return sound;
  const samples = new ARRAYS[encoding](sound.samples.length);
  const { fullScale } = CODECS[sound.encoding];
  for (let index = 0; index < samples.length; index++)
    samples[index] = quantise(CODECS[encoding], sound.samples[index] / fullScale);
  return { ...sound, encoding, samples };
}
