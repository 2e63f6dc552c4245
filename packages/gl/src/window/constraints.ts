import { MAX_WINDOW_SIDE } from '../core/machine.ts';
import { clamp } from '../core/math.ts';

type Pair = readonly [number, number];

/** What the user may do to a window's size. */
export interface SizeLimits {
  readonly min: Pair;
  readonly max: Pair;
  readonly aspect: Pair | null;
  readonly step: Pair;
  /** Pixels that do not count towards the aspect or the step. */
  readonly fudge: Pair;
}

/** What the program has asked of its next window. */
export interface Constraints {
  position?: Pair;
  size?: Pair;
  min?: Pair;
  max?: Pair;
  aspect?: Pair;
  step?: Pair;
  fudge?: Pair;
  iconSize?: Pair;
  noBorder?: boolean;
  noPort?: boolean;
  background?: boolean;
}

const SMALLEST: Pair = [40, 30];

export function limitsOf({ size, min, max, aspect, step, fudge }: Constraints): SizeLimits {
  // A preferred size is the only size, until winconstraints lifts it.
  if (size) return { min: size, max: size, aspect: null, step: [1, 1], fudge: [0, 0] };
  const largest = max ?? [MAX_WINDOW_SIDE, MAX_WINDOW_SIDE];
  return {
    min: min ?? [Math.min(SMALLEST[0], largest[0]), Math.min(SMALLEST[1], largest[1])],
    max: largest,
    aspect: aspect ?? null,
    step: step ?? [1, 1],
    fudge: fudge ?? [0, 0],
  };
}

/** Returns the allowed size that is nearest to the one wanted, and no larger unless the minimum demands it. */
export function fitSize(
  { min, max, aspect, step, fudge }: SizeLimits,
  width: number,
  height: number,
): [number, number] {
  let size = [width - fudge[0], height - fudge[1]];
  if (aspect) {
    const scaleOf = (limit: Pair, axis: number): number => (limit[axis] - fudge[axis]) / aspect[axis];
    const wanted = Math.min(size[0] / aspect[0], size[1] / aspect[1]);
    const scale = clamp(wanted, Math.max(scaleOf(min, 0), scaleOf(min, 1)), Math.min(scaleOf(max, 0), scaleOf(max, 1)));
    size = [Math.round(scale * aspect[0]), Math.round(scale * aspect[1])];
  }
  const fit = (axis: number): number => {
    const within = clamp(size[axis], min[axis] - fudge[axis], max[axis] - fudge[axis]);
    let stepped = Math.floor(within / step[axis]) * step[axis] + fudge[axis];
    if (stepped < min[axis]) stepped += step[axis];
    return clamp(stepped, Math.max(1, min[axis]), max[axis]);
  };
  return [fit(0), fit(1)];
}
