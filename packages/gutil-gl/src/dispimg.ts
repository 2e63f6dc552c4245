// Images in any display mode. In colour-index mode they are dithered into the default map.
import * as gl from '@retro-sgi/gl';
import { defaultMapColour, defaultMapIndex, GutilError } from '@retro-sgi/gutil';
import { CM_DITHERED, CM_SCREEN, type ImageFile, imageOf, toPixels } from '@retro-sgi/image';
import { colorinit, REALRGB } from './vcolor.ts';

export const BWIMG = 0;
export const RGBIMG = 1;
export const SCREENIMG = 2;

export interface DispImage {
  readonly type: number;
  readonly xsize: number;
  readonly ysize: number;
  /** Bottom row first: colour indices for SCREENIMG, and 0xAABBGGRR otherwise. */
  readonly data: Uint32Array;
}

const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/** Returns BWIMG, RGBIMG or SCREENIMG. */
export function imagetype({ zsize, colormap }: ImageFile): number {
  if (zsize === 1 && colormap === CM_SCREEN) return SCREENIMG;
  return zsize >= 3 || colormap === CM_DITHERED ? RGBIMG : BWIMG;
}

/**
 * Cuts out columns x1 to x2 and rows y1 to y2 of an open image, for `drawimage`. With `show`, it also draws them.
 *
 * @example const picture = makedisprgn(image, 0, image.xsize - 1, 0, image.ysize - 1);
 */
export function makedisprgn(
  file: ImageFile,
  x1: number,
  x2: number,
  y1: number,
  y2: number,
  show: gl.Flag = false,
  xorg = 0,
  yorg = 0,
): DispImage {
  const image = imageOf(file);
  if (!(0 <= x1 && x1 <= x2 && x2 < image.xsize && 0 <= y1 && y1 <= y2 && y2 < image.ysize)) {
    throw new GutilError(
      'makedisprgn',
      `got x ${x1} to ${x2} and y ${y1} to ${y2}, which is no region of a ${image.xsize} x ${image.ysize} image.`,
    );
  }
  const type = imagetype(file);
  const whole = type === SCREENIMG ? image.data : toPixels(image);
  const [xsize, ysize] = [x2 - x1 + 1, y2 - y1 + 1];
  const data = new Uint32Array(xsize * ysize);
  for (let y = y1; y <= y2; y++)
    data.set(whole.subarray(y * image.xsize + x1, y * image.xsize + x2 + 1), (y - y1) * xsize);
  const region = { type, xsize, ysize, data };
  if (show) drawimage(region, xorg, yorg);
  return region;
}

function dithered({ xsize, data }: DispImage): Uint32Array {
  return data.map((pixel, index) => {
    const rank = BAYER[4 * (Math.floor(index / xsize) % 4) + ((index % xsize) % 4)];
    return defaultMapIndex(pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255, (rank + 0.5) / BAYER.length);
  });
}

/** Draws a region with its bottom left corner at a pixel of the viewport. */
export function drawimage(region: DispImage, xorg: number, yorg: number): void {
  const { type, xsize, ysize, data } = region;
  const [left, , bottom] = gl.getviewport();
  const corners = [left + xorg, bottom + yorg, left + xorg + xsize - 1, bottom + yorg + ysize - 1] as const;
  if (colorinit() !== REALRGB) gl.rectwrite(...corners, type === SCREENIMG ? data : dithered(region));
  else gl.lrectwrite(...corners, type === SCREENIMG ? data.map((index) => 0xff000000 | defaultMapColour(index)) : data);
}
