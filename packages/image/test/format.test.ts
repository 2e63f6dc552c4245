import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeImage, encodeImage, fromPixels, ImageError, isSgiImage, toPixels } from '../src/index.ts';
import { fileOf } from './by-hand.ts';

const SEEDED = { seed: 1991, numRuns: 200 };

describe.each([false, true])('reading, with swapped = %s', (swapped) => {
  test.each([1, 2])('verbatim and RLE rows of %i bytes a value', (unit) => {
    const top = unit === 1 ? 200 : 0x1234;
    const common = { size: [4, 2, 1], dim: 2, unit, swapped };
    const values = [5, 5, 5, top, 1, 2, 3, 4];
    // The second row has no closing zero.
    const files = [
      fileOf({ ...common, rows: [values] }),
      fileOf({
        ...common,
        rle: true,
        rows: [
          [3, 5, 0x81, top, 0],
          [0x84, 1, 2, 3, 4],
        ],
      }),
    ];
    for (const [rle, bytes] of files.entries()) {
      const { data, ...header } = decodeImage(bytes);
      expect([isSgiImage(bytes), data.BYTES_PER_ELEMENT, [...data]]).toEqual([true, unit, values]);
      expect(header).toMatchObject({ type: 256 * rle + unit, xsize: 4, ysize: 2, zsize: 1, max: 255, name: 'hand' });
    }
  });
});

test('sizes beyond the dimension are 1', () => {
  expect(decodeImage(fileOf({ size: [2, 0, 9], dim: 1, rows: [[1, 2]] }))).toMatchObject({
    xsize: 2,
    ysize: 1,
    zsize: 1,
  });
  const { data } = decodeImage(
    fileOf({
      size: [2, 1, 2],
      dim: 2,
      rle: true,
      rows: [
        [2, 7, 0],
        [2, 8, 0],
      ],
    }),
  );
  expect([...data]).toEqual([7, 7]);
});

test.each([
  ['grey', { size: [1, 1, 1], rows: [[0x40]] }, [0xff404040]],
  ['grey and alpha', { size: [1, 1, 2], rows: [[0x40, 0x80]] }, [0x80404040]],
  ['RGB', { size: [1, 1, 3], rows: [[1, 2, 3]] }, [0xff030201]],
  ['five channels', { size: [1, 1, 5], rows: [[1, 2, 3, 4, 5]] }, [0x04030201]],
  [
    '3-3-2',
    { size: [3, 1, 1], colormap: 1, rows: [[0b111, 0b111000, 0b01000000]] },
    [0xff0000ff, 0xff00ff00, 0xff550000],
  ],
  ['colour indices', { size: [2, 1, 1], colormap: 2, unit: 2, max: 7, rows: [[1, 6]] }, [0xff0000ff, 0xffffff00]],
  ['a colour map', { size: [1, 1, 1], colormap: 3, rows: [[9]] }, [0xff090909]],
  ['6 bits', { size: [2, 1, 1], max: 63, rows: [[63, 21]] }, [0xffffffff, 0xff555555]],
  ['a maximum that is only the brightest value', { size: [1, 1, 1], max: 167, rows: [[167]] }, [0xffa7a7a7]],
  ['a maximum that is too low', { size: [1, 1, 1], unit: 2, rows: [[0x8080]] }, [0xff808080]],
  ['12 bits', { size: [1, 1, 1], unit: 2, max: 4095, rows: [[1365]] }, [0xff555555]],
  ['bytes kept in shorts', { size: [1, 1, 1], unit: 2, max: 200, rows: [[200]] }, [0xffc8c8c8]],
])('the colours of %s', (_, file, pixels) => {
  expect([...toPixels(decodeImage(fileOf(file)))]).toEqual(pixels);
});

