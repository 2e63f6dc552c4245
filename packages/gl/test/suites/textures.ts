import { describe, expect, test } from 'vitest';
import { GL, gl, openRgb, pixels, primitive, quad, rgb, rgba } from '../bench.ts';
import { expectNear } from '../near.ts';

const POINT = [GL.TX_MINFILTER, GL.TX_POINT, GL.TX_MAGFILTER, GL.TX_POINT];

function bind(components, width, height, image, properties = POINT, environment = []) {
  gl.texdef2d(1, components, width, height, image, properties);
  gl.tevdef(1, environment);
  gl.texbind(GL.TX_TEXTURE_0, 1);
  gl.tevbind(GL.TV_ENV0, 1);
}

/** Covers the window, with s from `from` to `to` and t from 0 to 1. Returns the red of the bottom row. */
function cover(from = 0, to = 1, r = 0) {
  const [width, height] = gl.getsize().map((side) => side - 0.5);
  primitive(
    'polygon',
    [
      [-0.5, -0.5],
      [width, -0.5],
      [width, height],
      [-0.5, height],
    ],
    (corner) => gl.t3f(corner % 3 ? to : from, corner >> 1, r),
  );
  return Array.from(gl.lrectread(0, 0, width, 0), (word) => word & 255);
}

function white(width, height = 1) {
  openRgb(width, height);
  gl.cpack(0xffffffff);
}

