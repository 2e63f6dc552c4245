// 4 x 4 matrices as 16 numbers, row by row. Points are row vectors on the left, and the translation is the last row.
// Nothing here allocates, and a result may be one of the inputs.
import { GutilError } from './error.ts';
import { surroundings } from './host.ts';
import type { Numbers, Triple, WritableNumbers } from './numbers.ts';

const work = /* @__PURE__ */ new Float64Array(16);
const inverse = /* @__PURE__ */ new Float64Array(16);

/** Makes a matrix the identity. */
export function identmat(matrix: WritableNumbers): void {
  for (let index = 0; index < 16; index++) matrix[index] = index % 5 === 0 ? 1 : 0;
}

/** Copies the first matrix into the second. */
export function copymat(from: Numbers, to: WritableNumbers): void {
  for (let index = 0; index < 16; index++) to[index] = from[index];
}

/** Prints a matrix to standard error. */
export function printmat(matrix: Numbers): void {
  const items = Array.from({ length: 16 }, (_, index) => matrix[index].toFixed(6) + (index % 4 === 3 ? '\n' : ' '));
  surroundings.write(2, items.join(''));
}

/** Transforms a point, taking w as 1 and not dividing by it. Give `out` to avoid making an array. */
export function xformpnt(matrix: Numbers, x: number, y: number, z: number): Triple;
export function xformpnt<Out extends WritableNumbers>(matrix: Numbers, x: number, y: number, z: number, out: Out): Out;
export function xformpnt(
  matrix: Numbers,
  x: number,
  y: number,
  z: number,
  out: WritableNumbers = [0, 0, 0],
): WritableNumbers {
  for (let axis = 0; axis < 3; axis++)
    out[axis] = x * matrix[axis] + y * matrix[axis + 4] + z * matrix[axis + 8] + matrix[axis + 12];
  return out;
}

/** Exchanges rows and columns. */
export function transpose(from: Numbers, to: WritableNumbers): void {
  for (let index = 0; index < 16; index++) work[index] = from[4 * (index % 4) + (index >> 2)];
  copymat(work, to);
}

/**
 * product = first x second, so `first` acts first. `matrixmult` has the opposite order.
 *
 * @example vmultmatrix(scaling, translation, scaleThenTranslate);
 */
export function vmultmatrix(first: Numbers, second: Numbers, product: WritableNumbers): void {
  for (let row = 0; row < 16; row += 4) {
    const x = first[row];
    const y = first[row + 1];
    const z = first[row + 2];
    const w = first[row + 3];
    for (let column = 0; column < 4; column++) {
      work[row + column] =
        x * second[column] + y * second[column + 4] + z * second[column + 8] + w * second[column + 12];
    }
  }
  copymat(work, product);
}

/** c = b x a, so `b` acts first. `vmultmatrix` has the opposite order. */
export function matrixmult(a: Numbers, b: Numbers, c: WritableNumbers): void {
  vmultmatrix(b, a, c);
}

function exchangeRows(matrix: Float64Array, first: number, second: number): void {
  for (let column = 0; column < 4; column++) {
    const kept = matrix[first + column];
    matrix[first + column] = matrix[second + column];
    matrix[second + column] = kept;
  }
}

/** `invertmat` for callers that expect singular matrices: it returns false for one, and leaves `to` alone. */
export function tryInvertmat(from: Numbers, to: WritableNumbers): boolean {
  copymat(from, work);
  identmat(inverse);
  // Gauss-Jordan elimination, with the largest pivot of each column.
  for (let column = 0; column < 4; column++) {
    const top = 4 * column;
    let best = top;
    for (let row = top + 4; row < 16; row += 4)
      if (Math.abs(work[row + column]) > Math.abs(work[best + column])) best = row;
    exchangeRows(work, top, best);
    exchangeRows(inverse, top, best);
    const pivot = work[top + column];
    if (pivot === 0 || !Number.isFinite(pivot)) return false;
    for (let index = top; index < top + 4; index++) {
      work[index] /= pivot;
      inverse[index] /= pivot;
    }
    for (let row = 0; row < 16; row += 4) {
      const factor = row === top ? 0 : work[row + column];
      for (let index = 0; index < 4; index++) {
        work[row + index] -= factor * work[top + index];
        inverse[row + index] -= factor * inverse[top + index];
      }
    }
  }
  // Adding 0 turns -0 into 0.
  for (let index = 0; index < 16; index++) to[index] = inverse[index] + 0;
  return true;
}

/** Inverts a matrix. A singular one is an error, and leaves `to` alone. */
export function invertmat(from: Numbers, to: WritableNumbers): void {
  if (!tryInvertmat(from, to)) throw new GutilError('invertmat', 'got a singular matrix, which has no inverse.');
}