test('the encoder writes what the format describes', () => {
  const image = { xsize: 6, ysize: 1, zsize: 1, name: 'hand', data: Uint8Array.of(1, 1, 7, 7, 7, 2) };
  expect(encodeImage(image)).toEqual(
    fileOf({ size: [6, 1, 1], dim: 1, rle: true, rows: [[0x82, 1, 1, 3, 7, 0x81, 2, 0]] }),
  );
  expect(encodeImage(image, { rle: false })).toEqual(fileOf({ size: [6, 1, 1], dim: 1, rows: [[...image.data]] }));
  expect([...fromPixels([0x04030201, 0x08070605], 2, 1, 4).data]).toEqual([1, 5, 2, 6, 3, 7, 4, 8]);
  expect(() => encodeImage({ ...image, ysize: 2 })).toThrow('needs 12 values, but has 6');
});

test('any image makes a round trip', () => {
  const side = (max) => fc.integer({ min: 1, max });
  const runs = fc.array(fc.tuple(fc.nat(65535), fc.oneof(side(3), side(300))), { minLength: 1, maxLength: 200 });
  fc.assert(
    fc.property(
      side(400),
      side(3),
      side(5),
      fc.constantFrom(Uint8Array, Uint16Array),
      fc.boolean(),
      runs,
      (xsize, ysize, zsize, kind, rle, pattern) => {
        const values = pattern.flatMap(([value, count]) => Array(count).fill(value));
        const data = kind.from({ length: xsize * ysize * zsize }, (_, index) => values[index % values.length]);
        const back = decodeImage(encodeImage({ xsize, ysize, zsize, data }, { rle }));
        return `${[back.xsize, back.ysize, back.zsize, back.data]}` === `${[xsize, ysize, zsize, data]}`;
      },
    ),
    SEEDED,
  );
});

describe('bad files', () => {
  const rle = (row, size = [4, 1, 1]) => fileOf({ size, rle: true, rows: [row] });
  const good = rle([2, 9, 0x82, 1, 2, 0]);

  test.each([
    ['an empty file', new Uint8Array(0), 'not an SGI image'],
    ['half a header', good.subarray(0, 100), "truncated: it has 100 of the header's 512 bytes"],
    ['missing values', fileOf({ size: [16384, 16384, 1], rows: [[1]] }), 'truncated: it has 513 bytes'],
    ['missing tables', rle([4, 1, 0], [4, 900, 1]), 'RLE tables end at'],
    ['a row beyond the end', good.subarray(0, -1), 'row 0 of channel 0 is at bytes 520 to 526 by the RLE table'],
    ['a row in the header', good.with(514, 0), 'outside the data'],
    ['too many samples', fileOf({ size: [16384, 16385, 1], rows: [] }), 'over the limit of 2^28 samples'],
    ['more values than its rows can hold', rle([127, 1, 0], [60000, 1, 1]), 'too few for 60000 values'],
    ['no width', rle([0], [0, 1, 1]), 'each must be from 1'],
    ['a row that is too long', rle([5, 1, 0]), 'more than its 4 values'],
    ['a row that is too short', rle([3, 1, 0]), 'ends after 3 of its 4 values'],
    ['three bytes a value', good.with(3, 3), 'a value has 3 bytes'],
    ['another storage', good.with(2, 2), 'the storage is 2'],
    ['four dimensions', good.with(5, 4), 'the dimension is 4'],
  ])('%s is refused with the cause', (_, bytes, cause) => {
    expect(() => decodeImage(bytes)).toThrow(cause);
  });

  test('any damage gives an image or an ImageError', () => {
    const places = fc.oneof(fc.nat(19), fc.integer({ min: 512, max: good.length - 1 }));
    fc.assert(
      fc.property(fc.array(fc.tuple(places, fc.nat(255)), { maxLength: 3 }), (changes) => {
        try {
          return toPixels(decodeImage(changes.reduce((bytes, [at, value]) => bytes.with(at, value), good))).length > 0;
        } catch (error) {
          return error instanceof ImageError;
        }
      }),
      { ...SEEDED, numRuns: 2000 },
    );
  });
});
