import { soundFormatOf } from '@retro-sgi/audio';
import { usageError } from '../errors.ts';
import { readInput, writeOutput } from '../user-files.ts';
import { convertImage, isImage } from './image.ts';
import { convertSoundFile } from './sound.ts';

/** `sgi convert`. The input's format is found from its content, and the output's from its name. */
export function convert(words: readonly string[]): number {
  const option = words.find((word) => /^--?[a-z]/.test(word));
  if (option) throw usageError(`convert does not take "${option}".`);
  if (words.length !== 2) throw usageError('convert needs two files: the input and the output.');
  const [input, output] = words;
  const converted = readInput(input, (bytes) => {
    if (isImage(bytes)) return convertImage(bytes, output);
    if (soundFormatOf(bytes)) return convertSoundFile(bytes, output);
    throw new Error(
      bytes.length === 0 ? 'the file is empty' : 'this is not an SGI image, nor a PNG, .au, AIFF or WAV file',
    );
  });
  writeOutput(output, converted);
  return 0;
}
