// The colour map of an IRIS desktop. IRIS GL starts with it, and pictures of colour indices are read through it.

const MUTED = [0x555555, 0x7171c6, 0x71c671, 0x388e8e, 0xc67171, 0x8e388e, 0x8e8e38, 0xaaaaaa];
const GREYS_START = 32;
const GREY_COUNT = 24;
const CUBE_START = 56;
const REDS = 5;
const GREENS = 8;
const BLUES = 5;

const level = (step: number, steps: number): number => Math.floor((step * 255) / steps);

/**
 * An entry of the default map, as 0xBBGGRR: 8 primaries, 8 muted colours, 24 greys from 32, and from 56 a cube of
 * 5 reds, 8 greens and 5 blues. The others are black.
 *
 * @example defaultMapColour(1); // 0x0000ff, red
 */
export function defaultMapColour(index: number): number {
  if (index < 8) return (index & 1 ? 0xff : 0) | (index & 2 ? 0xff00 : 0) | (index & 4 ? 0xff0000 : 0);
  if (index < 16) return MUTED[index - 8];
  if (index < GREYS_START || index > 255) return 0;
  if (index < CUBE_START) return level(index - GREYS_START + 1, GREY_COUNT + 1) * 0x010101;
  const cell = index - CUBE_START;
  const red = level(Math.floor(cell / GREENS) % REDS, REDS - 1);
  const blue = level(Math.floor(cell / (GREENS * REDS)), BLUES - 1);
  return red | (level(cell % GREENS, GREENS - 1) << 8) | (blue << 16);
}

/**
 * The entry of the default map's greys or cube that is nearest to a colour of bytes. To dither, vary `threshold`
 * from pixel to pixel, between 0 and 1.
 */
export function defaultMapIndex(red: number, green: number, blue: number, threshold = 0.5): number {
  const step = (value: number, steps: number): number =>
    Math.min(Math.max(Math.floor((value * steps) / 255 + threshold), 0), steps);
  if (red !== green || green !== blue) {
    return CUBE_START + step(green, GREENS - 1) + GREENS * (step(red, REDS - 1) + REDS * step(blue, BLUES - 1));
  }
  const grey = step(red, GREY_COUNT + 1);
  if (grey === 0) return 0;
  return grey > GREY_COUNT ? 7 : GREYS_START + grey - 1;
}
