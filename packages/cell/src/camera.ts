// What a view's parameters mean, and how to change them.
import { build_rotmatrix, trackball } from '@retro-sgi/gutil';
import type { Box } from './bounds.ts';
import {
  add,
  type Frame,
  frameOf,
  length,
  pointOut,
  scaled,
  subtract,
  turnIn,
  turnOut,
  unit,
  type Vector,
  ZERO,
} from './vectors.ts';
import type { View, ViewportOptions } from './view-options.ts';

/** Keeps what lies just in the front or back plane from being lost to rounding. */
const SLACK = 1e-5;
/** In radii of the scene: from its centre to the window, and from there to the eye. */
const [FIT_WINDOW, FIT_EYE] = [2, 2];
const FIT_MARGIN = 1.05;

export function eyeFrame({ vrp, vpn, vup, prp }: View): Frame {
  const frame = frameOf(vrp, vpn, vup);
  return { ...frame, origin: pointOut(frame, prp) };
}

/** In the eye's coordinates, the way back along the line of sight through the window's centre. */
export const towardsEye = ({ prp, minu, maxu, minv, maxv }: View): Vector =>
  unit(subtract(prp, [(minu + maxu) / 2, (minv + maxv) / 2, 0]));

export function projectionMatrix(view: ViewportOptions): number[] {
  const { prp, minu, maxu, minv, maxv, bp } = view;
  const [near, far] = [prp[2] * (1 - SLACK), (prp[2] + Math.abs(bp)) * (1 + SLACK)];
  const [across, up] = [2 / (maxu - minu), 2 / (maxv - minv)];
  const [slantU, slantV] = [(minu + maxu) / 2 - prp[0], (minv + maxv) / 2 - prp[1]];
  const depth = far - near;
  // Both slant the line from the eye through the window's centre onto the axis.
  return view.projection === 'perspective'
    ? [
        across * prp[2],
        0,
        0,
        0,
        0,
        up * prp[2],
        0,
        0,
        across * slantU,
        up * slantV,
        -(far + near) / depth,
        -1,
        0,
        0,
        (-2 * far * near) / depth,
        0,
      ]
    : [
        across,
        0,
        0,
        0,
        0,
        up,
        0,
        0,
        (across * slantU) / prp[2],
        (up * slantV) / prp[2],
        -2 / depth,
        0,
        0,
        0,
        -(far + near) / depth,
        1,
      ];
}

export const centreOf = (box: Box): Vector =>
  box.length === 0 ? ZERO : [(box[0] + box[3]) / 2, (box[1] + box[4]) / 2, (box[2] + box[5]) / 2];

/** The view that holds a box, however it is turned. */
export function fitted(box: Box, { vpn, projection, width, height }: ViewportOptions): Partial<View> {
  const radius = (box.length > 0 && length(subtract(box.slice(3) as unknown as Vector, centreOf(box)))) || 1;
  const distance = FIT_WINDOW + FIT_EYE;
  const half = FIT_MARGIN * radius * (projection === 'parallel' ? 1 : FIT_EYE / Math.sqrt(distance ** 2 - 1));
  const [u, v] = [width, height].map((side) => (half * side) / Math.min(width, height));
  const vrp = add(centreOf(box), scaled(unit(vpn), FIT_WINDOW * radius));
  return { vrp, prp: [0, 0, FIT_EYE * radius], minu: -u, maxu: u, minv: -v, maxv: v, bp: 10 * radius };
}

/** Swings the view about a point as the pointer moves, in a window that runs from -1 to 1. */
export function orbited(
  { vrp, vpn, vup }: View,
  pivot: Vector,
  from: readonly number[],
  to: readonly number[],
): Partial<View> {
  const [quaternion, m] = [[0, 0, 0, 1], new Array<number>(16)];
  trackball(quaternion, from[0], from[1], to[0], to[1]);
  build_rotmatrix(m, quaternion);
  const ball: Frame = {
    axes: [
      [m[0], m[1], m[2]],
      [m[4], m[5], m[6]],
      [m[8], m[9], m[10]],
    ],
    origin: ZERO,
  };
  const frame = frameOf(vrp, vpn, vup);
  // The scene is to turn with the ball, so the view turns the other way.
  const swing = (vector: Vector): Vector => turnOut(frame, turnIn(ball, turnIn(frame, vector)));
  return { vrp: add(pivot, swing(subtract(vrp, pivot))), vpn: swing(frame.axes[2]), vup: swing(frame.axes[1]) };
}

export function zoomed({ minu, maxu, minv, maxv }: View, factor: number): Partial<View> {
  const shrink = (low: number, high: number): number => ((high - low) * (1 - 1 / factor)) / 2;
  const [u, v] = [shrink(minu, maxu), shrink(minv, maxv)];
  return { minu: minu + u, maxu: maxu - u, minv: minv + v, maxv: maxv - v };
}
