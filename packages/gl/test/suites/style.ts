import { beforeEach, describe, expect, test } from 'vitest';
import { count, GL, gl, open, openRgb, pixel, pixels, primitive, quad, rgb, rgba, rows, sketch } from '../bench.ts';
import { expectNear } from '../near.ts';

describe('styles', () => {
  beforeEach(() => {
    open();
    gl.color(1);
  });

  test('a line style starts at its lowest bit, and runs on round corners', () => {
    gl.deflinestyle(1, 0b0011_0011_0011_0011);
    gl.setlinestyle(1);
    primitive('line', [
      [0, 0],
      [4, 0],
      [4, 4],
    ]);
    expect(sketch().slice(3)).toEqual(['....1...', '........', '........', '....1...', '11..1...']);
    gl.lsrepeat(3);
    primitive('line', [
      [7, 7],
      [0, 7],
    ]);
    expect([sketch()[0], gl.getlstyle(), gl.getlsrepeat()]).toEqual(['..111111', 1, 3]);
  });

  test('resetls(FALSE) carries the style over to the next line, and lsbackup marks each end', () => {
    gl.deflinestyle(1, 0x000f);
    gl.setlinestyle(1);
    gl.resetls(false);
    primitive('line', [
      [0, 0],
      [1, 0],
    ]);
    primitive('line', [
      [0, 1],
      [7, 1],
    ]);
    gl.resetls(true);
    gl.lsbackup(true);
    primitive('line', [
      [0, 2],
      [7, 2],
    ]);
    expect([...sketch().slice(5), gl.getresetls(), gl.getlsbackup()]).toEqual([
      '1111..11',
      '11......',
      '11......',
      1,
      1,
    ]);
  });

  test.each(['linewidth', 'linewidthf'])('%s is measured along the minor axis', (name) => {
    gl[name](3);
    primitive('line', [
      [1, 2],
      [4, 5],
    ]);
    expect(sketch()).toEqual(rows(`........ ....1... ...11... ..111... .111.... .11..... .1...... ........`));
    expect(gl.getlwidth()).toBe(3);
  });

  test.each(['pntsize', 'pntsizef'])('%s makes square points', (name) => {
    gl[name](3);
    gl.pnt2i(2, 1);
    expect(sketch().slice(4)).toEqual(['........', '.111....', '.111....', '.111....']);
  });

  test('a pattern is fixed to the screen, and applies to fills and clears but not to lines', () => {
    gl.winmove(1, 0);
    gl.defpattern(
      1,
      16,
      Array.from({ length: 16 }, (_, row) => (row % 2 ? 0 : 0x8888)),
    );
    gl.setpattern(1);
    gl.clear();
    gl.color(2);
    gl.rectfi(0, 2, 7, 3);
    primitive('line', [
      [0, 4],
      [3, 4],
    ]);
    expect([...sketch().slice(3), gl.getpattern()]).toEqual([
      '2222...1',
      '........',
      '...2...2',
      '........',
      '...1...1',
      1,
    ]);
  });

  test.each([32, 64])('a pattern of %i has several words to a row', (size) => {
    open(64, 2);
    gl.color(1);
    gl.defpattern(
      1,
      size,
      Array.from({ length: (size * size) / 16 }, (_, word) => (word === 1 ? 0x4000 : 0)),
    );
    gl.setpattern(1);
    gl.clear();
    expect(pixels().flatMap((value, index) => (value ? [index] : []))).toEqual(size === 32 ? [17, 49] : [17]);
  });

  test.each([
    ['PYM_POINT', ['.1...1..', '........', '........', '........', '.1...1..']],
    ['PYM_LINE', ['.11111..', '.1...1..', '.1...1..', '.1...1..', '.11111..']],
    ['PYM_HOLLOW', ['........', '.1111...', '.1..1...', '.1..1...', '.1111...']],
  ])('polymode(%s)', (mode, expected) => {
    gl.polymode(GL[mode]);
    primitive('polygon', [
      [1, 1],
      [5, 1],
      [5, 5],
      [1, 5],
    ]);
    expect(sketch().slice(2, 7)).toEqual(expected);
  });

  test.each(['linesmooth', 'smoothline'])('%s shares a line between the rows that it falls across', (name) => {
    openRgb();
    gl.subpixel(true);
    gl[name](GL.SML_ON);
    gl.blendfunction(GL.BF_SA, GL.BF_MSA);
    gl.cpack(0xff0000c8);
    primitive('line', [
      [0, 3.25],
      [7, 3.25],
    ]);
    expectNear(
      [2, 3, 4, 5].map((y) => rgb(3, y)[0]),
      [0, 150, 50, 0],
      1,
    );
  });

  test('with colour indices, coverage replaces the low four bits', () => {
    gl.subpixel(true);
    gl.linesmooth(GL.SML_ON);
    gl.color(64 + 9);
    primitive('line', [
      [0, 3.25],
      [7, 3.25],
    ]);
    expect([pixel(3, 3), pixel(3, 4)]).toEqual([64 + 11, 64 + 4]);
  });

  test('a smooth point between two pixels lights both equally', () => {
    openRgb();
    gl.subpixel(true);
    gl.pntsmooth(GL.SMP_ON);
    gl.cpack(0xc8ffffff);
    primitive('point', [[3.5, 3]]);
    expect([2, 3, 4, 5].map((x) => rgba(x, 3)[3])).toEqual([0, 100, 100, 0]);
  });

  test('smooth polygons weigh each pixel by its area, with no seam inside', () => {
    openRgb();
    gl.polysmooth(GL.PYSM_ON);
    gl.cpack(0xc8ffffff);
    primitive('polygon', [
      [0.75, 1],
      [5.5, 1],
      [5.5, 5.5],
      [0.75, 5.5],
    ]);
    expect([0, 1, 2, 3, 4, 5, 6].map((x) => rgba(x, 3)[3])).toEqual([0, 150, 200, 200, 200, 200, 0]);
    expect([rgba(1, 1)[3], rgba(3, 1)[3]]).toEqual([75, 100]);
    gl.polysmooth(GL.PYSM_SHRINK);
    quad(0, 7, 1.75, 7);
    expect(rgba(2, 7)[3]).toBe(100);
  });

  test('pushattributes saves colour, mask, style, font and draw mode', () => {
    const read = () => [gl.getcolor(), gl.getwritemask(), gl.getlwidth(), gl.getsm(), gl.getdrawmode()];
    const before = read();
    gl.pushattributes();
    gl.color(5);
    gl.writemask(2);
    gl.linewidth(4);
    gl.shademodel(GL.FLAT);
    gl.drawmode(GL.OVERDRAW);
    gl.popattributes();
    gl.clear();
    expect([read(), count(1)]).toEqual([before, 64]);
  });
});
