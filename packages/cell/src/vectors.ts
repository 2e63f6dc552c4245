// Vectors as plain triples, and the frames that models stand in.

export type Vector = readonly [x: number, y: number, z: number];

/** A frame's axes and origin, in the coordinates of the one that holds it. */
export interface Frame {
  readonly axes: readonly [x: Vector, y: Vector, z: Vector];
  readonly origin: Vector;
}

export const ZERO: Vector = [0, 0, 0];
export const GLOBAL: Frame = {
  axes: [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
  origin: ZERO,
};

export const add = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scaled = (a: Vector, by: number): Vector => [a[0] * by, a[1] * by, a[2] * by];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
export const length = (a: Vector): number => Math.hypot(...a);
export const isNull = (a: Vector, epsilon: number): boolean => length(a) < epsilon || length(a) === 0;

export function unit(a: Vector, epsilon = 0): Vector {
  const size = length(a);
  return isNull(a, epsilon) ? ZERO : [a[0] / size, a[1] / size, a[2] / size];
}

/** z lies along `forward`, and y as near to `up` as it can. */
export function frameOf(origin: Vector, forward: Vector, up: Vector): Frame {
  const z = unit(forward);
  const x = unit(cross(up, z));
  return { axes: [x, cross(z, x), z], origin };
}

export const turnOut = ({ axes: [x, y, z] }: Frame, a: Vector): Vector =>
  add(add(scaled(x, a[0]), scaled(y, a[1])), scaled(z, a[2]));
export const turnIn = ({ axes: [x, y, z] }: Frame, a: Vector): Vector => [dot(x, a), dot(y, a), dot(z, a)];
export const pointOut = (frame: Frame, point: Vector): Vector => add(frame.origin, turnOut(frame, point));
export const pointIn = (frame: Frame, point: Vector): Vector => turnIn(frame, subtract(point, frame.origin));

/** A frame that stands in `outer`, in the coordinates that hold that. */
export function frameOut(outer: Frame, { axes: [x, y, z], origin }: Frame): Frame {
  return { axes: [turnOut(outer, x), turnOut(outer, y), turnOut(outer, z)], origin: pointOut(outer, origin) };
}

/** A frame in the coordinates of another, where both stand in the same one. */
export function frameIn(other: Frame, { axes: [x, y, z], origin }: Frame): Frame {
  return { axes: [turnIn(other, x), turnIn(other, y), turnIn(other, z)], origin: pointIn(other, origin) };
}

export const matrixOf = ({ axes: [x, y, z], origin }: Frame): number[] => [...x, 0, ...y, 0, ...z, 0, ...origin, 1];
