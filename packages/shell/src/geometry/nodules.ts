import type { Shell } from '../parameters.ts';

/** One group's ridge across the aperture, at some place along the spiral. */
export interface Ridge {
  readonly place: number;
  readonly width: number;
  readonly height: number;
  /** The change of height for a degree along the spiral. */
  readonly rise: number;
}

export type Ridges = (O: number) => Ridge[];

export function ridgesOf(shell: Shell): Ridges {
  const groups = (['', '2', '3'] as const)
    .map((group) => ({
      place: shell[`P${group}`],
      height: shell[`L${group}`],
      width: shell[`W1${group}`],
      length: shell[`W2${group}`],
      period: 360 / shell[`N${group}`],
      offset: group === '' ? 0 : shell[`Off${group}`],
      start: shell[`Nstart${group}`],
    }))
    .filter(
      ({ height, width, length, period }) => height !== 0 && width !== 0 && length !== 0 && Number.isFinite(period),
    );
  return (O) =>
    groups.map(({ place, width, height, length, period, offset, start }) => {
      const distance = O + offset - period * Math.floor((O + offset) / period + 0.5);
      const here = O < start ? 0 : height * Math.exp(-4 * (distance / length) ** 2);
      return { place, width, height: here, rise: (-8 * distance * here) / length ** 2 };
    });
}

export const shareAt = ({ place, width }: Ridge, s: number): number => Math.exp(-4 * ((s - place) / width) ** 2);

export function heightAt(ridges: readonly Ridge[], s: number): number {
  let height = 0;
  for (const ridge of ridges) height += ridge.height * shareAt(ridge, s);
  return height;
}
