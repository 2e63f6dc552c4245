import { viewOf } from '../codecs.ts';
import { join } from './chunks.ts';
import { type Encoding, type Layout, needBytes, type Sound, SoundError, sampleBytes } from './sound.ts';

const NUMBERS: Record<Encoding, number> = {
  ulaw: 1,
  pcm8: 2,
  pcm16: 3,
  pcm24: 4,
  pcm32: 5,
  float32: 6,
  float64: 7,
  alaw: 27,
};
const HEADER_BYTES = 24;
const UNKNOWN_LENGTH = 0xffffffff;

export function auLayout(bytes: Uint8Array): Layout {
  needBytes(bytes, HEADER_BYTES, 'header');
  // DEC wrote the same fields backward.
  const littleEndian = bytes[3] === '.'.charCodeAt(0);
  const [start, length, number, rate, channels] = [4, 8, 12, 16, 20].map((at) =>
    viewOf(bytes).getUint32(at, littleEndian),
  );
  const encoding = (Object.keys(NUMBERS) as Encoding[]).find((name) => NUMBERS[name] === number);
  if (!encoding)
    throw new SoundError(`the encoding is ${number}; only linear, float, u-LAW and A-law samples can be read.`);
  if (start < HEADER_BYTES) throw new SoundError(`the header claims ${start} bytes, but needs ${HEADER_BYTES}.`);
  return { rate, channels, encoding, start, length: length === UNKNOWN_LENGTH ? undefined : length, littleEndian };
}

export function encodeAu(sound: Sound): Uint8Array<ArrayBuffer> {
  const data = sampleBytes(sound, false);
  const header = [HEADER_BYTES + 8, data.length, NUMBERS[sound.encoding], Math.round(sound.rate), sound.channels, 0, 0];
  return join(['.snd', ...header.map((value) => [4, value] as const), data], false);
}
