import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { decodeImage, encodeImage, type Image, ImageError, isSgiImage, writePostScript } from '@retro-sgi/image';
import { reasonOf, UserError, usageError } from '../errors.ts';
import { writeWhole } from '../write-whole.ts';
import { decodePng, encodePng, isPng } from './png.ts';

type Encoder = (image: Image) => Uint8Array;

function postScript(encapsulated: boolean): Encoder {
  return (image) => {
    const chunks: Uint8Array[] = [];
    writePostScript({ write: (bytes) => chunks.push(bytes) }, image, { encapsulated });
    return Buffer.concat(chunks);
  };
}

const ENCODERS: [extension: RegExp, encoder: Encoder][] = [
  [/^\.png$/i, encodePng],
  [/^\.ps$/i, postScript(false)],
  [/^\.eps$/i, postScript(true)],
  [/^\.(rgba?|bw|sgi|inta?|la)$/i, encodeImage],
];
const OTHER_FORMATS = /^\.(jpe?g|gif|tiff?|bmp|webp|avif|tga|p[bgpna]m|pdf|svg|ico)$/i;

const causeOf = (error: unknown): string => (error instanceof ImageError ? error.message : `${reasonOf(error)}.`);

function readImage(path: string): { image: Image; opposite: Encoder } {
  try {
    const bytes = readFileSync(path);
    if (isSgiImage(bytes)) return { image: decodeImage(bytes), opposite: encodePng };
    if (isPng(bytes)) return { image: decodePng(bytes), opposite: encodeImage };
    throw new ImageError(bytes.length === 0 ? 'the file is empty.' : 'this is neither an SGI image nor a PNG file.');
  } catch (error) {
    throw new UserError(`cannot read ${path}: ${causeOf(error)}`);
  }
}

/** `sgi convert`. The input's format is found from its content, and the output's from its name. */
export function convert(words: readonly string[]): number {
  const option = words.find((word) => /^--?[a-z]/.test(word));
  if (option) throw usageError(`convert does not take "${option}".`);
  if (words.length !== 2) throw usageError('convert needs two files: the input and the output.');
  const [input, output] = words;
  if (OTHER_FORMATS.test(extname(output))) throw usageError(`cannot write ${output}: use .png, .rgb, .ps or .eps.`);

  const { image, opposite } = readImage(input);
  const encode = ENCODERS.find(([extension]) => extension.test(extname(output)))?.[1] ?? opposite;
  try {
    writeWhole(output, encode(image));
  } catch (error) {
    throw new UserError(`cannot write ${output}: ${causeOf(error)}`);
  }
  return 0;
}
