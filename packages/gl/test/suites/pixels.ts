import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { count, depthAt, displayed, GL, gl, open, openRgb, pixel, rgb, rgba, rows, sketch } from '../bench.ts';
import { expectNear } from '../near.ts';

describe('pixels', () => {
  beforeEach(() => open(4, 3));

  test('rectangles run left to right and bottom to top, and are cut at the screen mask', () => {
    gl.lrectwrite(1, 0, 2, 1, [1, 2, 3, 4]);
    gl.scrmask(0, 3, 2, 2);
    gl.rectwrite(3, 1, 4, 2, [5, 6, 7, 8]);
    expect(sketch()).toEqual(['...7', '.34.', '.12.']);
    expect([[...gl.rectread(1, 0, 2, 1)], [...gl.lrectread(2, -1, 4, 0)]]).toEqual([
      [1, 2, 3, 4],
      [0, 0, 0, 2, 0, 0],
    ]);
  });

  test('any RGB image comes back as it was written', () => {
    fc.assert(
      fc.property(fc.uint32Array({ minLength: 12, maxLength: 12 }), (image) => {
        openRgb(4, 3);
        gl.lrectwrite(0, 0, 3, 2, image);
        expect(gl.lrectread(0, 0, 3, 2)).toEqual(image);
      }),
      { seed: 1991, numRuns: 20 },
    );
  });

  test('a byte array holds A, B, G, R, as memory did on an IRIS', () => {
    openRgb(1);
    gl.lrectwrite(0, 0, 0, 0, Uint8Array.of(4, 3, 2, 1));
    expect([rgba(0, 0), [...gl.lrectread(0, 0, 0, 0, new Uint8Array(4))]]).toEqual([
      [1, 2, 3, 4],
      [4, 3, 2, 1],
    ]);
  });

  test('writes obey the writemask and blend, but ignore the z-buffer', () => {
    gl.czclear(6, -0x800000);
    gl.zbuffer(true);
    gl.writemask(3);
    gl.lrectwrite(0, 0, 0, 0, [9]);
    expect(pixel(0, 0)).toBe(5);
    openRgb(1);
    gl.blendfunction(GL.BF_SA, GL.BF_MSA);
    gl.lrectwrite(0, 0, 0, 0, [0x330000ff]);
    expect(rgb(0, 0)).toEqual([51, 0, 0]);
  });

  test("rectzoom gives the manual's example, and shrinks too", () => {
    open(4, 6);
    gl.rectzoom(2, 3);
    gl.lrectwrite(0, 0, 1, 1, [3, 4, 1, 2]);
    expect(sketch()).toEqual(rows('1122 1122 1122 3344 3344 3344'));
    gl.rectzoom(0.5, 1);
    gl.rectwrite(0, 0, 3, 0, [5, 6, 7, 8]);
    expect(sketch()[5]).toBe('6844');
  });

  test('rectcopy may overlap itself, mirror, and read the other buffer', () => {
    gl.lrectwrite(0, 0, 2, 0, [1, 2, 3]);
    gl.rectcopy(0, 0, 2, 0, 1, 0);
    gl.pixmode(GL.PM_RTOL, 1);
    gl.rectcopy(0, 0, 3, 0, 0, 1);
    gl.pixmode(GL.PM_RTOL, 0);
    gl.doublebuffer();
    gl.gconfig();
    gl.readsource(GL.SRC_FRONT);
    gl.rectcopy(0, 0, 3, 1, 0, 1);
    gl.readsource(GL.SRC_BACK);
    expect(sketch()).toEqual(['3211', '1123', '....']);
  });

  test("pixmode packs as the manual's 12-bit example says", () => {
    gl.pixmode(GL.PM_SIZE, 12);
    const packed = [0x00100200, 0x30000000, 0x00400500, 0x60000000];
    gl.lrectwrite(0, 0, 2, 1, packed);
    expect([...gl.lrectread(0, 0, 2, 1)]).toEqual(packed);
    gl.pixmode(GL.PM_SIZE, 32);
    expect(sketch()).toEqual(['....', '456.', '123.']);
  });

  test('pixmode takes a part of a larger image, top row first, and expands bits', () => {
    for (const [mode, value] of [
      ['SIZE', 1],
      ['OFFSET', 4],
      ['STRIDE', 2],
      ['TTOB', 1],
      ['EXPAND', 1],
      ['C0', 2],
      ['C1', 7],
    ])
      gl.pixmodef(GL[`PM_${mode}`], value);
    gl.lrectwrite(0, 0, 3, 1, [0xf8ffffff, -1, 0x03000000]);
    expect([...gl.rectread(0, 0, 3, 1)]).toEqual([2, 2, 7, 7, 7, 2, 2, 2]);
  });

  test('a shift goes the other way on reading, and the sum of PM_ADD24 wraps at 24 bits', () => {
    openRgb(1);
    gl.pixmode(GL.PM_SHIFT, 8);
    gl.lrectwrite(0, 0, 0, 0, [0x01020304]);
    expect(pixel(0, 0)).toBe(0x00020304);
    gl.pixmode(GL.PM_SHIFT, 0);
    gl.pixmode(GL.PM_ADD24, 0xfd0000);
    expect(pixel(0, 0)).toBe(0x02000400);
  });

  test('PM_ZDATA writes z values, through the z test', () => {
    gl.czclear(0, 100);
    gl.zbuffer(true);
    gl.pixmode(GL.PM_ZDATA, 1);
    gl.lrectwrite(0, 0, 1, 0, [-50, 150]);
    expect([depthAt(0, 0), depthAt(1, 0), count(0)]).toEqual([-50, 100, 12]);
  });

  test('rows go at the character position and move it on', () => {
    gl.cmov2i(0, 1);
    gl.writepixels([1, 2]);
    gl.writepixels([3]);
    gl.cmov2i(1, 1);
    expect([sketch()[1], [...gl.readpixels(2)], gl.getcpos()]).toEqual(['123.', [2, 3], [3, 1]]);
    openRgb(2, 1);
    gl.cmov2i(0, 0);
    gl.writeRGB([1, 2], [3, 4], [5, 6]);
    gl.cmov2i(0, 0);
    expect([rgb(1, 0), gl.readRGB(2).map((channel) => [...channel])]).toEqual([
      [2, 4, 6],
      [
        [1, 2],
        [3, 4],
        [5, 6],
      ],
    ]);
  });

  test('readdisplay sees the screen, bottom row first', () => {
    gl.winmove(10, 20);
    gl.lrectwrite(0, 0, 0, 1, [GL.RED, GL.BLUE]);
    expect([...gl.readdisplay(9, 20, 10, 21, 0)]).toEqual([0xff000000, 0xff0000ff, 0xff000000, 0xffff0000]);
  });

  test('packrect and unpackrect keep the top bits of every second pixel', () => {
    const packed = gl.packrect(3, 1, 2, Uint8Array.of(0, 0, 0, 255, 9, 9, 9, 9, 0, 255, 255, 0));
    expect([...packed]).toEqual([0b111_00_000, 0b000_11_111]);
    expect([...gl.unpackrect(3, 1, 2, packed)]).toEqual([0, 0, 0, 255, 0, 255, 255, 0]);
  });

  describe('image processing', () => {
    beforeEach(() => openRgb(4, 3));
    const greys = (left, right, bytes, rowCount = 1) => {
      gl.pixmode(GL.PM_INPUT_FORMAT, GL.PM_LUMINANCE);
      gl.lrectwrite(left, 0, right, rowCount - 1, Uint8Array.from(bytes));
    };

    test('formats and types convert both ways', () => {
      gl.pixmode(GL.PM_INPUT_FORMAT, GL.PM_RGB);
      gl.pixmode(GL.PM_INPUT_TYPE, GL.PM_FLOAT);
      gl.lrectwrite(0, 0, 0, 0, Float32Array.of(1, 0.2, 0));
      expect(rgba(0, 0)).toEqual([255, 51, 0, 255]);
      gl.readcomponent(GL.RC_GREEN);
      gl.pixmode(GL.PM_OUTPUT_FORMAT, GL.PM_LUMINANCE);
      gl.pixmode(GL.PM_OUTPUT_TYPE, GL.PM_UNSIGNED_SHORT);
      expect([...gl.lrectread(0, 0, 0, 0, new Uint16Array(1))]).toEqual([0x3333]);
    });

    test('scale and bias come before the tables', () => {
      gl.pixeltransfer(GL.PT_RED_SCALE, 2);
      gl.pixeltransfer(GL.PT_GREEN_BIAS, 0.2);
      gl.pixeltransfer(GL.PT_BLUE_BIAS, 0.3);
      gl.pixelmap(GL.MAP_B_TO_B, [0, 0x7777, 0]);
      gl.pixeltransfer(GL.PT_MAP_COLOR, GL.PT_MAP_ENABLE);
      greys(0, 0, [51]);
      expect(displayed(0, 0)).toEqual([102, 102, 0x77]);
    });

    test.each([
      ['CV_GENERAL', [0, 0, 0, 0.25, 0, 0.5, 0, 0, 0]],
      ['CV_SEPARABLE', [0.25, 0, 0.5, 0, 1, 0]],
    ])('%s filters, and shrinks the image', (mode, kernel) => {
      gl.convolve(GL[mode], GL.CV_REDUCE, 3, 3, kernel, 1 / 255);
      greys(0, 3, [0, 0, 0, 0, 40, 80, 120, 160, 0, 0, 0, 0], 3);
      gl.convolve(GL.CV_OFF, 0, 0, 0, null, 0);
      expect([0, 1, 2].map((x) => rgb(x, 0)[0])).toEqual([71, 101, 0]);
    });

    test('a histogram and minmax take the image instead of the window', () => {
      gl.hgram(GL.HIST_CLEAR, 0);
      gl.hgram(GL.HIST_ENABLE, 4);
      gl.minmax(GL.MINMAX_INIT, 0);
      gl.minmax(GL.MINMAX_ENABLE, 0);
      greys(0, 3, [51, 85, 90, 255]);
      gl.hgram(GL.HIST_DISABLE, 0);
      gl.minmax(GL.MINMAX_DISABLE, 0);
      expect([gl.gethgram(), count(0)]).toEqual([[0, 3, 0, 1], 12]);
      expectNear(gl.getminmax(), [0.2, 1], 1e-6);
    });
  });
});
