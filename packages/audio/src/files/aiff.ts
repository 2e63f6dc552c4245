import { CODECS, UNSIGNED_8, viewOf } from '../codecs.ts';
import { chunk, type Field, findChunk, tagAt } from './chunks.ts';
import { type Encoding, type Layout, pcmOf, type Sound, SoundError, sampleBytes } from './sound.ts';

const COMPRESSIONS: Partial<Record<Encoding, string>> = {
  ulaw: 'ulaw',
  alaw: 'alaw',
  float32: 'fl32',
  float64: 'fl64',
};
const LINEAR = ['none', 'twos', 'sowt', 'in24', 'in32', 'raw '];
const AIFC_VERSION = 0xa2805140;
/** The rate is an 80-bit float. */
const EXPONENT_BIAS = 16383;

export function aiffLayout(bytes: Uint8Array): Layout {
  const view = viewOf(bytes);
  const isAifc = tagAt(bytes, 8) === 'AIFC';
  const { start } = findChunk(bytes, 'COMM', isAifc ? 22 : 18, false);
  const [channels, frames] = [view.getUint16(start), view.getUint32(start + 2)];
  const rate = Number(view.getBigUint64(start + 10)) * 2 ** (view.getUint16(start + 8) - EXPONENT_BIAS - 63);
  const compression = isAifc ? tagAt(bytes, start + 18).toLowerCase() : 'none';
  const encoding = LINEAR.includes(compression)
    ? pcmOf(view.getUint16(start + 6))
    : (Object.keys(COMPRESSIONS) as Encoding[]).find((name) => COMPRESSIONS[name] === compression);
  if (!encoding)
    throw new SoundError(
      `the compression is ${JSON.stringify(compression)}; only linear, float, u-LAW and A-law samples can be read.`,
    );
  const data = frames > 0 ? findChunk(bytes, 'SSND', 8, false) : undefined;
  const length = frames * channels * CODECS[encoding].bytes;
  const offset = data ? 8 + view.getUint32(data.start) : 0;
  if (data && offset + length > data.length)
    throw new SoundError(`the file is truncated: its "SSND" chunk is too short for ${frames} frames.`);
  const codec = compression === 'raw ' && encoding === 'pcm8' ? UNSIGNED_8 : undefined;
  return {
    rate,
    channels,
    encoding,
    start: (data?.start ?? 0) + offset,
    length,
    littleEndian: compression === 'sowt',
    codec,
  };
}

/** What plain AIFF cannot hold is written as AIFF-C regardless. */
export function encodeAiff(sound: Sound, asAifc: boolean): Uint8Array<ArrayBuffer> {
  const { rate, channels, encoding, samples } = sound;
  const compression = COMPRESSIONS[encoding] ?? (asAifc ? 'NONE' : undefined);
  const exponent = Math.floor(Math.log2(rate));
  const mantissa = rate * 2 ** (31 - exponent);
  const bits = encoding.endsWith('law') ? 16 : 8 * CODECS[encoding].bytes;
  const common: Field[] = [
    [2, channels],
    [4, samples.length / channels],
    [2, bits],
    [2, EXPONENT_BIAS + exponent],
    [4, mantissa],
    [4, (mantissa % 1) * 2 ** 32],
  ];
  const description = compression
    ? ['AIFC', chunk('FVER', [[4, AIFC_VERSION]], false), chunk('COMM', [...common, compression, [2, 0]], false)]
    : ['AIFF', chunk('COMM', common, false)];
  return chunk('FORM', [...description, chunk('SSND', [[4, 0], [4, 0], sampleBytes(sound, false)], false)], false);
}
