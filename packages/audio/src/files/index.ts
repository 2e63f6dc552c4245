import { aiffLayout, encodeAiff } from './aiff.ts';
import { auLayout, encodeAu } from './au.ts';
import { tagAt } from './chunks.ts';
import { checkShape, readSamples, type Sound, SoundError } from './sound.ts';
import { encodeWav, wavLayout } from './wav.ts';

export type SoundFormat = 'au' | 'aiff' | 'aifc' | 'wav';

const LAYOUTS = { au: auLayout, aiff: aiffLayout, aifc: aiffLayout, wav: wavLayout };

/** Which kind of sound file some bytes start as, if any. */
export function soundFormatOf(bytes: Uint8Array): SoundFormat | undefined {
  const [first, form] = [tagAt(bytes, 0), tagAt(bytes, 8)];
  if (first === '.snd' || first === 'dns.') return 'au';
  if (first === 'FORM' && (form === 'AIFF' || form === 'AIFC')) return form === 'AIFF' ? 'aiff' : 'aifc';
  return (first === 'RIFF' || first === 'RIFX') && form === 'WAVE' ? 'wav' : undefined;
}

/**
 * Reads an .au, AIFF, AIFF-C or WAV file.
 *
 * @example const { rate, channels, samples } = decodeSound(readFileSync('gong.au'));
 */
export function decodeSound(bytes: Uint8Array): Sound {
  const format = soundFormatOf(bytes);
  if (!format)
    throw new SoundError(
      bytes.length < 12
        ? `the file is truncated: it has ${bytes.length} bytes.`
        : 'this is not an .au, AIFF or WAV file.',
    );
  return readSamples(bytes, LAYOUTS[format](bytes));
}

/** Makes a sound file, in the sound's own encoding. */
export function encodeSound(sound: Sound, format: SoundFormat): Uint8Array<ArrayBuffer> {
  checkShape(sound);
  const { samples, channels } = sound;
  if (samples.length % channels !== 0)
    throw new SoundError(`${samples.length} samples are not whole frames of ${channels} channels.`);
  if (!Object.hasOwn(LAYOUTS, format))
    throw new SoundError(`the format is "${format}", but must be au, aiff, aifc or wav.`);
  if (format === 'au') return encodeAu(sound);
  return format === 'wav' ? encodeWav(sound) : encodeAiff(sound, format === 'aifc');
}
