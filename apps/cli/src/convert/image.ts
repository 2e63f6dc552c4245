import { extname } from 'node:path';
import { decodeImage, encodeImage, type Image, isSgiImage, writePostScript } from '@retro-sgi/image';
import { usageError } from '../errors.ts';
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
const OTHER_FORMATS = /^\.(jpe?g|gif|tiff?|bmp|webp|avif|tga|p[bgpna]m|pdf|svg|ico|wav|au|snd|aif[fc]?)$/i;

export const isImage = (bytes: Buffer): boolean => isSgiImage(bytes) || isPng(bytes);

/** With an extension that means nothing, SGI becomes PNG, and PNG becomes SGI. */
export function convertImage(bytes: Buffer, output: string): Uint8Array {
  if (OTHER_FORMATS.test(extname(output)))
    throw usageError(`cannot write a picture to ${output}: use .png, .rgb, .ps or .eps.`);
  const [decode, opposite] = isPng(bytes) ? [decodePng, encodeImage] : [decodeImage, encodePng];
  const encode = ENCODERS.find(([extension]) => extension.test(extname(output)))?.[1] ?? opposite;
  return encode(decode(bytes));
}
