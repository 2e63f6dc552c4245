import { describe, expect, test } from 'vitest';
import { GL, gl, open, openRgb, pixel, primitive, rgb, rgba } from '../bench.ts';
import { expectNear } from '../near.ts';

/** Lights a window of 3 x 3 pixels whose centre looks at (0, 0). */
function light({ material = [], lamps = [[]], model = [], indexed = false }) {
  (indexed ? open : openRgb)(3);
  gl.mmode(GL.MVIEWING);
  gl.ortho(-1.5, 1.5, -1.5, 1.5, -10, 10);
  gl.lmdef(GL.DEFMATERIAL, 1, material);
  gl.lmdef(GL.DEFLMODEL, 1, model);
  lamps.forEach((lamp, slot) => {
    gl.lmdef(GL.DEFLIGHT, slot + 1, lamp);
    gl.lmbind(GL.LIGHT0 + slot, slot + 1);
  });
  gl.lmbind(GL.MATERIAL, 1);
  gl.lmbind(GL.LMODEL, 1);
}

function shadeOf(normal, z = 0) {
  gl.n3f(normal);
  primitive('point', [[0, 0, z]]);
  return rgb(1, 1);
}

const bytes = (...values) => values.map((value) => 255 * value);
const grey = (value) => bytes(value, value, value);
const DARK = [GL.AMBIENT, 0, 0, 0];
const WHITE_MATTE = [...DARK, GL.DIFFUSE, 1, 1, 1];

