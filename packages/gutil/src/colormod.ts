// Colour models. Every component runs from 0 to 1, hue too: red is 0, green 1/3 and blue 2/3.
import { GutilError } from './error.ts';
import { type Triple, truncatedByte } from './numbers.ts';

export const COLORSYS_RGB = 1;
export const COLORSYS_CMY = 2;
export const COLORSYS_HSV = 3;
export const COLORSYS_HLS = 4;
export const COLORSYS_YIQ = 5;

/** The colour of a hue whose strongest and weakest channels are given. Hue wraps round. */
function fromHue(hue: number, most: number, least: number): Triple {
  const sixths = 6 * (hue - Math.floor(hue));
  const channel = (centre: number): number => {
    const distance = Math.min(Math.abs(sixths - centre), 6 - Math.abs(sixths - centre));
    return distance <= 1 ? most : least + (most - least) * Math.max(0, 2 - distance);
  };
  return most === least ? [most, most, most] : [channel(0), channel(2), channel(4)];
}

/** A grey has hue 0. */
function hueOf(r: number, g: number, b: number): number {
  const most = Math.max(r, g, b);
  const range = most - Math.min(r, g, b);
  if (range === 0) return 0;
  if (most === r) return ((g - b) / range / 6 + (g < b ? 1 : 0)) % 1;
  return (most === g ? 2 + (b - r) / range : 4 + (r - g) / range) / 6;
}

/** Copies a colour. */
export function rgb_to_rgb(r: number, g: number, b: number): Triple {
  return [r, g, b];
}

/** From bytes. */
export function irgb_to_rgb(r: number, g: number, b: number): Triple {
  return [r / 255, g / 255, b / 255];
}

/** To bytes, truncating: 0.5 gives 127. */
export function rgb_to_irgb(r: number, g: number, b: number): Triple {
  return [truncatedByte(r), truncatedByte(g), truncatedByte(b)];
}

/** To cyan, magenta and yellow. */
export function rgb_to_cmy(r: number, g: number, b: number): Triple {
  return [1 - r, 1 - g, 1 - b];
}

/** From cyan, magenta and yellow. */
export const cmy_to_rgb: (c: number, m: number, y: number) => Triple = rgb_to_cmy;

/** From hue, saturation and value. */
export function hsv_to_rgb(h: number, s: number, v: number): Triple {
  return fromHue(h, v, v * (1 - s));
}

/**
 * To hue, saturation and value.
 *
 * @example const [h, s, v] = rgb_to_hsv(0, 1, 0); // 1/3, 1, 1
 */
export function rgb_to_hsv(r: number, g: number, b: number): Triple {
  const most = Math.max(r, g, b);
  return [hueOf(r, g, b), most === 0 ? 0 : (most - Math.min(r, g, b)) / most, most];
}

/** Brightness is another name for value. */
export const hsb_to_rgb = hsv_to_rgb;
/** Brightness is another name for value. */
export const rgb_to_hsb = rgb_to_hsv;

/** From hue, lightness and saturation. */
export function hls_to_rgb(h: number, l: number, s: number): Triple {
  const spread = s * Math.min(l, 1 - l);
  return fromHue(h, l + spread, l - spread);
}

/** To hue, lightness and saturation. */
export function rgb_to_hls(r: number, g: number, b: number): Triple {
  const most = Math.max(r, g, b);
  const least = Math.min(r, g, b);
  const room = Math.min(most + least, 1 - most + (1 - least));
  return [hueOf(r, g, b), (most + least) / 2, room === 0 ? 0 : (most - least) / room];
}

/** From NTSC's luma and chroma. Nothing is clamped. */
export function yiq_to_rgb(y: number, i: number, q: number): Triple {
  return [y + 0.948262 * i + 0.624013 * q, y - 0.276066 * i - 0.63981 * q, y - 1.10545 * i + 1.72986 * q];
}

/** To NTSC's luma and chroma. I and Q may be negative. */
export function rgb_to_yiq(r: number, g: number, b: number): Triple {
  return [0.3 * r + 0.59 * g + 0.11 * b, 0.6 * r - 0.28 * g - 0.32 * b, 0.21 * r - 0.52 * g + 0.31 * b];
}

/** The colour of the opposite hue, with the same saturation and value. */
export function rgbcomplement(r: number, g: number, b: number): Triple {
  const sum = Math.max(r, g, b) + Math.min(r, g, b);
  return [sum - r, sum - g, sum - b];
}

const TO_RGB = [rgb_to_rgb, cmy_to_rgb, hsv_to_rgb, hls_to_rgb, yiq_to_rgb];
const FROM_RGB = [rgb_to_rgb, rgb_to_cmy, rgb_to_hsv, rgb_to_hls, rgb_to_yiq];
let currentSystem = COLORSYS_RGB;

/** Chooses the model of `torgb` and `fromrgb`. */
export function setcolorsys(system: number): void {
  if (!TO_RGB[system - 1]) {
    throw new GutilError('setcolorsys', `got ${system} where it takes COLORSYS_RGB, _CMY, _HSV, _HLS or _YIQ.`);
  }
  currentSystem = system;
}

/** Returns the current model. At first it is COLORSYS_RGB. */
export function getcolorsys(): number {
  return currentSystem;
}

/** From the current model. */
export function torgb(first: number, second: number, third: number): Triple {
  return TO_RGB[currentSystem - 1](first, second, third);
}

/** To the current model. */
export function fromrgb(r: number, g: number, b: number): Triple {
  return FROM_RGB[currentSystem - 1](r, g, b);
}
