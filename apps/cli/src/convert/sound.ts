import { extname } from 'node:path';
import { convertSound, decodeSound, encodeSound, type SoundFormat } from '@retro-sgi/audio';
import { usageError } from '../errors.ts';

const FORMATS: Record<string, SoundFormat | undefined> = {
  '.wav': 'wav',
  '.au': 'au',
  '.snd': 'au',
  '.aif': 'aiff',
  '.aiff': 'aiff',
  '.aifc': 'aifc',
};

export function soundFormatFor(path: string): SoundFormat {
  const format = FORMATS[extname(path).toLowerCase()];
  if (!format) throw usageError(`cannot write sound to ${path}: use .wav, .au, .aiff or .aifc.`);
  return format;
}

export function convertSoundFile(bytes: Uint8Array, output: string): Uint8Array {
  const [format, sound] = [soundFormatFor(output), decodeSound(bytes)];
  // Many programs read only linear samples from these two. Nothing is lost by it.
  const expands = sound.encoding.endsWith('law') && (format === 'wav' || format === 'aiff');
  return encodeSound(expands ? convertSound(sound, 'pcm16') : sound, format);
}
