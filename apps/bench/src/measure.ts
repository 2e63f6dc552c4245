// Times two contenders in turns, so that whatever else the machine does falls on both.

/** Does the work several times, and gives the milliseconds of each. */
export type Turn = () => number[] | Promise<number[]>;

export interface Times {
  readonly ours: number;
  readonly theirs: number;
  readonly note?: string;
}

export interface Comparison {
  readonly id: string;
  readonly work: string;
  readonly peer: string;
  /** The most that our time over theirs should be. */
  readonly target: number;
  /** Throws if the two did not do the same work. */
  run(): Promise<Times>;
}

/** A peer that is not installed. Its message says how to get it. */
export class MissingPeer extends Error {}

const TURNS = 11;
const TURN_MILLISECONDS = 150;

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

export function timed(work: (round: number) => unknown): () => number[] {
  let round = 0;
  return () => {
    const times: number[] = [];
    for (const begun = performance.now(); times.length < 2 || performance.now() - begun < TURN_MILLISECONDS; ) {
      const start = performance.now();
      work(round++);
      times.push(performance.now() - start);
    }
    return times;
  };
}

/** The first turn of each only warms it up. */
export async function race(ours: Turn, theirs: Turn): Promise<Times> {
  const times: number[][] = [[], []];
  for (let turn = 0; turn <= TURNS; turn++) {
    for (const [side, take] of [ours, theirs].entries()) {
      const taken = await take();
      if (turn > 0) times[side].push(median(taken));
    }
  }
  // The machine's speed drifts, so the figures are those of the pair of turns with the median ratio.
  const pairs = times[0].map((time, turn) => ({ ours: time, theirs: times[1][turn] }));
  return pairs.sort((a, b) => a.ours / a.theirs - b.ours / b.theirs)[TURNS >> 1];
}

export function checkSameNumbers(ours: ArrayLike<number>, theirs: ArrayLike<number>, tolerance: number): void {
  if (ours.length !== theirs.length || ours.length === 0)
    throw new Error(`we made ${ours.length} numbers, and the peer ${theirs.length}`);
  for (let at = 0; at < ours.length; at++) {
    if (!(Math.abs(ours[at] - theirs[at]) <= tolerance))
      throw new Error(`number ${at} is ${ours[at]}, but the peer's is ${theirs[at]}`);
  }
}

/** Rasterisers place vertices on different grids, so the edges of small triangles differ. */
export function checkSamePicture(ours: Uint32Array, theirs: Uint32Array): void {
  const apart = (a: number, b: number): boolean =>
    [0, 8, 16].some((shift) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)) > 16);
  const drawn = ours.filter((pixel) => apart(pixel, 0)).length;
  const different = ours.filter((pixel, at) => apart(pixel, theirs[at])).length;
  if (drawn < ours.length / 5 || different > drawn / 20)
    throw new Error(`the pictures differ in ${different} pixels, of ${drawn} that we drew`);
}
