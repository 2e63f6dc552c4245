import { CODECS, UNSIGNED_8, viewOf } from '../codecs.ts';
import { chunk, type Field, findChunk, tagAt } from './chunks.ts';
import { type Encoding, type Layout, pcmOf, type Sound, SoundError, sampleBytes } from './sound.ts';

const PCM = 1;
const EXTENSIBLE = 0xfffe;
const TAGS: Partial<Record<Encoding, number>> = { float32: 3, float64: 3, alaw: 6, ulaw: 7 };
/** Programs that write to a pipe put a huge number for the length. */
const UNKNOWN_LENGTH = 0x7fff0000;

export function wavLayout(bytes: Uint8Array): Layout {
  const littleEndian = tagAt(bytes, 0) === 'RIFF';
  const view = viewOf(bytes);
  const { start } = findChunk(bytes, 'fmt ', 16, littleEndian);
  const [given, channels, bits] = [0, 2, 14].map((at) => view.getUint16(start + at, littleEndian));
  const tag =
    given === EXTENSIBLE ? view.getUint16(findChunk(bytes, 'fmt ', 26, littleEndian).start + 24, littleEndian) : given;
  const encoding =
    tag === PCM
      ? pcmOf(bits)
      : (Object.keys(TAGS) as Encoding[]).find((name) => TAGS[name] === tag && 8 * CODECS[name].bytes === bits);
  if (!encoding)
    throw new SoundError(
      `the format is ${tag}, with ${bits} bits; only linear, float, u-LAW and A-law samples can be read.`,
    );
  const data = findChunk(bytes, 'data', 0, littleEndian);
  return {
    rate: view.getUint32(start + 4, littleEndian),
    channels,
    encoding,
    start: data.start,
    length: data.length >= UNKNOWN_LENGTH ? undefined : data.length,
    littleEndian,
    codec: encoding === 'pcm8' ? UNSIGNED_8 : undefined,
  };
}

export function encodeWav(sound: Sound): Uint8Array<ArrayBuffer> {
  const { channels, encoding, samples } = sound;
  const [rate, { bytes }, tag] = [Math.round(sound.rate), CODECS[encoding], TAGS[encoding] ?? PCM];
  const format: Field[] = [
    [2, tag],
    [2, channels],
    [4, rate],
    [4, rate * channels * bytes],
    [2, channels * bytes],
    [2, 8 * bytes],
  ];
  const description =
    tag === PCM
      ? [chunk('fmt ', format, true)]
      : [chunk('fmt ', [...format, [2, 0]], true), chunk('fact', [[4, samples.length / channels]], true)];
  const data = sampleBytes(sound, true, encoding === 'pcm8' ? UNSIGNED_8 : undefined);
  return chunk('RIFF', ['WAVE', ...description, chunk('data', [data], true)], true);
}
