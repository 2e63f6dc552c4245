// An image in memory, and the colours that its values stand for.
import { defaultMapColour, type Numbers } from '@retro-sgi/gutil';
import { ImageError } from './error.ts';
import { CM_DITHERED, CM_SCREEN, checkShape, type Sizes } from './header.ts';

export interface Image extends Sizes {
  /** One channel after another, each bottom row first. The kind of array gives the bytes a value. */
  readonly data: Uint8Array | Uint16Array;
  /** The least and greatest value, as the header has them. The defaults are the whole range of `data`'s kind. */
  readonly min?: number;
  readonly max?: number;
  /** True where `max` is known to be merely the brightest value, and says nothing of the depth. */
  readonly maxIsMeasured?: boolean;
  readonly name?: string;
  /** One of the CM_ kinds. The default is CM_NORMAL. */
  readonly colormap?: number;
}

export function checkImage(image: Image): void {
  const { xsize, ysize, zsize, data } = image;
  checkShape(data.BYTES_PER_ELEMENT, image);
  if (data.length !== xsize * ysize * zsize) {
    throw new ImageError(
      `an image of ${xsize} x ${ysize} x ${zsize} needs ${xsize * ysize * zsize} values, but has ${data.length}.`,
    );
  }
}

/** Whether a maximum looks like a number of bits, all set. */
export const namesDepth = (max: number): boolean => max > 0 && (max & (max + 1)) === 0;

/**
 * The value that means full brightness. The format says it is `max`, but many files merely record their brightest
 * value there, or a wrong one. So `max` counts only if it is 2^k - 1 and no value exceeds it. Otherwise it is 255,
 * or 65535 if a value or `max` needs two bytes.
 */
export function fullScaleOf({ data, max = 0, maxIsMeasured }: Image): number {
  const limit = 256 ** data.BYTES_PER_ELEMENT - 1;
  if (max >= limit || (max === 0 && limit === 255)) return limit;
  let brightest = 0;
  for (let index = 0; index < data.length; index++) brightest = Math.max(brightest, data[index]);
  if (namesDepth(max) && brightest <= max && !maxIsMeasured) return max;
  return Math.max(max, brightest) <= 255 ? 255 : limit;
}

function ditheredColour(value: number): number {
  const level = (step: number, steps: number): number => Math.round((255 * step) / steps);
  return level(value & 7, 7) | (level((value >> 3) & 7, 7) << 8) | (level((value >> 6) & 3, 3) << 16);
}

/**
 * The picture as 0xAABBGGRR words, bottom row first, as `lrectwrite` takes them. Two channels are grey and alpha, and
 * any after the fourth are left out. Colour indices go through the default map of an IRIS.
 *
 * @example gl.lrectwrite(0, 0, image.xsize - 1, image.ysize - 1, toPixels(image));
 */
export function toPixels(image: Image): Uint32Array<ArrayBuffer> {
  checkImage(image);
  const { xsize, ysize, zsize, data, colormap } = image;
  const count = xsize * ysize;
  const pixels = new Uint32Array(count);
  if (zsize === 1 && (colormap === CM_DITHERED || colormap === CM_SCREEN)) {
    const colourOf = colormap === CM_SCREEN ? defaultMapColour : ditheredColour;
    for (let index = 0; index < count; index++) pixels[index] = 0xff000000 | colourOf(data[index]);
    return pixels;
  }
  const full = fullScaleOf(image);
  const bytes = Uint8Array.from({ length: full + 1 }, (_, value) => Math.round((255 * value) / full));
  const [green, blue, alpha] = zsize < 3 ? [0, 0, count] : [count, 2 * count, 3 * count];
  for (let index = 0; index < count; index++) {
    const opacity = alpha < data.length ? bytes[data[alpha + index]] : 255;
    pixels[index] =
      bytes[data[index]] | (bytes[data[green + index]] << 8) | (bytes[data[blue + index]] << 16) | (opacity << 24);
  }
  return pixels;
}

/** Makes an image of 3 or 4 channels from 0xAABBGGRR words, bottom row first. */
export function fromPixels(pixels: Numbers, xsize: number, ysize: number, zsize: 3 | 4 = 3): Image {
  checkShape(1, { xsize, ysize, zsize });
  const count = xsize * ysize;
  if (pixels.length < count)
    throw new ImageError(`a picture of ${xsize} x ${ysize} needs ${count} pixels, but has ${pixels.length}.`);
  const data = new Uint8Array(count * zsize);
  for (let z = 0; z < zsize; z++)
    for (let index = 0; index < count; index++) data[z * count + index] = pixels[index] >>> (8 * z);
  return { xsize, ysize, zsize, data };
}
