// gamma.c and getapixel.c, which the manual only names. Colour editors use them.
import * as gl from '@retro-sgi/gl';
import { GutilError } from '@retro-sgi/gutil';

/** A browser shows colours already corrected. */
let gamma = 1;

/** Returns the gamma that `gammapcolor` corrects for. It starts at 1. */
export function getgamma(): number {
  return gamma;
}

/** Sets that gamma, for the rest of the run. */
export function setgamma(value: number): void {
  if (!(value > 0)) throw new GutilError('setgamma', `needs a gamma above 0, but got ${value}.`);
  gamma = value;
}

const raised = (byte: number, power: number): number =>
  Math.round(255 * (Math.min(Math.max(byte, 0), 255) / 255) ** power);

/**
 * `mapcolor`, with the components corrected for the gamma.
 *
 * @example gammapcolor(16, 255, 128, 0);
 */
export function gammapcolor(index: number, r: number, g: number, b: number): void {
  gl.mapcolor(index, raised(r, 1 / gamma), raised(g, 1 / gamma), raised(b, 1 / gamma));
}

/** `getmcolor`, with that correction undone. */
export function gamgetmcolor(index: number): [r: number, g: number, b: number] {
  const [r, g, b] = gl.getmcolor(index);
  return [raised(r, gamma), raised(g, gamma), raised(b, gamma)];
}

/** Returns the pixel at a place on the screen. Outside the current window there is only the background, 0. */
export function getapixel(screenX: number, screenY: number): number {
  const [[left, bottom], [width, height]] = [gl.getorigin(), gl.getsize()];
  const [x, y] = [screenX - left, screenY - bottom];
  return x < 0 || y < 0 || x >= width || y >= height ? 0 : gl.lrectread(x, y, x, y)[0];
}
