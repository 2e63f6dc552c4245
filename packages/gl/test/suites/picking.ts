import { beforeEach, describe, expect, test } from 'vitest';
import { bench, count, GET, GL, gl, open, pixel, primitive, send } from '../bench.ts';
import { expectNear } from '../near.ts';

/** The scene of the Programming Guide's pick.c: a square named 1, and two circles named 2 21 and 2 22. */
function scene() {
  gl.loadname(1);
  gl.sboxfi(10, 10, 30, 30);
  gl.loadname(2);
  gl.pushname(21);
  gl.circfi(60, 50, 15);
  gl.loadname(22);
  gl.circi(60, 65, 15);
  gl.popname();
}

function pickAt(x, y, size = 50) {
  send({ type: 'pointer', x: 200 + x, y: 300 + y });
  gl.qtest();
  gl.pick(size);
  gl.ortho2(-0.5, 99.5, -0.5, 99.5);
  scene();
  return gl.endpick();
}

describe.each(['MSINGLE', 'MVIEWING'])('picking in %s', (mode) => {
  beforeEach(() => {
    open(100);
    gl.winmove(200, 300);
    gl.qreset();
    gl.mmode(GL[mode]);
    gl.color(1);
  });

  test("gives the five outcomes of the manual's example, and draws nothing", () => {
    expect(
      [
        [90, 10],
        [20, 20],
        [60, 38],
        [60, 80],
        [60, 50],
      ].map(([x, y]) => pickAt(x, y)),
    ).toEqual([[], [1, 1], [2, 2, 21], [2, 2, 22], [2, 2, 21, 2, 2, 22]]);
    expect(count(0)).toBe(10_000);
    gl.pnt2i(3, 4);
    expect(pixel(3, 4)).toBe(1);
  });

  test('the region is ten pixels wide until picksize says otherwise', () => {
    expect([pickAt(34, 20), pickAt(36, 20)]).toEqual([[1, 1], []]);
    gl.picksize(20, 2);
    expect([pickAt(39, 20), pickAt(20, 32)]).toEqual([[1, 1], []]);
  });

  test('an overflow keeps the hits that fit, and is reported', () => {
    const records = pickAt(60, 50, 5);
    expect([[...records], records.hits, records.overflowed]).toEqual([[2, 2, 21], 1, true]);
    expect(bench.warnings).toEqual([expect.stringMatching(/^endpick\(\) lost hits.* 5 numbers/)]);
  });
});

describe('selecting and feedback', () => {
  beforeEach(() => open(100));

  test('whatever is in the view is a hit, once for each state of the name stack', () => {
    gl.ortho(0, 10, 0, 10, -1, 1);
    gl.gselect(50);
    gl.pnt2i(1, 1);
    gl.pnt2i(2, 2);
    gl.pushname(7);
    gl.pnt(1, 1, 5);
    gl.pushname(8);
    gl.cmov2i(5, 5);
    gl.initnames();
    gl.loadname(9);
    primitive('line', [
      [-5, 5],
      [15, 5],
    ]);
    expect(gl.endselect()).toEqual([0, 2, 7, 8, 1, 9]);
  });

  test('a polygon whose box overlaps the view, but which does not, is no hit', () => {
    gl.ortho2(0, 10, 0, 10);
    gl.select(10);
    primitive('polygon', [
      [-20, 15],
      [15, -20],
      [-20, -20],
    ]);
    expect(gl.endselect()).toEqual([]);
  });

  test('the hit code collects the sides that were crossed', () => {
    gl.gselect(10);
    primitive('line', [
      [50, 50],
      [150, 50],
    ]);
    gl.pnt2i(50, -9);
    expect(gl.gethitcode()).toBe(GET.RIGHTPLANE | GET.BOTTOMPLANE);
    gl.clearhitcode();
    expect(gl.gethitcode()).toBe(0);
  });

  test('feedback gives clipped screen coordinates in the format of the VGX', () => {
    gl.winmove(1000, 0);
    gl.lsetdepth(0, 100);
    gl.color(3);
    gl.t2f(0.25, 0.5);
    gl.feedback(200);
    primitive('point', [
      [1, 2, 0.5],
      [-9, 0],
    ]);
    gl.passthrough(42);
    primitive('line', [
      [90, 5],
      [110, 5],
    ]);
    primitive('polygon', [
      [0, 0],
      [9, 0],
      [0, 9],
    ]);
    gl.cmov2i(7, 8);
    const vertex = (x, y, z = 50) => [1000 + x, y, z, 3, 0, 0, 0, 0.25, 0.5];
    expectNear(gl.endfeedback(), [
      ...[GL.FB_POINT, 9, ...vertex(1, 2, 25)],
      ...[GL.FB_PASSTHROUGH, 1, 42],
      ...[GL.FB_LINE, 18, ...vertex(90, 5), ...vertex(99.5, 5)],
      ...[GL.FB_POLYGON, 27, ...vertex(0, 0), ...vertex(9, 0), ...vertex(0, 9)],
      ...[GL.FB_CMOV, 3, 1007, 8, 50],
    ]);
    expect(count(0)).toBe(10_000);
  });

  test.each(['', '2', '4'].flatMap((size) => ['', 'i', 's'].map((type) => [`xfpt${size}${type}`, Number(size || 3)])))(
    '%s gives clip coordinates',
    (name, size) => {
      gl.loadmatrix([2, 0, 0, 0, 0, 3, 0, 0, 0, 0, 4, 0, 10, 0, 0, 1]);
      gl.feedback(3 + 4);
      gl[name](...[1, 1, 1, 2].slice(0, size));
      expect(gl.endfeedback()).toEqual(
        [
          [12, 3, 0, 1],
          [12, 3, 4, 1],
          [22, 3, 4, 2],
        ][size - 2],
      );
    },
  );
});
