import { beforeEach, describe, expect, test } from 'vitest';
import { count, GL, gl, open, pixel, pixels, rows, sketch } from '../bench.ts';

/** A family's six forms, with the number of coordinates that each takes. */
const forms = (stem) =>
  ['', 'i', 's', '2', '2i', '2s'].map((suffix) => [stem + suffix, suffix, suffix.includes('2') ? 2 : 3]);
const at = (size, x, y) => [x, y, 0].slice(0, size);
const TRIANGLE = rows(`........ ........ ........ ........ ...1.... ..11.... .111.... ........`);
const BOX = ['........', '.1111...', '.1..1...', '.1111...', '........'];
const BLOCK = ['........', '.1111...', '.1111...', '.1111...', '........'];

describe('old-style drawing', () => {
  beforeEach(() => {
    open();
    gl.color(1);
  });

  test.each(forms('move'))('%s and its kin work from the graphics position', (_, suffix, size) => {
    gl[`move${suffix}`](...at(size, 1, 0));
    gl[`draw${suffix}`](...at(size, 3, 0));
    gl[`rmv${suffix}`](...at(size, 2, 0));
    gl[`rdr${suffix}`](...at(size, 0, 1));
    gl[`pnt${suffix}`](...at(size, 7, 1));
    expect(sketch().slice(-2)).toEqual(['.....1.1', '.111.1..']);
  });

  test.each(forms('pmv'))('%s starts a polygon that includes its outline', (_, suffix, size) => {
    gl[`pmv${suffix}`](...at(size, 1, 1));
    gl[`pdr${suffix}`](...at(size, 3, 1));
    gl[`pdr${suffix}`](...at(size, 3, 3));
    gl.pclos();
    expect(sketch()).toEqual(TRIANGLE);
    gl.color(0);
    gl[`rpmv${suffix}`](...at(size, -2, -2));
    gl[`rpdr${suffix}`](...at(size, 2, 0));
    gl[`rpdr${suffix}`](...at(size, 0, 2));
    gl.pclos();
    expect(count(1)).toBe(0);
  });

  test.each(forms('polf'))('%s and its kin take an array of corners', (_, suffix, size) => {
    const corners = [at(size, 1, 1), at(size, 4, 1), at(size, 4, 3), at(size, 1, 3)];
    gl[`poly${suffix}`](corners);
    expect(sketch().slice(3)).toEqual(BOX);
    gl[`polf${suffix}`](corners.flat());
    expect(sketch().slice(3)).toEqual(BLOCK);
    gl.shademodel(GL.FLAT);
    gl[`splf${suffix}`](corners, [2, 5, 5, 2]);
    expect(sketch().slice(4, 7)).toEqual(['.2345...', '.2345...', '.2345...']);
  });

  test.each(['', 'i', 's'])('rect%s and sbox%s include both corners', (suffix) => {
    for (const stem of ['rect', 'sbox']) {
      open();
      gl.color(1);
      gl[stem + suffix](1, 1, 4, 3);
      expect(sketch().slice(3)).toEqual(BOX);
      gl[`${stem}f${suffix}`](4, 3, 1, 1);
      expect(sketch().slice(3)).toEqual(BLOCK);
    }
  });

  test('sboxf stays square to the window under a rotation', () => {
    gl.translate(4, 1, 0);
    gl.rot((Math.atan2(3, 4) * 180) / Math.PI, 'z');
    gl.sboxf(0, 0, 2.5, 0);
    // The far corner lands on (6, 2.5), which rounds up.
    expect(sketch().slice(4)).toEqual(['....111.', '....111.', '....111.', '........']);
  });

  test('GLC_OLDPOLYGON 0 takes the outline off', () => {
    gl.glcompat(GL.GLC_OLDPOLYGON, 0);
    gl.rectfi(1, 1, 4, 3);
    expect(sketch().slice(4)).toEqual(['........', '.111....', '.111....', '........']);
  });

  test('spclos shades between the corners under flat shading', () => {
    gl.shademodel(GL.FLAT);
    gl.setshade(1);
    gl.pmv2i(0, 0);
    gl.pdr2i(0, 1);
    gl.setshade(4);
    gl.pdr2i(3, 1);
    gl.pdr2i(3, 0);
    gl.spclos();
    expect([...sketch().slice(-2), gl.getshade()]).toEqual(['1234....', '1234....', 4]);
  });

  test.each(['', 'i', 's'])('circ%s and arc%s keep to their radius', (suffix) => {
    const drawn = (name, ...angles) => {
      open(41);
      gl.color(1);
      gl[name + suffix](20, 20, 15, ...angles);
      return pixels().flatMap((value, index) => (value ? [[(index % 41) - 20, Math.floor(index / 41) - 20]] : []));
    };
    const offRim = (points) => Math.max(...points.map(([x, y]) => Math.abs(Math.hypot(x, y) - 15)));
    const circle = drawn('circ');
    expect(offRim(circle)).toBeLessThan(1);
    expect(circle).toEqual(
      expect.arrayContaining([
        [15, 0],
        [0, 15],
        [-15, 0],
        [0, -15],
      ]),
    );
    // With its outline, a disc is half a pixel larger.
    expect(drawn('circf').length / (Math.PI * 15.5 ** 2)).toBeCloseTo(1, 1);
    const quarter = drawn('arc', 900, 1800);
    expect([offRim(quarter) < 1, quarter.every(([x, y]) => x <= 0 && y >= 0), quarter.length > 20]).toEqual([
      true,
      true,
      true,
    ]);
    drawn('arcf', 900, 0);
    expect([pixel(25, 25), pixel(15, 25), pixel(15, 15), pixel(25, 15)]).toEqual([0, 1, 1, 1]);
  });

  test('the graphics position is kept in clip coordinates, under the matrices of its time', () => {
    gl.ortho2(0, 8, 0, 8);
    gl.move2(6, 2);
    expect(gl.getgpos()).toEqual([0.5, -0.5, 0, 1]);
    gl.ortho2(-0.5, 7.5, -0.5, 7.5);
    gl.color(2);
    gl.draw2(0, 2);
    expect(sketch()[5]).toBe('2222222.');
  });
});