describe('lighting', () => {
  test('the defaults give 0.04 of ambient light and 0.8 of diffuse', () => {
    light({});
    expectNear(
      [...shadeOf([0, 0, 1]), ...shadeOf([0.6, 0, 0.8]), ...shadeOf([0, 0, -1])],
      [...grey(0.84), ...grey(0.68), ...grey(0.04)],
      0.5,
    );
  });

  test('emission, ambient, diffuse and specular light add up', () => {
    light({
      material: [
        GL.EMISSION,
        0.1,
        0,
        0,
        GL.AMBIENT,
        0,
        0.5,
        0,
        GL.DIFFUSE,
        0.2,
        0.2,
        0.5,
        GL.SPECULAR,
        0.3,
        0,
        0.3,
        GL.SHININESS,
        10,
        GL.ALPHA,
        0.4,
        GL.LMNULL,
        99,
      ],
      lamps: [[GL.POSITION, 4, 0, 3, 0, GL.LCOLOR, 1, 0.5, 1, GL.AMBIENT, 0, 0.2, 0]],
      model: [GL.AMBIENT, 0, 0.4, 0],
    });
    // N.L is 0.6. The halfway vector is (0.8, 0, 1.6) over its length, so N.H squared is 0.8.
    const highlight = 0.3 * 0.8 ** 5;
    expectNear(shadeOf([0, 0, 1]), bytes(0.1 + 0.12 + highlight, 0.3 + 0.06, 0.3 + highlight), 0.5);
    expect(rgba(1, 1)[3]).toBe(102);
  });

  test('a shininess of 0 means no highlight', () => {
    light({ material: [...DARK, GL.DIFFUSE, 0, 0, 0, GL.SPECULAR, 1, 1, 1] });
    expect(shadeOf([0, 0, 1])).toEqual([0, 0, 0]);
  });

  test('eight lights add up, and the sum is clamped', () => {
    light({ material: WHITE_MATTE, lamps: Array(8).fill([GL.LCOLOR, 0.1, 0.05, 0.2]) });
    expectNear(shadeOf([0, 0, 1]), bytes(0.8, 0.4, 1), 0.5);
    gl.lmbind(GL.LIGHT7, 0);
    expectNear(shadeOf([0, 0, 1]), bytes(0.7, 0.35, 1), 0.5);
  });

  test('a local light is attenuated by equation 9-1', () => {
    light({
      material: WHITE_MATTE,
      lamps: [[GL.POSITION, 6, 0, 8, 2]],
      model: [GL.ATTENUATION, 0.5, 0.1, GL.ATTENUATION2, 0.04],
    });
    expectNear(shadeOf([0, 0, 1]), grey(0.8 / (0.5 + 0.5 + 1)), 0.5);
  });

  test('a spotlight falls off with its exponent, and ends at its cone', () => {
    const spot = (spread) => {
      light({
        material: WHITE_MATTE,
        lamps: [[GL.POSITION, 3, 0, 4, 1, GL.SPOTDIRECTION, 0, 0, -2, GL.SPOTLIGHT, 2, spread]],
      });
      return shadeOf([0, 0, 1]);
    };
    expectNear([...spot(37), ...spot(36)], [...grey(0.8 * 0.8 ** 2), 0, 0, 0], 0.5);
  });

  test('a local viewer moves the highlight', () => {
    const seen = (local) => {
      light({
        material: [...DARK, GL.DIFFUSE, 0, 0, 0, GL.SPECULAR, 1, 1, 1, GL.SHININESS, 2],
        model: [GL.LOCALVIEWER, local],
      });
      gl.n3f(0, 0, 1);
      primitive('point', [[1, 0, -0.75]]);
      return rgb(2, 1)[0];
    };
    // The viewer is along (-0.8, 0, 0.6), which makes N.H squared 0.8.
    expect([seen(0), seen(1)]).toEqual([255, 204]);
  });

  test('a light is placed by the viewing matrix at the time of lmbind', () => {
    light({ material: WHITE_MATTE });
    gl.pushmatrix();
    gl.rotate(600, 'y');
    gl.lmbind(GL.LIGHT0, 1);
    gl.popmatrix();
    expectNear(shadeOf([0, 0, 1]), grey(0.5), 0.6);
    gl.lmdef(GL.DEFLIGHT, 1, [GL.LCOLOR, 1, 0, 0]);
    expectNear(shadeOf([0, 0, 1]), bytes(0.5, 0, 0), 0.6);
  });

  test('normals keep their length under a uniform scale, are restored under others, and nmode normalises them', () => {
    light({ material: WHITE_MATTE });
    gl.scale(3, 3, 3);
    expectNear(shadeOf([0, 0, 0.4]), grey(0.4), 0.5);
    gl.nmode(GL.NNORMALIZE);
    expect(shadeOf([0, 0, 0.4])).toEqual(grey(1));
    gl.nmode(GL.NAUTO);
    gl.scale(1 / 3, 1, 1 / 4);
    // The inverse transpose takes (1, 0, 1) to the direction of (3, 0, 4).
    expectNear(shadeOf([Math.SQRT1_2, 0, Math.SQRT1_2]), grey(0.8), 0.5);
  });

  test('whichever of colour and normal came last decides whether a vertex is lit', () => {
    light({ material: WHITE_MATTE });
    gl.normal([0.6, 0, 0.8]);
    gl.RGBcolor(1, 2, 3);
    gl.pnt2i(0, 0);
    expect([rgb(1, 1), shadeOf([0.6, 0, 0.8])]).toEqual([[1, 2, 3], grey(0.8)]);
    gl.lmbind(GL.MATERIAL, 0);
    expect(shadeOf([0, 0, 1])).toEqual([1, 2, 3]);
  });

  test.each([
    ['LMC_EMISSION', 0.4],
    ['LMC_AMBIENT', 0.4 * 0.25],
    ['LMC_DIFFUSE', 0.4 * 0.5],
    ['LMC_SPECULAR', 0.4 * 0.5],
    ['LMC_AD', 0.4 * 0.75],
    ['LMC_NULL', 0],
  ])('under %s a colour goes into the material, until that is bound again', (mode, expected) => {
    light({
      material: [...DARK, GL.DIFFUSE, 0, 0, 0, GL.SHININESS, 1],
      lamps: [[GL.LCOLOR, 0.5, 0.5, 0.5]],
      model: [GL.AMBIENT, 0.25, 0.25, 0.25],
    });
    gl.lmcolor(GL[mode]);
    gl.n3f(0, 0, 1);
    gl.c3f(0.4, 0, 0);
    gl.pnt2i(0, 0);
    expectNear(rgb(1, 1), bytes(expected, 0, 0), 0.6);
    gl.lmbind(GL.MATERIAL, 1);
    expect(shadeOf([0, 0, 1])).toEqual([0, 0, 0]);
  });

  test('two-sided lighting turns the normal of a back face, which may have its own material', () => {
    const backFace = () => {
      gl.n3f(0.6, 0, -0.8);
      primitive('polygon', [
        [-1, -1],
        [0, 1],
        [1, -1],
      ]);
      return rgb(1, 1);
    };
    light({ material: WHITE_MATTE });
    expect(backFace()).toEqual([0, 0, 0]);
    gl.lmdef(GL.DEFLMODEL, 1, [GL.TWOSIDE, 1]);
    expect(backFace()).toEqual(grey(0.8));
    gl.lmdef(GL.DEFMATERIAL, 2, [...DARK, GL.DIFFUSE, 0, 0, 1]);
    gl.lmbind(GL.BACKMATERIAL, 2);
    expect(backFace()).toEqual(bytes(0, 0, 0.8));
  });

  test('with colour indices, light runs from the ambient index through the diffuse to the specular', () => {
    light({ indexed: true, material: [GL.COLORINDEXES, 500, 600, 640] });
    const indexFor = (normal) => {
      shadeOf(normal);
      return pixel(1, 1);
    };
    expect([indexFor([1, 0, 0]), indexFor([0.8, 0, 0.6]), indexFor([0, 0, 1])]).toEqual([500, 560, 600]);
    gl.lmdef(GL.DEFMATERIAL, 1, [GL.SHININESS, 5]);
    expect(indexFor([0, 0, 1])).toBe(640);
  });
});
