import { beforeEach, describe, expect, test } from 'vitest';
import { bench, channels, displayed, GL, gl, open, openRgb, pixel, primitive, quad, rgb, rgba } from '../bench.ts';
import { expectNear } from '../near.ts';

describe('colour', () => {
  beforeEach(() => open());

  test('the default map has the eight colours of the manual, a grey ramp and a colour cube', () => {
    expect([0, 1, 2, 3, 4, 5, 6, 7].map((index) => gl.getmcolor(index))).toEqual([
      [0, 0, 0],
      [255, 0, 0],
      [0, 255, 0],
      [255, 255, 0],
      [0, 0, 255],
      [255, 0, 255],
      [0, 255, 255],
      [255, 255, 255],
    ]);
    expect([32, 55, 56, 63, 88, 255].map((index) => gl.getmcolor(index))).toEqual([
      [10, 10, 10],
      [244, 244, 244],
      [0, 0, 0],
      [0, 255, 0],
      [255, 0, 0],
      [255, 255, 255],
    ]);
  });

  test('mapcolor recolours what is already drawn, in all twelve bits', () => {
    gl.color(4000);
    gl.clear();
    gl.finish();
    bench.shown.length = 0;
    gl.mapcolor(4000, 1, 2, 3);
    gl.finish();
    expect([pixel(0, 0), displayed(0, 0), gl.getcolor(), bench.shown]).toEqual([4000, [1, 2, 3], 4000, [1]]);
  });

  test('indices are clamped to the planes, and fractions are rounded', () => {
    gl.color(5000);
    gl.pnt2i(0, 0);
    gl.colorf(2.6);
    quad(1, 0, 1, 0);
    expect([pixel(0, 0), pixel(1, 0)]).toEqual([4095, 3]);
  });

  test('a slow change of index is dithered, unless dither is off', () => {
    const ramp = () => {
      primitive(
        'polygon',
        [
          [-0.5, -0.5],
          [63.5, -0.5],
          [63.5, 3.5],
          [-0.5, 3.5],
        ],
        (corner) => gl.color([0, 1, 1, 0][corner]),
      );
      return [0, 16, 32, 48].map(
        (left) => gl.lrectread(left, 0, left + 15, 3).reduce((sum, value) => sum + value) / 64,
      );
    };
    open(64, 4);
    expectNear(ramp(), [1 / 8, 3 / 8, 5 / 8, 7 / 8], 1 / 32);
    gl.dither(GL.DT_OFF);
    expect(ramp()).toEqual([0, 0, 1, 1]);
  });

  test('mapcolors and getmcolors move a range of entries', () => {
    gl.mapcolors(100, 101, [1, 2], [3, 4], [5, 6]);
    expect([gl.getmcolor(101), gl.getmcolors(100, 101)]).toEqual([
      [2, 4, 6],
      [
        [1, 2],
        [3, 4],
        [5, 6],
      ],
    ]);
  });

  test.each([
    ['c3f', [[0.2, 0.4, 2]], 255],
    ['c4f', [0.2, 0.4, 1, 0.4], 102],
    ['c3i', [51, 102, 300], 255],
    ['c3s', [[51, 102, 255]], 255],
    ['c4i', [[51, 102, 255, 7]], 7],
    ['c4s', [51, 102, 255, 8], 8],
    ['RGBcolor', [51, 102, 255], 255],
    ['cpack', [0x09ff6633], 9],
  ])('%s sets the RGB colour', (name, args, alpha) => {
    openRgb();
    gl[name](...args);
    gl.clear();
    expect([rgba(3, 3), displayed(3, 3), gl.gRGBcolor()]).toEqual([
      [51, 102, 255, alpha],
      [51, 102, 255],
      [51, 102, 255],
    ]);
  });

  test('blink alternates an entry at its rate, until it is stopped', () => {
    gl.color(1);
    gl.clear();
    gl.blink(10, 1, 0, 0, 200);
    const seen = [9, 2, 10, 10].map((retraces) => {
      gl.sleep(retraces / 60);
      return displayed(0, 0)[2];
    });
    gl.blink(0, 1, 0, 0, 0);
    expect([...seen, displayed(0, 0), gl.getmcolor(1)]).toEqual([0, 200, 0, 200, [255, 0, 0], [255, 0, 0]]);
  });

  test('multimap has sixteen maps, which cyclemap steps through', () => {
    open(8, 8, gl.multimap);
    for (const map of [3, 1]) {
      gl.setmap(map);
      gl.mapcolor(5, map, 0, 0);
    }
    gl.color(5);
    gl.clear();
    gl.cyclemap(10, 1, 3);
    gl.cyclemap(5, 3, 1);
    const seen = [9, 2, 5].map((retraces) => {
      gl.sleep(retraces / 60);
      return [gl.getmap(), displayed(0, 0)[0]];
    });
    expect([seen, gl.getcmmode(), gl.getplanes()]).toEqual([
      [
        [1, 1],
        [3, 3],
        [1, 1],
      ],
      0,
      8,
    ]);
    gl.onemap();
    gl.gconfig();
    expect([gl.getcmmode(), gl.getmap(), displayed(0, 0)]).toEqual([1, 0, [255, 0, 255]]);
  });

  test('gammaramp changes the screen, not the planes', () => {
    openRgb();
    gl.RGBcolor(10, 20, 30);
    gl.clear();
    const ramp = (change) => Array.from({ length: 256 }, (_, value) => change(value));
    gl.gammaramp(
      ramp((value) => 255 - value),
      ramp((value) => value >> 1),
      ramp(() => 7),
    );
    expect([channels(bench.windows.get(1).picture().pixels[0]), rgb(0, 0)]).toEqual([
      [245, 10, 7, 255],
      [10, 20, 30],
    ]);
  });
});
