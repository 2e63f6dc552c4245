// What the writers share. A writer yields pieces of its file, and numbers for how far it has got.
import type { Mesh } from '../geometry/mesh.ts';

export type Pieces = Generator<string | Uint8Array | number, void, void>;

const LINES_IN_A_PIECE = 2048;

/** Seven digits, as single precision has. Some old programs cannot read an exponent, so tiny numbers avoid one. */
export function decimal(value: number): string {
  return Math.abs(value) < 1e-6
    ? value
        .toFixed(20)
        .replace(/^(-?0\.0*\d{0,7})\d*$/, '$1')
        .replace(/^-?0\.0*$/, '0')
    : String(Number(value.toPrecision(7)));
}

export function triple(values: ArrayLike<number>, item: number, separator = ' '): string {
  return (
    decimal(values[3 * item]) + separator + decimal(values[3 * item + 1]) + separator + decimal(values[3 * item + 2])
  );
}

export const cornersOf = ({ triangles }: Mesh, triangle: number): number[] => [
  triangles[3 * triangle],
  triangles[3 * triangle + 1],
  triangles[3 * triangle + 2],
];
export const countsOf = ({ positions, triangles }: Mesh): [points: number, triangles: number] => [
  positions.length / 3,
  triangles.length / 3,
];

/** A text, or a number of lines and what makes each. */
export type Section = string | readonly [count: number, line: (index: number) => string];

export function* sections(...list: Section[]): Pieces {
  const total = list.reduce((sum, section) => sum + (typeof section === 'string' ? 0 : section[0]), 0);
  let done = 0;
  for (const section of list) {
    const [count, line] = typeof section === 'string' ? [1, () => section] : section;
    for (let start = 0; start < count; start += LINES_IN_A_PIECE) {
      const length = Math.min(LINES_IN_A_PIECE, count - start);
      yield `${Array.from({ length }, (_, index) => line(start + index)).join('\n')}\n`;
      done += length;
      yield Math.min(1, done / total);
    }
  }
}

/** Records of a fixed size, little-endian. */
export function* records(
  count: number,
  size: number,
  fill: (view: DataView, at: number, index: number) => void,
  from = 0,
  to = 1,
): Pieces {
  for (let start = 0; start < count; start += LINES_IN_A_PIECE) {
    const length = Math.min(LINES_IN_A_PIECE, count - start);
    const view = new DataView(new ArrayBuffer(length * size));
    for (let index = 0; index < length; index++) fill(view, index * size, start + index);
    yield new Uint8Array(view.buffer);
    yield from + ((to - from) * (start + length)) / count;
  }
}