describe('textures', () => {
  test.each([
    [1, [0x10200000, 0x30400000], [0x40, 0x40, 0x40, 255]],
    [2, [0x01100220, 0x03300440], [0x40, 0x40, 0x40, 4]],
    [3, [0x01021003, 0x04200000, 0x05063007, 0x08400000], [0x40, 8, 7, 255]],
    [4, [0x10, 0x20, 0x30, 0x09080740], [0x40, 7, 8, 9]],
  ])("%i components lie in memory as the manual's figure 18-7 shows", (components, image, last) => {
    white(2, 2);
    bind(components, 2, 2, image);
    expect([cover(), rgb(0, 1)[0], rgba(1, 1)]).toEqual([[0x10, 0x20], 0x30, last]);
  });

  test('texturing needs both a texture and an environment', () => {
    white(1);
    bind(1, 1, 1, [0x20000000]);
    gl.tevbind(GL.TV_ENV0, 0);
    expect([cover(), gl.istexloaded(GL.TX_TEXTURE_0, 1), gl.istexloaded(GL.TX_TEXTURE_0, 2)]).toEqual([[255], 1, 0]);
  });

  test('coordinates repeat or clamp', () => {
    white(6);
    bind(1, 2, 1, [0x0a140000]);
    expect(cover(-1, 2)).toEqual([10, 20, 10, 20, 10, 20]);
    bind(1, 2, 1, [0x0a140000], [...POINT, GL.TX_WRAP_S, GL.TX_CLAMP]);
    expect(cover(-1, 2)).toEqual([10, 10, 10, 20, 20, 20]);
  });

  test('bilinear filtering weighs the texels by their nearness', () => {
    white(4);
    bind(1, 2, 1, [0x00c80000], [GL.TX_WRAP, GL.TX_CLAMP]);
    expectNear(cover(), [0, 50, 150, 200], 1);
  });

  test.each([
    ['POINT', 1, 0],
    ['MIPMAP_POINT', 2, 100],
    ['MIPMAP_BILINEAR', 2, 100],
    ['MIPMAP_LINEAR', 2, 100],
    ['MIPMAP_TRILINEAR', 4, 100],
  ])('TX_%s at %i texels a pixel', (filter, scale, expected) => {
    white(4);
    bind(1, 4, 1, [0x00c800c8], [GL.TX_MINFILTER, GL[`TX_${filter}`], GL.TX_MAGFILTER, GL.TX_POINT]);
    expectNear([cover(0, scale)[0]], [expected], 1);
  });

  test('a size that is no power of two is stretched to one', () => {
    white(3);
    bind(1, 3, 1, [0x0a141e00]);
    expect(cover()).toEqual([10, 20, 30]);
  });

  test.each([
    ['TV_MODULATE', 4, [0x80ff8000], [0, 50, 200, 100]],
    ['TV_DECAL', 4, [0x80ff8000], [50, 114, 228, 200]],
    ['TV_DECAL', 3, [0xff800000], [0, 128, 255, 200]],
    ['TV_BLEND', 2, [0x80330000], [131, 80, 160, 100]],
    ['TV_ALPHA', 1, [0x33000000], [100, 100, 200, 40]],
  ])('%s with %i components follows its table', (mode, components, image, expected) => {
    openRgb(1);
    gl.c4i(100, 100, 200, 200);
    bind(components, 1, 1, image, POINT, [GL.TV_COLOR, 1, 0, 0, 1, GL[mode], GL.TV_NULL]);
    cover();
    expectNear(rgba(0, 0), expected, 1);
  });

  test('textures are in perspective, without scrsubdivide', () => {
    white(3);
    gl.scrsubdivide(GL.SS_OFF, null);
    bind(1, 8, 1, [0x0a141e28, 0x323c4650]);
    gl.perspective(900, 1, 0.5, 20);
    primitive(
      'polygon',
      [
        [-1, -1, -1],
        [4, -4, -4],
        [4, 4, -4],
        [-1, 1, -1],
      ],
      (corner) => gl.t2f(corner % 3 ? 1 : 0, 0),
    );
    // Halfway across the window, s is 1 / 5.
    expect(rgb(1, 0)[0]).toBe(20);
  });

  test.each(['2', '3', '4'].flatMap((size) => [...'sifd'].map((type) => [`t${size}${type}`, Number(size)])))(
    '%s goes through the texture matrix',
    (name, size) => {
      white(1);
      bind(1, 4, 1, [0x0a141e28]);
      gl.mmode(GL.MTEXTURE);
      gl.scale(0.125, 1, 1);
      gl.mmode(GL.MVIEWING);
      gl[name](size === 4 ? [10, 0, 0, 2] : [5, 0, 0].slice(0, size));
      quad(0, 0, 0, 0);
      expect(rgb(0, 0)[0]).toBe(30);
    },
  );

  test('TG_LINEAR sticks to the object, and TG_CONTOUR to the eye', () => {
    const stripes = (mode) => {
      white(4);
      gl.mmode(GL.MVIEWING);
      bind(1, 4, 1, [0x0a141e28]);
      gl.texgen(GL.TX_S, mode, [0.25, 0, 0, 0.125]);
      gl.texgen(GL.TX_S, GL.TG_ON);
      gl.translate(1, 0, 0);
      quad(-1, 0, 2, 0);
      return pixels().map((word) => word & 255);
    };
    expect([stripes(GL.TG_LINEAR), stripes(GL.TG_CONTOUR)]).toEqual([
      [40, 10, 20, 30],
      [10, 20, 30, 40],
    ]);
  });

  test('TG_SPHEREMAP, seen head on, gives half the normal plus a half', () => {
    white(2, 2);
    gl.mmode(GL.MVIEWING);
    bind(1, 1, 1, [0]);
    for (const axis of [GL.TX_S, GL.TX_T]) for (const mode of [GL.TG_SPHEREMAP, GL.TG_ON]) gl.texgen(axis, mode, null);
    gl.feedback(20);
    gl.n3f(0.6, 0, 0.8);
    gl.pnt(0, 0, -0.5);
    expectNear(gl.endfeedback().slice(-2), [0.8, 0.5]);
  });

  test('a volume is filtered between its slices', () => {
    white(1);
    bind(1, 1, 1, [0]);
    gl.texdef3d(
      1,
      1,
      1,
      1,
      2,
      [0x28000000, 0xc8000000],
      [GL.TX_MINFILTER, GL.TX_TRILINEAR, GL.TX_MAGFILTER, GL.TX_TRILINEAR],
    );
    expect([0.25, 0.375, 0.75].flatMap((r) => cover(0, 1, r))).toEqual([40, 80, 200]);
  });

  test('a look-up table colours an intensity texture', () => {
    white(2);
    bind(1, 2, 1, [0x00ff0000]);
    gl.tlutdef(1, 4, 2, [0xff030201, 0x80060504], [GL.TL_NULL]);
    gl.tlutbind(GL.TL_TLUT_0, 1);
    cover();
    expect(pixels()).toEqual([0xff030201, 0x80060504]);
  });

  test('a component can be selected, and a tile limits what is drawn', () => {
    white(4);
    bind(4, 1, 1, [0x04030201], [...POINT, GL.TX_TILE, 0.5, 0, 1, 1], [GL.TV_COMPONENT_SELECT, GL.TV_I_GETS_B]);
    expect(cover()).toEqual([0, 0, 3, 3]);
  });

  test('subtexload and fbsubtexload replace a region', () => {
    white(4);
    bind(1, 4, 1, [0x0a141e28]);
    cover();
    gl.subtexload(GL.TX_TEXTURE_0, 1, 0.5, 1, 0, 1, [0x01020000], 0);
    gl.fbsubtexload(3, 0, GL.TX_TEXTURE_0, 1, 0, 0.25, 0, 1, 0);
    expect(cover()).toEqual([40, 20, 1, 2]);
  });

  test('the bicubic B-spline weighs a texel and its neighbours 1 : 4 : 1', () => {
    white(4);
    bind(
      1,
      4,
      1,
      [0x00f00000],
      [GL.TX_MINFILTER, GL.TX_BICUBIC, GL.TX_MAGFILTER, GL.TX_BICUBIC, GL.TX_BICUBIC_FILTER, 1, 0],
    );
    expect(cover()).toEqual([40, 160, 40, 0]);
  });

  test('sharpening and detail grow with the magnification', () => {
    // One level of magnification. The base level is 110 at pixel 1 and the next level is 120.
    white(4, 2);
    bind(1, 2, 1, [0x648c0000], [GL.TX_MAGFILTER, GL.TX_SHARPEN]);
    expect(cover()[1]).toBe(100);
    gl.texdef2d(2, 1, 1, 1, [(128 + 20) << 24], [GL.TX_DETAIL, 4, 4, 4, 4, 0]);
    gl.texbind(GL.TX_TEXTURE_DETAIL, 2);
    bind(1, 2, 1, [0x648c0000], [GL.TX_MAGFILTER, GL.TX_ADD_DETAIL, GL.TX_CONTROL_POINT, 2, 1]);
    expect(cover()[1]).toBe(120);
  });

  test('the shadow filters compare r with the texels', () => {
    white(2);
    bind(1, 2, 1, [0x40c00000], [GL.TX_MINFILTER, GL.TX_BILINEAR_LEQUAL, GL.TX_MAGFILTER, GL.TX_BILINEAR_LEQUAL]);
    expect(cover(0, 1, 0.5)).toEqual([0, 255]);
  });
});
