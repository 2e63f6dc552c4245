import type { Described } from './options.ts';
import { add, type Frame, pointOut, subtract, type Vector, ZERO } from './vectors.ts';

/** The least corner and then the greatest, or nothing. */
export type Box = [] | [minX: number, minY: number, minZ: number, maxX: number, maxY: number, maxZ: number];

/** Global points that have the same box as the model. A quadric's is that of the true shape, not of its polygons. */
export function extremes({ type, options }: Described, frame: Frame): Vector[] {
  const around = (centre: Vector, reach: Vector): Vector[] => [
    subtract(pointOut(frame, centre), reach),
    add(pointOut(frame, centre), reach),
  ];
  const [x, y] = frame.axes;
  const circle = (z: number, radius: number): Vector[] =>
    around(
      [0, 0, z],
      [radius * Math.hypot(x[0], y[0]), radius * Math.hypot(x[1], y[1]), radius * Math.hypot(x[2], y[2])],
    );
  if (type === 'sphere') return around(ZERO, [options.radius, options.radius, options.radius]);
  if (type === 'disk') return circle(0, options.outerradius);
  if (type === 'cylinder') return [...circle(0, options.baseradius), ...circle(options.height, options.topradius)];
  return options.vertices.map((vertex) => pointOut(frame, vertex));
}

export function boxAround(points: readonly Vector[]): Box {
  if (points.length === 0) return [];
  // Adding 0 turns -0 into 0.
  const corner = (pick: typeof Math.min): number[] =>
    [0, 1, 2].map((axis) => points.reduce((best, point) => pick(best, point[axis]), points[0][axis]) + 0);
  return [...corner(Math.min), ...corner(Math.max)] as Box;
}
