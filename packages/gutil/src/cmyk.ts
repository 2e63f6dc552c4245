import { checkedCount, clampByte, type Numbers, truncatedByte } from './numbers.ts';

export type Coverage = [c: number, m: number, y: number, k: number];

/**
 * Turns a colour of bytes into inks from 0 to 255, with all of its grey in the black. Each ink then passes through
 * `cortab`, if there is one.
 *
 * @example rgb_to_cmyk(128, 128, 128); // [0, 0, 0, 127]
 */
export function rgb_to_cmyk(r: number, g: number, b: number, cortab?: Numbers | null): Coverage {
  const [red, green, blue] = [r, g, b].map((value) => clampByte(Math.trunc(value)));
  const most = Math.max(red, green, blue);
  const inks: Coverage = [most - red, most - green, most - blue, 255 - most];
  if (!cortab) return inks;
  checkedCount('rgb_to_cmyk', 256, cortab);
  return inks.map((ink) => cortab[ink]) as Coverage;
}

/** The same for a colour from 0 to 1. The inks are still whole numbers from 0 to 255. */
export function frgb_to_cmyk(r: number, g: number, b: number): Coverage {
  const [red, green, blue] = [r, g, b].map((value) => Math.min(Math.max(value, 0), 1));
  const most = Math.max(red, green, blue);
  return [most - red, most - green, most - blue, 1 - most].map(truncatedByte) as Coverage;
}
