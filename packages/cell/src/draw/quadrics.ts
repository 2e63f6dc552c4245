// Cylinders, disks and spheres, cut as GLU cuts them. Each is a profile turned about the z axis.
import type { Described } from '../options.ts';
import { unit, type Vector } from '../vectors.ts';

type Quadric = Described & { type: 'cylinder' | 'disk' | 'sphere' };

/** A place on the profile and its normal there, each as the distance from the axis and the height. */
type Ring = readonly [radius: number, z: number, outward: number, upward: number];

const steps = (count: number, ring: (share: number) => Ring): Ring[] =>
  Array.from({ length: count + 1 }, (_, index) => ring(index / count));
const between = (from: number, to: number, share: number): number => from + (to - from) * share;

function profileOf({ type, options }: Quadric): Ring[] {
  if (type === 'disk')
    return steps(options.loops, (share) => [between(options.outerradius, options.innerradius, share), 0, 0, 1]);
  if (type === 'cylinder') {
    const { baseradius, topradius, height } = options;
    const [outward, upward] = unit([height, baseradius - topradius, 0]);
    return steps(options.stacks, (share) => [between(baseradius, topradius, share), height * share, outward, upward]);
  }
  return steps(options.stacks, (share) => {
    const [outward, upward] = [share % 1 === 0 ? 0 : Math.sin(Math.PI * share), -Math.cos(Math.PI * share)];
    return [options.radius * outward, options.radius * upward, outward, upward];
  });
}

/** Counter-clockwise from outside. */
export function quadricFaces(quadric: Quadric): { point: Vector; normal: Vector }[][] {
  const { slices } = quadric.options;
  const rings = profileOf(quadric).map(([radius, z, outward, upward]) =>
    Array.from({ length: slices }, (_, slice) => {
      const [x, y] = [Math.sin, Math.cos].map((of) => of((2 * Math.PI * slice) / slices));
      return { point: [radius * x, radius * y, z] as const, normal: [outward * x, outward * y, upward] as const };
    }),
  );
  return rings.slice(1).flatMap((upper, index) =>
    upper.map((_, slice) => {
      const [lower, next] = [rings[index], (slice + 1) % slices];
      return [lower[slice], upper[slice], upper[next], lower[next]];
    }),
  );
}
