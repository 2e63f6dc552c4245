import { expect } from 'vitest';

/** Each number must be within `tolerance` of its counterpart. A failure shows the numbers that are not. */
export function expectNear(actual, expected, tolerance = 1e-9) {
  const settled = Array.from(actual, (value, index) =>
    Math.abs(value - expected[index]) <= tolerance ? expected[index] : value,
  );
  expect(settled).toEqual(expected);
}
