import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import * as image from '../src/index.ts';
import { getrow, iclose, iopen, putrow, RLE, VERBATIM } from '../src/index.ts';
import { fileOf } from './by-hand.ts';

test('under Node.js, files are on the disk', () => {
  const folder = mkdtempSync(join(tmpdir(), 'sgi-image-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'a.bw');
  expect(iopen(path, 'r')).toBeNull();
  const file = iopen(path, 'w', VERBATIM(1), 1, 2);
  putrow(file, [7, 8], 0);
  iclose(file);
  image.currentFiles().write(path, Uint8Array.of(9), 513);
  expect([...readFileSync(path).subarray(512)]).toEqual([7, 9]);
  expect(() => image.sizeofimage(folder)).toThrow(image.ImageError);
});

describe('in memory', () => {
  beforeEach(() => {
    const colour = fileOf({
      size: [2, 2, 3],
      rows: [
        [255, 0, 1, 2],
        [0, 255, 3, 4],
        [0, 0, 5, 6],
      ],
    });
    image.setFiles(image.memoryFiles({ 'colour.rgb': colour, 'cut.rgb': colour.subarray(0, 515) }));
  });
  const rowOf = (read, file, ...args) => {
    const row = Array(file.xsize).fill(0);
    expect(read(file, row, ...args)).toBe(file.xsize);
    return row;
  };

  test.each([RLE(1), RLE(2), VERBATIM(1), VERBATIM(2)])(
    'rows of type %i go in any order, and the header follows them',
    (type) => {
      const written = iopen('new', 'w', type, 3, 2, 2, 2);
      expect(written).toMatchObject({ imagic: 474, type, dim: 3, min: 10_000_000, max: 0, name: 'no name' });
      expect([putrow(written, [300, 9], 1, 1), putrow(written, [5, 6], 0, 0)]).toEqual([2, 2]);
      image.isetname(written, 'n'.repeat(100));
      image.isetcolormap(written, image.CM_COLORMAP);
      expect([iopen('new', 'r'), iclose(written)]).toEqual([null, 0]);

      const [file, top] = [iopen('new', 'r'), type % 256 === 1 ? 44 : 300];
      expect(file).toMatchObject({
        type,
        xsize: 2,
        ysize: 2,
        zsize: 2,
        min: 5,
        max: top,
        name: 'n'.repeat(79),
        colormap: 3,
      });
      expect([rowOf(getrow, file, 0, 0), rowOf(getrow, file, 1, 0), rowOf(getrow, file, 1, 1)]).toEqual([
        [5, 6],
        [0, 0],
        [top, 9],
      ]);
    },
  );

  test('the dimension decides the sizes, and then follows from them', () => {
    expect(iopen('new', 'w', RLE(1), 2, 4, 5, 6)).toMatchObject({ dim: 2, zsize: 1 });
    const line = iopen('new', 'w', RLE(1), 3, 1, 1, 1);
    expect([line.dim, putrow(line, [1], 8, 9)]).toEqual([1, 1]);
  });

  test('a dark picture of ours is not taken for one of 6 bits, unless the program says so', () => {
    const brightness = (declare) => {
      const file = iopen('dark', 'w', RLE(1), 1, 1);
      if (declare) file.max = 63;
      putrow(file, [63], 0);
      iclose(file);
      return [iopen('dark').max, ...image.charimagedata('dark')];
    };
    expect([brightness(false), brightness(true)]).toEqual([
      [63, 63],
      [63, 255],
    ]);
  });

  test('whole images come bottom row first', () => {
    expect(image.sizeofimage('colour.rgb')).toEqual([2, 2]);
    expect([...image.longimagedata('colour.rgb')]).toEqual([0xff0000ff, 0xff00ff00, 0xff050301, 0xff060402]);
    expect([...image.shortimagedata('colour.rgb')]).toEqual([255, 0, 1, 2]);
    expect([...image.charimagedata('colour.rgb')]).toEqual([78, 155, 2, 3]);
  });

  test('rows are flipped, greyed and stretched', () => {
    const file = iopen('colour.rgb');
    expect([0, 1, 2, 3].map((code) => rowOf(image.getfliprow, file, 0, 0, code))).toEqual([
      [255, 0],
      [0, 255],
      [1, 2],
      [2, 1],
    ]);
    expect(rowOf(image.getbwrow, file, 0)).toEqual([78, 155]);

    const [flipped, row] = [iopen('new', 'w', RLE(1), 2, 3, 2), [10, 20, 60]];
    image.putfliprow(flipped, row, 0, 0, 3);
    iclose(flipped);
    expect(rowOf(image.getbwrow, iopen('new'), 1)).toEqual([60, 20, 10]);
    image.normrow(iopen('new'), row);
    expect(row).toEqual([0, 51, 255]);
  });

  test.each([
    [() => image.longimagedata('none.rgb'), 'none.rgb: there is no such file.'],
    [() => image.sizeofimage('cut.rgb'), 'cut.rgb: the file is truncated'],
    [() => iopen('colour.rgb', 'r+'), 'takes only "r" or "w"'],
    [() => iopen('new', 'w', RLE(1), 3, 65535, 65535, 3), 'over the limit'],
    [() => getrow(iopen('colour.rgb'), [0, 0], 2, 0), 'getrow() got row 2 of channel 0, but colour.rgb has 2 rows'],
    [() => getrow(iopen('colour.rgb'), [0], 0, 0), 'needs 2 values'],
    [() => putrow(iopen('colour.rgb'), [0, 0], 0, 0), 'putrow() needs an image opened with "w"'],
    [() => iclose(iopen('none.rgb')), 'iclose() got an image that is not open'],
    [() => image.tobwps(null, null, null, 3, 1, 1), 'takes 1, 2, 4 or 8'],
  ])('misuse %# names its cause', (action, cause) => {
    expect(action).toThrow(cause);
  });

  describe('PostScript', () => {
    function printed(write, ...args) {
      const chunks = [];
      write({ write: (bytes) => chunks.push(bytes) }, ...args);
      return Buffer.concat(chunks).toString('latin1');
    }
    const source = (row, y, z) =>
      row.set(
        [
          [255, 0x50 + y, 0],
          [255, 0, 0],
          [0, 0, 0],
        ][z],
      );
    const dataOf = (text) => text.split(/image\n/)[1];

    test('values are packed, interleaved or separate, and corrected', () => {
      expect(dataOf(printed(image.tobwps, source, null, 8, 3, 2))).toBe('ff5000\nff5100\n');
      expect(dataOf(printed(image.tobwps, source, null, 2, 3, 1))).toBe('d0\n');
      expect(dataOf(printed(image.tobwps, source, Array(256).fill(0x11), 4, 3, 1))).toBe('1110\n');
      expect(dataOf(printed(image.torgbps, source, null, 4, 3, 1, 1))).toBe('ff05000000\n');
      expect(dataOf(printed(image.torgbps, source, null, 8, 3, 1, 3))).toBe('ff5000\nff0000\n000000\n');
      expect(dataOf(printed(image.tocmykps, source, null, 8, 3, 1, 1))).toBe('0000ff00005050af000000ff\n');
    });

    test('usebinaryps writes the bytes themselves', () => {
      image.usebinaryps(1);
      onTestFinished(() => image.usebinaryps(0));
      expect(printed(image.tobwps, source, null, 8, 3, 1)).toMatch(/readstring pop}\nimage\n\xffP\0\n$/);
    });

    test('a frame is a whole page', () => {
      expect(printed(image.frametorgbps, iopen('colour.rgb'))).toMatch(
        /^%!PS.*BoundingBox: 0 0 2 2.*colorimage\nff000000ff00\n010305020406\nrestore showpage/s,
      );
      expect(printed(image.frametobwps, iopen('colour.rgb'))).toContain('\nimage\n4e9b\n0203\n');
    });
  });
});
