import fc from 'fast-check';
import { expect } from 'vitest';

export const between = (low, high) => fc.integer({ min: 1000 * low, max: 1000 * high }).map((value) => value / 1000);
export const several = (count, item) => fc.array(item, { minLength: count, maxLength: count });

export function always(...arbitrariesThenCheck) {
  const check = arbitrariesThenCheck.pop();
  fc.assert(
    fc.property(...arbitrariesThenCheck, (...values) => void check(...values)),
    { seed: 1991, numRuns: 300 },
  );
}

export function expectClose(actual, expected, digits = 9) {
  expect([...actual]).toEqual([...expected].map((value) => expect.closeTo(value, digits)));
}

/** Runs a call that fills its last argument, and returns that. */
export function filled(out, call, ...args) {
  call(...args, out);
  return out;
}
