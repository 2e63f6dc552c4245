import { describe, expect, test } from 'vitest';
import { setSurroundings } from '../src/host.ts';
import * as gutil from '../src/index.ts';

test.each([
  ['zerorow', [[1, 2, 3], 2], [[0, 0, 3]]],
  ['setrow', [[1, 2], 7], [[7, 7]]],
  [
    'copyrow',
    [
      [1, 2],
      [0, 0, 9],
    ],
    [
      [1, 2],
      [1, 2, 9],
    ],
  ],
  [
    'clamprow',
    [
      [-4, 9, 300],
      [0, 0, 0],
    ],
    [
      [-4, 9, 300],
      [0, 9, 255],
    ],
  ],
  ['accrow', [[1, 2], [10, 20], 3], [[31, 62]]],
  [
    'addsrow',
    [
      [1, 2],
      [10, 20],
    ],
    [[11, 22]],
  ],
  [
    'subsrow',
    [
      [1, 2],
      [10, 20],
    ],
    [[-9, -18]],
  ],
  [
    'divrow',
    [[7, -7], [0, 0], 2],
    [
      [7, -7],
      [3, -3],
    ],
  ],
  ['rgbrowtobw', [[100], [200], [50], [0]], [[100], [200], [50], [156]]],
  ['bitstorow', [[0b10100000], [1, 1, 1, 1], 3], [[0b10100000], [255, 0, 255, 1]]],
  [
    'rowtobits',
    [
      [129, 128, 0, 0, 0, 0, 0, 255, 200],
      [0x7e, 0x7f],
    ],
    [expect.anything(), [0x81, 0x80]],
  ],
  ['bitrevbytes', [[0b11010000, 1]], [[0b00001011, 128]]],
  ['flipsrow', [[1, 2, 3, 4], 3], [[3, 2, 1, 4]]],
  ['bwtocpack', [[0x12], [0]], [[0x12], [0xff121212]]],
  ['rgbtocpack', [[1], [2], [3], [0]], [[1], [2], [3], [0xff030201]]],
  ['rgbatocpack', [[1], [2], [3], [0x84], [0]], [[1], [2], [3], [0x84], [0x84030201]]],
  ['cpacktorgb', [[0x84030201], [0], [0], [0]], [[0x84030201], [1], [2], [3]]],
  ['cpacktorgba', [[0x84030201], [0], [0], [0], [0]], [[0x84030201], [1], [2], [3], [0x84]]],
  [
    'ctos',
    [
      [200, -1],
      [0, 0],
    ],
    [
      [200, -1],
      [200, 255],
    ],
  ],
  ['stoc', [[0x1234], [0]], [[0x1234], [0x34]]],
])('%s', (name, args, after) => {
  Reflect.get(gutil, name)(...args);
  expect(args.slice(0, after.length)).toEqual(after);
});

test('a row that is too short, and division by zero, are refused', () => {
  expect(() => gutil.copyrow([1, 2, 3], [0])).toThrow('copyrow() needs 3 items in each array, but one has 1.');
  expect(() => gutil.bitstorow([0], Array(9))).toThrow('bitstorow() needs 2 items');
  expect(() => gutil.divrow([1], [0], 0)).toThrow('divrow() cannot divide by 0.');
});

test('a histogram shares its range evenly, and leaves out the rest', () => {
  const histogram = gutil.newhist(10, 17, 4);
  gutil.addtohist(histogram, [9, 10, 11, 12, 16, 17, 17, 18, 13], 8);
  expect([...histogram.bucket]).toEqual([2, 1, 0, 3]);
  gutil.clearhist(histogram);
  expect([...histogram.bucket]).toEqual([0, 0, 0, 0]);
  gutil.freehist(histogram);
  expect(() => gutil.addtohist(histogram, [10])).toThrow('freed');
  expect(() => gutil.newhist(0, 9, 0)).toThrow('newhist() got 0 for the number of buckets');
  expect(() => gutil.newhist(9, 0, 1)).toThrow('newhist() got the range 9 to 0');
});

test('strtolower changes only A to Z', () => {
  expect(gutil.strtolower('IRIS-4D \u00c9')).toBe('iris-4d \u00c9');
});

describe('with a clock and output of our own', () => {
  function surround() {
    const state = { time: 5000, 1: '', 2: '' };
    const add = (field, amount) => Object.assign(state, { [field]: state[field] + amount });
    setSurroundings({ write: add, now: () => state.time, sleep: (milliseconds) => add('time', milliseconds) });
    return state;
  }

  test('gettime measures laps', () => {
    const state = surround();
    gutil.cleartime();
    gutil.delay(1.5);
    gutil.delay(-1);
    expect([gutil.uptime(), gutil.gettime(), gutil.gettime()]).toEqual([6.5, 1.5, 0]);
    expect([gutil.timefunc(() => gutil.delay(0.25), 4), state.time, state[2]]).toEqual([
      0.25,
      7500,
      '0.250000 seconds per call\n',
    ]);
  });

  test('vectors print to standard output, and matrices to standard error', () => {
    const state = surround();
    gutil.vprint({ x: 1, y: -2, z: 0.5 });
    gutil.vprint4(gutil.vnew());
    gutil.printmat(Array.from({ length: 16 }, (_, index) => index));
    expect(state[1]).toBe('x: 1.000000 y: -2.000000 z: 0.500000\nx: 0.000000 y: 0.000000 z: 0.000000 w: 0.000000\n');
    expect(state[2].split('\n')[1]).toBe('4.000000 5.000000 6.000000 7.000000');
  });

  test('tpercentdone prints a dot for each 2%, where it is told to', () => {
    const state = surround();
    for (const percent of [0, 4, 5, 2, 10]) gutil.tpercentdone(percent);
    expect(state[2]).toBe('.....');
    const bytes = [];
    gutil.tpercentfile({ write: (more) => bytes.push(...more) });
    for (const percent of [100, 2]) gutil.tpercentdone(percent);
    expect(String.fromCharCode(...bytes)).toBe(`${'.'.repeat(45)}\n.`);
  });
});
