// PNG to and from images, with 16-bit values kept.
import {
  CM_DITHERED,
  CM_SCREEN,
  fromPixels,
  fullScaleOf,
  type Image,
  ImageError,
  MAX_SAMPLES,
  toPixels,
} from '@retro-sgi/image';
import { encode } from 'fast-png';
import { PNG } from 'pngjs';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const HEADER_END = 33;
/** How many channels each of PNG's colour types becomes, at the least. */
const CHANNELS: Record<number, number> = { 0: 1, 2: 3, 3: 3, 4: 4, 6: 4 };

export const isPng = (bytes: Buffer): boolean => bytes.subarray(0, SIGNATURE.length).equals(SIGNATURE);

export function decodePng(bytes: Buffer): Image {
  if (bytes.length < HEADER_END) throw new ImageError('the PNG file is truncated.');
  const [xsize, ysize, depth, colourType] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20), bytes[24], bytes[25]];
  if (Math.max(xsize, ysize) > 0xffff || xsize * ysize * (CHANNELS[colourType] ?? 1) > MAX_SAMPLES) {
    throw new ImageError(`the size is ${xsize} x ${ysize}, which is over the limit of 65535 a side and 2^28 samples.`);
  }
  let png: ReturnType<typeof PNG.sync.read>;
  try {
    png = PNG.sync.read(bytes, { skipRescale: depth === 16 });
  } catch (error) {
    throw new ImageError(`the PNG file is truncated or damaged (${(error as Error).message}).`);
  }
  // Few programs read an SGI file of grey and alpha, so that becomes RGBA.
  const channels = png.alpha ? [0, 1, 2, 3] : png.color ? [0, 1, 2] : [0];
  const data = new (depth === 16 ? Uint16Array : Uint8Array)(xsize * ysize * channels.length);
  let index = 0;
  for (const channel of channels) {
    for (let y = ysize - 1; y >= 0; y--)
      for (let x = 0; x < xsize; x++) data[index++] = png.data[4 * (y * xsize + x) + channel];
  }
  return { xsize, ysize, zsize: channels.length, data };
}

export function encodePng(source: Image): Uint8Array {
  const { xsize: width, ysize: height } = source;
  const isMapped = source.zsize === 1 && (source.colormap === CM_DITHERED || source.colormap === CM_SCREEN);
  const image = isMapped ? fromPixels(toPixels(source), width, height) : source;
  const channels = Math.min(image.zsize, 4);
  const full = fullScaleOf(image);
  const depth = full > 255 ? 16 : 8;
  const data = new (depth === 16 ? Uint16Array : Uint8Array)(width * height * channels);
  const scale = (2 ** depth - 1) / full;
  let index = 0;
  for (let channel = 0; channel < channels; channel++) {
    for (let y = height - 1; y >= 0; y--) {
      for (let x = 0; x < width; x++)
        data[channels * (y * width + x) + channel] = Math.round(scale * image.data[index++]);
    }
  }
  return encode({ width, height, channels, depth, data });
}
