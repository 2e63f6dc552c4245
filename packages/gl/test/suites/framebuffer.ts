import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { bench, count, displayed, GET, GL, gl, open, openRgb, pixel, pixels, quad, rgb, sketch } from '../bench.ts';
import { expectNear } from '../near.ts';

describe('the framebuffer', () => {
  test('a writemask keeps exactly the protected bits, through any series of masks', () => {
    const twelveBits = fc.integer({ min: 0, max: 4095 });
    fc.assert(
      fc.property(fc.array(fc.tuple(twelveBits, twelveBits, fc.boolean()), { maxLength: 6 }), (steps) => {
        open(4);
        let expected = 0;
        for (const [index, mask, clears] of steps) {
          gl.writemask(mask);
          gl.color(index);
          if (clears) gl.clear();
          else quad(0, 0, 3, 3);
          expected = (index & mask) | (expected & ~mask);
        }
        expect(count(expected)).toBe(16);
      }),
      { seed: 1991, numRuns: 40 },
    );
  });

  test("the manual's circles overlap in their compound colours", () => {
    open(7, 1);
    for (const [mask, left] of [
      [1, 0],
      [2, 1],
      [4, 2],
      [1, 6],
    ]) {
      gl.writemask(mask);
      gl.color(GL.WHITE);
      gl.rectfi(left, 0, left + 2, 0);
    }
    expect([sketch(), gl.getwritemask()]).toEqual([['13764.1'], 1]);
  });

  test('RGB masks work bit by bit', () => {
    openRgb();
    gl.cpack(0x55555555);
    gl.clear();
    gl.cpack(0xaaaaaaaa);
    gl.wmpack(0x0f00fff0);
    quad(0, 0, 0, 0);
    gl.RGBwritemask(0, 0x0f, 0xff);
    quad(1, 0, 1, 0);
    expect([pixel(0, 0), pixel(1, 0), gl.gRGBmask()]).toEqual([0x5a55aaa5, 0xaaaa5a55, [0, 15, 255]]);
  });

  test.each(
    Object.entries({
      ZERO: 0,
      AND: 8,
      ANDR: 4,
      SRC: 12,
      ANDI: 2,
      DST: 10,
      XOR: 6,
      OR: 14,
      NOR: 0xff1,
      XNOR: 0xff9,
      NDST: 0xff5,
      ORR: 0xffd,
      NSRC: 0xff3,
      ORI: 0xffb,
      NAND: 0xff7,
      ONE: 0xfff,
    }),
  )('LO_%s of 1100 onto 1010', (name, expected) => {
    open(2);
    gl.color(0b1010);
    gl.clear();
    gl.logicop(GL[`LO_${name}`]);
    gl.color(0b1100);
    gl.rectfi(0, 0, 1, 1);
    expect(count(expected)).toBe(4);
  });

  test.each([
    ['BF_SA', 'BF_MSA', [120, 100, 40]],
    ['BF_ONE', 'BF_ONE', [255, 200, 50]],
    ['BF_DC', 'BF_ZERO', [78, 39, 0]],
    ['BF_ZERO', 'BF_MSC', [22, 61, 50]],
    ['BF_DA', 'BF_MDA', [160, 100, 20]],
    ['BF_MIN_SA_MDA', 'BF_ONE', [140, 120, 50]],
    ['BF_CC', 'BF_MCC', [200, 100, 50]],
    ['BF_CA', 'BF_MCA', [140, 100, 30]],
    ['BF_CA', 'BF_CC', [180, 40, 0]],
    ['BF_MIN', 'BF_ONE', [100, 100, 0]],
    ['BF_MAX', 'BF_ONE', [200, 100, 50]],
  ])('blendfunction(%s, %s)', (source, destination, expected) => {
    openRgb(2);
    gl.c4i(100, 100, 50, 153);
    gl.clear();
    gl.blendcolor(1, 0, 0, 0.4);
    gl.blendfunction(GL[source], GL[destination]);
    gl.c4i(200, 100, 0, 51);
    quad(0, 0, 1, 1);
    expectNear(rgb(0, 0), expected, 1);
  });

  test('afunction drops pixels by their alpha', () => {
    openRgb(3, 1);
    gl.afunction(100, GL.AF_GEQUAL);
    for (const x of [0, 1, 2]) {
      gl.c4i(9, 0, 0, 99 + x);
      gl.pnt2i(x, 0);
    }
    expect([0, 1, 2].map((x) => rgb(x, 0)[0])).toEqual([0, 9, 9]);
  });

  test('the back buffer shows only after a swap, which exchanges the two', () => {
    open(2, 2, gl.doublebuffer);
    gl.color(GL.RED);
    gl.clear();
    expect([displayed(0, 0), gl.getbuffer(), gl.getdisplaymode()]).toEqual([[0, 0, 0], GET.BCKBUFFER, GET.DMDOUBLE]);
    gl.swapbuffers();
    expect([displayed(0, 0), pixel(0, 0)]).toEqual([[255, 0, 0], 0]);
    gl.frontbuffer(true);
    gl.color(GL.BLUE);
    gl.pnt2i(0, 0);
    gl.backbuffer(false);
    gl.pnt2i(1, 0);
    expect([pixel(0, 0), pixel(1, 0), displayed(0, 0), displayed(1, 0), gl.getbuffer()]).toEqual([
      4,
      0,
      [0, 0, 255],
      [0, 0, 255],
      GET.FRNTBUFFER,
    ]);
    gl.singlebuffer();
    gl.gconfig();
    expect([gl.getbuffer(), gl.getdisplaymode(), pixel(1, 0)]).toEqual([0, GET.DMSINGLE, 4]);
  });

  test('swaps and gsync keep to the retrace', async () => {
    open(2, 2, gl.doublebuffer);
    gl.swapbuffers();
    await gl.swapbuffersAsync();
    gl.gsync();
    await gl.gsyncAsync();
    expect(bench.time).toBeCloseTo(4000 / 60);
    gl.swapbuffers();
    gl.swapinterval(6);
    gl.swapbuffers();
    await gl.sleepAsync(1);
    expect(bench.time).toBeCloseTo(4000 / 60 + 100 + 1000);
  });

  test('pop-up planes cover the overlay, which covers the picture, which covers the underlay', () => {
    open(4, 1, () => {
      gl.overlay(4);
      gl.underlay(2);
    });
    const paint = (mode, index, red, left) => {
      gl.drawmode(mode);
      gl.mapcolor(index, red, 0, 0);
      gl.color(index);
      gl.rectfi(left, 0, 3, 0);
    };
    paint(GL.PUPDRAW, 2, 40, 3);
    paint(GL.OVERDRAW, 9, 30, 2);
    expect([gl.getplanes(), gl.getdrawmode(), gl.getcolor()]).toEqual([4, GL.OVERDRAW, 9]);
    paint(GL.NORMALDRAW, 2, 20, 1);
    paint(GL.UNDERDRAW, 2, 10, 0);
    expect([0, 1, 2, 3].map((x) => displayed(x, 0)[0])).toEqual([10, 20, 30, 40]);
    expect(
      Array.from(
        gl.readdisplay(0, 0, 3, 0, GL.RD_IGNORE_OVERLAY | GL.RD_IGNORE_PUP | GL.RD_IGNORE_UNDERLAY),
        (word) => word & 255,
      ),
    ).toEqual([0, 20, 20, 20]);
    gl.pupcolor(GL.PUP_CLEAR);
    gl.pupmode();
    gl.clear();
    gl.endpupmode();
    expect([displayed(3, 0)[0], sketch()]).toEqual([30, ['.222']]);
  });

  test('mswapbuffers swaps the layers that it is given', async () => {
    open(1, 1, () => {
      gl.doublebuffer();
      gl.drawmode(GL.OVERDRAW);
      gl.doublebuffer();
    });
    gl.color(1);
    gl.clear();
    gl.mswapbuffers(GL.NORMALDRAW);
    expect(displayed(0, 0)).toEqual([0, 0, 0]);
    await gl.mswapbuffersAsync(GL.NORMALDRAW | GL.OVERDRAW);
    expect(displayed(0, 0)).toEqual([255, 0, 0]);
  });

  test.each([2, 8])('a stencil of %i planes counts up to its limit, and masks later drawing', (planes) => {
    open(5, 1, () => gl.stensize(planes));
    gl.sclear(0);
    gl.stencil(true, 0, GL.SF_ALWAYS, 255, GL.ST_KEEP, GL.ST_INCR, GL.ST_KEEP);
    for (const left of [1, 2, 3, 4]) quad(left, 0, 4, 0);
    for (const value of [1, 2, 3, 4]) {
      gl.stencil(true, value, GL.SF_EQUAL, 255, GL.ST_KEEP, GL.ST_KEEP, GL.ST_KEEP);
      gl.color(value);
      quad(1, 0, 4, 0);
    }
    expect(sketch()).toEqual([planes === 2 ? '.1233' : '.1234']);
  });

  test('the stencil has an operation for each outcome, under its writemask', () => {
    open(3, 1, () => gl.stensize(8));
    gl.sclear(0x15);
    gl.zbuffer(true);
    gl.zclear();
    quad(1, 0, 1, 0, 0.5);
    gl.stencil(true, 0, GL.SF_NEVER, 0, GL.ST_ZERO, GL.ST_KEEP, GL.ST_KEEP);
    gl.swritemask(0x0f);
    quad(0, 0, 0, 0);
    gl.stencil(true, 3, GL.SF_EQUAL, 1, GL.ST_DECR, GL.ST_INVERT, GL.ST_REPLACE);
    quad(0, 0, 2, 0);
    gl.zbuffer(false);
    // Read out under a logical operation, which on WebGL also carries the stencil over to software.
    gl.logicop(GL.LO_XOR);
    for (const value of [0x1f, 0x1a, 0x13]) {
      gl.stencil(true, value, GL.SF_EQUAL, 255, GL.ST_KEEP, GL.ST_KEEP, GL.ST_KEEP);
      gl.color(value);
      quad(0, 0, 2, 0);
    }
    gl.stencil(false, 0, 0, 0, 0, 0, 0);
    expect(pixels()).toEqual([0x1f, 0x1a, 0x13]);
  });

  test('the accumulation buffer adds, scales and returns', () => {
    openRgb(2, 1, () => gl.acsize(16));
    const accumulate = (red, operation, weight) => {
      gl.RGBcolor(red, 0, 0);
      gl.clear();
      gl.acbuf(operation, weight);
    };
    gl.acbuf(GL.AC_CLEAR, 99);
    accumulate(200, GL.AC_CLEAR_ACCUMULATE, 3);
    accumulate(100, GL.AC_ACCUMULATE, -1);
    gl.acbuf(GL.AC_ADD, 20);
    gl.acbuf(GL.AC_MULT, 0.5);
    gl.scrmask(1, 1, 0, 0);
    gl.acbuf(GL.AC_RETURN, 0.5);
    expect([rgb(0, 0), rgb(1, 0)]).toEqual([
      [100, 0, 0],
      [130, 5, 5],
    ]);
  });

  describe('multisampling', () => {
    beforeEach(() => {
      openRgb(4, 2, () => {
        gl.mssize(8, 32, 1);
        gl.zbsize(0);
      });
      gl.mssample(GL.MSS_POINT);
      gl.c4i(200, 0, 0, 128);
    });
    const reds = () => [0, 1, 2, 3].map((x) => rgb(x, 0)[0]);

    test('averages the samples that an edge covers', () => {
      quad(0, 0, 1.5, 1);
      expect([reds(), displayed(2, 0), gl.getmultisample()]).toEqual([[200, 200, 100, 0], [100, 0, 0], 1]);
      expect(
        ['GC_MS_SAMPLES', 'GC_BITS_MS_ZBUFFER', 'GC_BITS_MS_STENCIL', 'GC_BITS_ZBUFFER'].map((name) =>
          gl.getgconfig(GL[name]),
        ),
      ).toEqual([4, 24, 1, 0]);
    });

    test('covers whole pixels while it is off', () => {
      gl.multisample(false);
      quad(0, 0, 1.6, 1);
      gl.lrectwrite(3, 0, 3, 0, [7]);
      expect([reds(), gl.getmultisample()]).toEqual([[200, 200, 200, 7], 0]);
    });

    test('a mask and its inverse share the samples between them', () => {
      gl.msmask(0.75, false);
      quad(0, 0, 1, 1);
      gl.msmask(0.75, true);
      quad(1, 0, 2, 1);
      expect(reds()).toEqual([150, 200, 50, 0]);
    });

    test('alpha can become coverage', () => {
      gl.msalpha(GL.MSA_MASK);
      quad(0, 0, 0, 1);
      expect(reds()).toEqual([100, 0, 0, 0]);
    });

    test('the passes of a pattern sample different places', () => {
      const covered = (pattern) => {
        gl.czclear(0, 0);
        gl.mspattern(pattern);
        quad(0, -1, 0.25, 2);
        return reds()[1];
      };
      expect([covered(GL.MSP_2PASS_0), covered(GL.MSP_2PASS_1)]).toEqual([100, 0]);
    });
  });
});
