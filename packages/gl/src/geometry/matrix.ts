// 4 x 4 matrices, row by row. Points are row vectors on the left, so in a product the left matrix acts first.

export type Matrix4 = Float64Array;

export const IDENTITY: readonly number[] = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

export function identity(): Matrix4 {
  return Float64Array.from(IDENTITY);
}

/** `out` may be `right`, but not `left`. */
export function multiply(out: Matrix4, left: ArrayLike<number>, right: ArrayLike<number>): Matrix4 {
  for (let column = 0; column < 4; column++) {
    const x = right[column];
    const y = right[column + 4];
    const z = right[column + 8];
    const w = right[column + 12];
    for (let row = 0; row < 16; row += 4) {
      out[row + column] = left[row] * x + left[row + 1] * y + left[row + 2] * z + left[row + 3] * w;
    }
  }
  return out;
}

/** Writes the four coordinates of the transformed point from `out[at]` on. */
export function transformPoint(
  out: Float64Array,
  at: number,
  matrix: Matrix4,
  x: number,
  y: number,
  z: number,
  w: number,
): void {
  out[at] = x * matrix[0] + y * matrix[4] + z * matrix[8] + w * matrix[12];
  out[at + 1] = x * matrix[1] + y * matrix[5] + z * matrix[9] + w * matrix[13];
  out[at + 2] = x * matrix[2] + y * matrix[6] + z * matrix[10] + w * matrix[14];
  out[at + 3] = x * matrix[3] + y * matrix[7] + z * matrix[11] + w * matrix[15];
}

/** Gauss-Jordan elimination with partial pivoting. Returns null for a singular matrix. */
export function invert(matrix: ArrayLike<number>): Matrix4 | null {
  const rows = [0, 4, 8, 12].map((row) =>
    [0, 1, 2, 3].map((column) => matrix[row + column]).concat(IDENTITY.slice(row, row + 4)),
  );
  for (let column = 0; column < 4; column++) {
    let best = column;
    for (let row = column + 1; row < 4; row++)
      if (Math.abs(rows[row][column]) > Math.abs(rows[best][column])) best = row;
    const divisor = rows[best][column];
    if (divisor === 0) return null;
    const pivot = rows[best].map((value) => value / divisor);
    rows[best] = rows[column];
    rows.forEach((values, row) => {
      rows[row] = row === column ? pivot : values.map((value, index) => value - values[column] * pivot[index]);
    });
  }
  return Float64Array.from(
    rows.flatMap((values) => values.slice(4)),
    (value) => value + 0,
  );
}

/** Carries a plane's equation through a matrix. Returns null if the matrix is singular. */
export function transformPlane(matrix: Matrix4, plane: ArrayLike<number>): Float64Array | null {
  const inverse = invert(matrix);
  return inverse && Float64Array.from([0, 4, 8, 12], (row) => dot4(plane, inverse, row));
}

/** The dot product of a vector with the four numbers from `values[at]` on. */
export function dot4(vector: ArrayLike<number>, values: ArrayLike<number>, at: number): number {
  return vector[0] * values[at] + vector[1] * values[at + 1] + vector[2] * values[at + 2] + vector[3] * values[at + 3];
}
