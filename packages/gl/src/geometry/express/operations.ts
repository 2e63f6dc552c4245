// The commands of the express lane, as in kernel/geometry.c.
import type { Context } from '../../core/context.ts';

/** For a call that the lane never takes. */
export const DRAINS = 0;
export const VERTEX = 1;
export const NORMAL = 2;
export const COLOUR = 3;
export const INDEX = 4;
export const COORDINATES = 5;
export const SWAP = 6;
export const END_POLYGON = 7;
export const END_MESH = 8;
export const END_STRIP = 9;
export const POLYGON = 10;
export const MESH = 11;
export const STRIP = 12;
/** For a call that queues a command itself, or else drains. */
export const SEES_TO_ITSELF = -1;

/** A call, ready to run on the operands. */
export interface Instruction {
  readonly name: string;
  readonly operation: number;
  readonly run: (context: Context) => void;
}
