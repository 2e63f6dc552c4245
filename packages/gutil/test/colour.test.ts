import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as gutil from '../src/index.ts';
import colorsys from './colorsys.json';
import { always, between, expectClose, several } from './properties.ts';

const colours = several(3, between(0, 1));
const bytes = several(3, fc.integer({ min: 0, max: 255 }));

test("HSV and HLS match Python's colorsys", () => {
  const conversions = [gutil.rgb_to_hsv, gutil.rgb_to_hls, gutil.hsv_to_rgb, gutil.hls_to_rgb];
  expect(colorsys.rows.length).toBeGreaterThan(60);
  for (const row of colorsys.rows.map((text) => text.split(' ').map(Number))) {
    expectClose(
      conversions.flatMap((convert) => convert(...row.slice(0, 3))),
      row.slice(3),
    );
  }
});

test.each([
  ['CMY', gutil.COLORSYS_CMY, gutil.rgb_to_cmy, gutil.cmy_to_rgb, 9],
  ['HSV', gutil.COLORSYS_HSV, gutil.rgb_to_hsv, gutil.hsv_to_rgb, 9],
  ['HSB', gutil.COLORSYS_HSV, gutil.rgb_to_hsb, gutil.hsb_to_rgb, 9],
  ['HLS', gutil.COLORSYS_HLS, gutil.rgb_to_hls, gutil.hls_to_rgb, 9],
  ['YIQ', gutil.COLORSYS_YIQ, gutil.rgb_to_yiq, gutil.yiq_to_rgb, 4],
  ['RGB', gutil.COLORSYS_RGB, gutil.rgb_to_rgb, gutil.rgb_to_rgb, 9],
])('%s makes a round trip, directly and as the current model', (_, system, from, to, digits) => {
  gutil.setcolorsys(system);
  expect(gutil.getcolorsys()).toBe(system);
  always(colours, (colour) => {
    expectClose(to(...from(...colour)), colour, digits);
    expect([gutil.fromrgb(...colour), gutil.torgb(...colour)]).toEqual([from(...colour), to(...colour)]);
  });
});

test('bytes make a round trip, even through single precision', () => {
  for (let byte = 0; byte < 256; byte++) {
    const [exact] = gutil.irgb_to_rgb(byte, 0, 0);
    expect(gutil.rgb_to_irgb(exact, Math.fround(exact), 0.5)).toEqual([byte, byte, 127]);
  }
});

test('CMY and YIQ have their weights', () => {
  expect(gutil.rgb_to_cmy(1, 0.25, 0)).toEqual([0, 0.75, 1]);
  expectClose([...gutil.rgb_to_yiq(1, 0, 0), ...gutil.rgb_to_yiq(0, 1, 0)], [0.3, 0.6, 0.21, 0.59, -0.28, -0.52]);
});

test('hue wraps round', () => {
  expectClose([...gutil.hsv_to_rgb(-2 / 3, 1, 1), ...gutil.hls_to_rgb(2 + 2 / 3, 0.5, 1)], [0, 1, 0, 0, 0, 1]);
});

test('the complement is half a turn of hue away', () => {
  always(colours, (colour) => {
    const [h, s, v] = gutil.rgb_to_hsv(...colour);
    expectClose(gutil.rgbcomplement(...colour), gutil.hsv_to_rgb(h + 0.5, s, v));
  });
});

test('an unknown model is refused, and changes nothing', () => {
  gutil.setcolorsys(gutil.COLORSYS_HLS);
  expect(() => gutil.setcolorsys(6)).toThrow('setcolorsys() got 6');
  expect(gutil.getcolorsys()).toBe(4);
});

test("CMYK has the manual's values, and takes all the grey into the black", () => {
  expect([gutil.rgb_to_cmyk(255, 255, 255), gutil.rgb_to_cmyk(128, 128, 128)]).toEqual([
    [0, 0, 0, 0],
    [0, 0, 0, 127],
  ]);
  expect([gutil.frgb_to_cmyk(1, 1, 1), gutil.frgb_to_cmyk(0.5, 0.5, 0.5)]).toEqual([
    [0, 0, 0, 0],
    [0, 0, 0, 127],
  ]);
  expect(
    gutil.rgb_to_cmyk(
      200,
      100,
      0,
      Array.from({ length: 256 }, (_, ink) => ink >> 1),
    ),
  ).toEqual([0, 50, 100, 27]);
  always(bytes, (colour) => {
    const [c, m, y, k] = gutil.rgb_to_cmyk(...colour);
    expect([Math.min(c, m, y), 255 - c - k, 255 - m - k, 255 - y - k]).toEqual([0, ...colour]);
  });
});

test('luminance has its weights', () => {
  expect([gutil.ILUM(255, 0, 0), gutil.ILUM(0, 255, 0), gutil.ILUM(255, 255, 255)]).toEqual([78, 155, 255]);
  expect(gutil.LUM(1, 10, 100)).toBeCloseTo(0.3086 + 6.094 + 8.2);
});

test('the nearest entry of the default map is within half a step of the cube', () => {
  expect([0, 1, 4, 7, 255].map(gutil.defaultMapColour)).toEqual([0, 0xff, 0xff0000, 0xffffff, 0xffffff]);
  always(bytes, (colour) => {
    const entry = gutil.defaultMapColour(gutil.defaultMapIndex(...colour));
    [33, 19, 33].forEach((most, channel) => {
      expect(Math.abs(((entry >> (8 * channel)) & 255) - colour[channel])).toBeLessThanOrEqual(most);
    });
  });
  for (let grey = 0; grey < 256; grey++) {
    expect(
      Math.abs((gutil.defaultMapColour(gutil.defaultMapIndex(grey, grey, grey)) & 255) - grey),
    ).toBeLessThanOrEqual(6);
  }
});
