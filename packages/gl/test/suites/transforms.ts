import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { GL, gl, IDENTITY, open, primitive, quad, sketch } from '../bench.ts';
import { expectNear } from '../near.ts';

/** Where the current matrix takes a point, after the division by w. */
function through(x, y, z) {
  const matrix = gl.getmatrix();
  const [tx, ty, tz, w] = [0, 1, 2, 3].map(
    (column) => x * matrix[column] + y * matrix[4 + column] + z * matrix[8 + column] + matrix[12 + column],
  );
  return [tx / w, ty / w, tz / w];
}

describe('transforms', () => {
  beforeEach(() => {
    open();
    gl.color(1);
  });

  test('a new window has one matrix, which maps units to pixels', () => {
    expect(gl.getmmode()).toBe(GL.MSINGLE);
    expectNear(through(-0.5, 7.5, 0), [-1, 1, 0]);
  });

  test('the call made last acts first, and rotations follow the right hand', () => {
    gl.loadmatrix(IDENTITY);
    gl.translate(10, 0, 0);
    gl.rotate(900, 'z');
    gl.scale(2, 3, 4);
    expect(through(1, 1, 1)).toEqual([7, 2, 4]);
    gl.loadmatrix([
      [1, 0, 0, 0],
      [0, 1, 0, 0],
      [0, 0, 1, 0],
      [0, 0, 0, 1],
    ]);
    gl.rot(90, 'X');
    expect(through(0, 1, 0)).toEqual([0, 0, 1]);
    gl.rot(90, 'y');
    gl.multmatrix([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 5, 1]);
    expect(through(0, 0, 0)).toEqual([5, 0, 0]);
  });

  test('projections replace the matrix, and take their corners to the unit cube', () => {
    gl.translate(99, 99, 99);
    gl.ortho(1, 3, 2, 6, 1, 5);
    expectNear([...through(1, 2, -1), ...through(3, 6, -5)], [-1, -1, -1, 1, 1, 1]);
    gl.window(-1, 3, -2, 2, 2, 4);
    expectNear([...through(-1, -2, -2), ...through(6, 4, -4)], [-1, -1, -1, 1, 1, 1]);
    gl.perspective(900, 2, 1, 3);
    expectNear([...through(-2, -1, -1), ...through(6, 3, -3)], [-1, -1, -1, 1, 1, 1]);
  });

  test('lookat puts the target on the line of sight, from any eye', () => {
    const coordinate = fc.integer({ min: -9, max: 9 });
    const point = fc.tuple(coordinate, coordinate, coordinate);
    fc.assert(
      fc.property(point, point, (eye, target) => {
        gl.loadmatrix(IDENTITY);
        gl.lookat(...eye, ...target, 0);
        const distance = Math.hypot(...eye.map((value, axis) => value - target[axis]));
        expectNear([...through(...eye), ...through(...target)], [0, 0, 0, 0, 0, -distance]);
        expectNear([through(eye[0], eye[1] + 1, eye[2])[0]], [0]);
      }),
      { seed: 1991 },
    );
  });

  test('a twist turns the viewer counter-clockwise, so the scene turns the other way', () => {
    gl.loadmatrix(IDENTITY);
    gl.lookat(0, 0, 5, 0, 0, 0, 900);
    expectNear(through(0, 1, 0), [1, 0, -5]);
  });

  test('polarview is the product that the manual gives', () => {
    gl.loadmatrix(IDENTITY);
    gl.polarview(5, 900, 900, 0);
    // Rz(-90) takes x to -y, and Rx(-90) takes -y to z.
    expectNear([...through(1, 0, 0), ...through(0, 0, 1)], [0, 0, -4, 0, 1, -5]);
  });

  test('in MVIEWING a projection leaves the viewing matrix alone', () => {
    gl.mmode(GL.MVIEWING);
    gl.translate(1, 0, 0);
    gl.ortho2(-0.5, 3.5, -0.5, 3.5);
    expect(through(0, 0, 0)).toEqual([1, 0, 0]);
    quad(0, 0, 0, 0);
    expect(sketch().slice(6)).toEqual(['..11....', '..11....']);
    gl.mmode(GL.MPROJECTION);
    expectNear(through(3.5, 3.5, 0), [1, 1, 0]);
  });

  test('pushmatrix and popmatrix nest', () => {
    const before = gl.getmatrix();
    for (let depth = 0; depth < 31; depth++) {
      gl.pushmatrix();
      gl.translate(depth, 0, 0);
    }
    for (let depth = 0; depth < 31; depth++) gl.popmatrix();
    expect(gl.getmatrix()).toEqual(before);
  });

  test('the viewport sets the screen mask, clear fills the mask, and both are stacked', () => {
    gl.pushviewport();
    gl.viewport(2, 5, 0, 1);
    expect(gl.getscrmask()).toEqual([2, 5, 0, 1]);
    gl.clear();
    gl.scrmask(3, 4, 1, 1);
    gl.color(2);
    gl.rectf(-9, -9, 99, 99);
    expect([...sketch().slice(6), gl.getviewport()]).toEqual(['..1221..', '..1111..', [2, 5, 0, 1]]);
    gl.popviewport();
    expect([gl.getviewport(), gl.getscrmask()]).toEqual([
      [0, 7, 0, 7],
      [0, 7, 0, 7],
    ]);
  });

  test('screenspace and fullscrn take screen coordinates', () => {
    gl.winmove(100, 200);
    gl.screenspace();
    gl.pnt2i(101, 200);
    expect(gl.getviewport()).toEqual([-100, 1179, -200, 823]);
    gl.fullscrn();
    gl.pnt2i(103, 200);
    expect(gl.getviewport()).toEqual([0, 1279, 0, 1023]);
    gl.endfullscrn();
    gl.pnt2i(5, 0);
    expect(sketch()[7]).toBe('.1.1.1..');
  });

  test('scrbox bounds what is drawn while it tracks', () => {
    const [left, right] = gl.getscrbox();
    expect(left).toBeGreaterThan(right);
    gl.scrbox(GL.SB_TRACK);
    gl.rectfi(2, 3, 4, 5);
    gl.pnt2i(6, 1);
    gl.scrbox(GL.SB_HOLD);
    gl.clear();
    expect(gl.getscrbox()).toEqual([2, 6, 1, 5]);
  });

  test('a clipping plane stays where the viewing matrix put it', () => {
    gl.mmode(GL.MVIEWING);
    gl.pushmatrix();
    gl.translate(2.5, 0, 0);
    gl.clipplane(3, GL.CP_DEFINE, [1, 0, 0, 0]);
    gl.popmatrix();
    gl.clipplane(3, GL.CP_ON);
    quad(0, 0, 7, 0);
    primitive('line', [
      [0, 1],
      [7, 1],
    ]);
    primitive('point', [
      [2, 2],
      [4, 2],
    ]);
    gl.clipplane(3, GL.CP_OFF, null);
    quad(0, 3, 7, 3);
    expect(sketch().slice(4)).toEqual(['11111111', '....1...', '...11111', '...11111']);
  });

  test('mapw and mapw2 undo the viewing calls of an object', () => {
    gl.makeobj(1);
    gl.viewport(0, 99, 0, 99);
    gl.perspective(900, 1, 1, 10);
    gl.translate(0, 0, -5);
    gl.closeobj();
    // Pixel 74 is 0.49 of the way from the centre to the edge.
    expectNear(gl.mapw(1, 74, 49), [0.49, -0.01, 4, 4.9, -0.1, -5]);
    gl.makeobj(2);
    gl.ortho2(0, 80, 0, 800);
    gl.closeobj();
    expectNear(gl.mapw2(2, 1, 7), [15, 750]);
    expect(gl.getviewport()).toEqual([0, 7, 0, 7]);
  });

  test.each(['gl_invertmat', 'gl_invert4d'])('%s inverts', (name) => {
    expectNear(
      gl[name]([0, 2, 0, 0, 4, 0, 0, 0, 0, 0, 1, 0, 8, 6, 0, 1]),
      [0, 0.25, 0, 0, 0.5, 0, 0, 0, 0, 0, 1, 0, -3, -2, 0, 1],
    );
  });

  test('gl_sincos takes tenths of a degree', () => {
    expectNear(gl.gl_sincos(300), [0.5, Math.sqrt(3) / 2]);
  });
});
