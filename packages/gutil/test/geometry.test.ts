import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as gutil from '../src/index.ts';
import { always, between, expectClose, filled, several } from './properties.ts';

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
const DOUBLE = [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1];
const SHIFT = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 2, 3, 1];

const vect = (x, y, z, w = 9) => ({ x, y, z, w });
const vects = several(3, between(-5, 5)).map((values) => vect(...values));
const result = (call, ...args) => Object.values(filled(vect(0, 0, 0), call, ...args));
const matrix = (call, ...args) => filled([], call, ...args);

describe('matrices', () => {
  // A heavy diagonal keeps them invertible, and shuffling the rows makes pivoting necessary.
  const invertible = fc
    .tuple(several(16, between(-1, 1)), fc.shuffledSubarray([0, 4, 8, 12], { minLength: 4 }))
    .map(([noise, rows]) => noise.map((value, index) => value + 5 * IDENTITY[rows[index >> 2] + (index % 4)]));

  test('the two products have opposite orders', () => {
    expect(gutil.xformpnt(matrix(gutil.vmultmatrix, DOUBLE, SHIFT), 1, 1, 1)).toEqual([3, 4, 5]);
    expect(gutil.xformpnt(matrix(gutil.matrixmult, DOUBLE, SHIFT), 1, 1, 1)).toEqual([4, 6, 8]);
  });

  test('a matrix times its inverse is the identity, on either side', () => {
    always(invertible, (original) => {
      const inverse = matrix(gutil.invertmat, original);
      expectClose(
        [...matrix(gutil.matrixmult, original, inverse), ...matrix(gutil.matrixmult, inverse, original)],
        [...IDENTITY, ...IDENTITY],
      );
    });
  });

  test('a result may be an input', () => {
    always(invertible, invertible, (a, b) => {
      const inPlace = (action) => filled([...a], action);
      expect(inPlace((m) => gutil.invertmat(m, m))).toEqual(matrix(gutil.invertmat, a));
      expect(inPlace((m) => gutil.transpose(m, m))).toEqual(a.map((_, index) => a[4 * (index % 4) + (index >> 2)]));
      expect(inPlace((m) => gutil.vmultmatrix(m, b, m))).toEqual(matrix(gutil.vmultmatrix, a, b));
      expect(inPlace((m) => gutil.vmultmatrix(b, m, m))).toEqual(matrix(gutil.vmultmatrix, b, a));
    });
  });

  test.each([0, Number.NaN])('a matrix with %d on its diagonal is refused, and the result is left alone', (value) => {
    const out = [...SHIFT];
    expect(() => gutil.invertmat(DOUBLE.with(5, value), out)).toThrow('invertmat() got a singular matrix');
    expect(out).toEqual(SHIFT);
  });

  test('identmat, copymat and xformpnt fill typed arrays', () => {
    expect([...filled(new Float32Array(16).fill(3), gutil.identmat)]).toEqual(IDENTITY);
    expect([...filled(new Float32Array(16), gutil.copymat, SHIFT)]).toEqual(SHIFT);
    expect([...filled(new Float32Array(3), gutil.xformpnt, SHIFT.with(15, 2), 1, 1, 1)]).toEqual([2, 3, 4]);
  });
});

describe('vectors', () => {
  const [a, b] = [vect(1, 2, 3), vect(4, -5, 6)];

  test.each([
    ['vadd', [a, b], [5, -3, 9, 9]],
    ['vsub', [a, b], [-3, 7, -3, 9]],
    ['vmult', [a, b], [4, -10, 18, 9]],
    ['vcross', [a, b], [27, 6, -13, 9]],
    ['vcopy', [vect(1, 2, 3, 4)], [1, 2, 3, 4]],
    ['vzero', [], [0, 0, 0, 0]],
    ['vone', [], [1, 1, 1, 1]],
    ['vdirection', [vect(0, 3, 4)], [0, 0.6, 0.8, 9]],
    ['vnormal', [], [0, 0, 0, 9]],
    ['vhalf', [vect(3, 0, 0), vect(0, 4, 0)], [0.6, 0.8, 0, 9]],
    ['vhalf', [vect(2, 0, 0), vect(-2, 0, 0)], [2, 0, 0, 9]],
    ['vreflect', [a, vect(0, 0, 1)], [-1, -2, 3, 9]],
    ['vtransform', [a, SHIFT], [2, 4, 6, 9]],
    ['vplane', [vect(0, 0, 2), a], [0, 0, 2, -6]],
    ['makeplane', [vect(0, 0, 5), vect(2, 0, 5), vect(0, 2, 5)], [0, 0, 1, -5]],
    ['makeplane', [a, a, b], [0, 0, 0, 0]],
  ])('%s', (name, args, expected) => {
    expectClose(result(Reflect.get(gutil, name), ...args), expected);
  });

  test('the calls that set, measure and interpolate', () => {
    const v = gutil.vnew();
    gutil.vset4(v, 1, 1, 1, 7);
    gutil.vset(v, 2, 3, 6);
    const copy = gutil.vclone(v);
    gutil.vscale(v, 2);
    expect([v, gutil.vlength(copy), gutil.vdot(a, b)]).toEqual([vect(4, 6, 12, 7), 7, 12]);
    gutil.vlerp(v, copy, v, 0.5);
    expect([v, gutil.flerp(2, 4, 1.5), gutil.lerp(0, -5, 0.5), gutil.lerp(7, 7, 0.1)]).toEqual([
      vect(3, 4.5, 9, 7),
      5,
      -2,
      7,
    ]);
  });

  test('trinormal reports a sliver', () => {
    const [normal, corners] = [gutil.vnew(), [vect(0, 0, 0), vect(0, 1, 0), vect(0, 0, 0.01)]];
    expect([gutil.trinormal(...corners, normal, 0.001), normal.x]).toEqual([1, 1]);
    expect([gutil.trinormal(...corners, normal, 0.1), normal.x]).toEqual([0, 0]);
  });

  test('a result may be either input', () => {
    always(
      vects,
      vects,
      fc.constantFrom(gutil.vcross, gutil.vhalf, gutil.vreflect, gutil.vplane),
      (first, second, call) => {
        const [left, right] = [{ ...first }, { ...second }];
        call(left, second, left);
        call(first, right, right);
        expect([Object.values(left), Object.values(right)]).toEqual(Array(2).fill(result(call, first, second)));
      },
    );
  });
});

describe('quaternions', () => {
  const quaternions = fc
    .tuple(vects, between(-7, 7))
    .map(([axis, angle]) => filled([], gutil.axis_to_quat, axis, angle));
  const matrixOf = (quaternion) => filled([], (m) => gutil.build_rotmatrix(m, quaternion));
  const dragged = (...points) => filled([], (q) => gutil.trackball(q, ...points));

  test('a drag to the right turns the front of the ball to the right', () => {
    expectClose(dragged(0, 0, 0.4, 0), [0, -0.258819, 0, 0.965926], 5);
    expectClose(gutil.xformpnt(matrixOf(dragged(0, 0, 0.4, 0)), 0, 0, 1), [0.5, 0, 0.866025], 5);
    expect(dragged(0.3, 0.3, 0.3, 0.3)).toEqual([0, 0, 0, 1]);
  });

  test('a quarter turn about z takes x to -y, and normalises the axis', () => {
    const axis = vect(0, 0, 3);
    expectClose(gutil.xformpnt(matrixOf(filled([], gutil.axis_to_quat, axis, Math.PI / 2)), 1, 0, 0), [0, -1, 0]);
    expect(axis.z).toBe(1);
  });

  test('the ball gives way to the sheet', () => {
    expectClose([gutil.tb_project_to_sphere(1, 0.6, 0), gutil.tb_project_to_sphere(1, 0, 2)], [0.8, 0.25]);
  });

  test('adding quaternions multiplies their matrices, which are rotations', () => {
    always(quaternions, quaternions, (step, total) => {
      const sum = filled([...total], (q) => gutil.add_quats(step, q, q));
      expectClose(matrixOf(sum), matrix(gutil.vmultmatrix, matrixOf(total), matrixOf(step)));
      expectClose(matrix(gutil.transpose, matrixOf(sum)), matrix(gutil.invertmat, matrixOf(sum)));
    });
  });

  test('dragging back undoes a drag', () => {
    always(several(4, between(-1, 1)), ([x1, y1, x2, y2]) => {
      expectClose(filled([], gutil.add_quats, dragged(x1, y1, x2, y2), dragged(x2, y2, x1, y1)), [0, 0, 0, 1]);
    });
  });

  test('one sum in 98 is normalised', () => {
    const scalars = Array.from({ length: 196 }, () => filled([], gutil.add_quats, [0, 0, 0, 2], [0, 0, 0, 1])[3]);
    expect(scalars.lastIndexOf(1) - scalars.indexOf(1)).toBe(98);
    expect([filled([0, 3, 0, 4], gutil.normalize_quat), filled([0, 0, 0, 0], gutil.normalize_quat)]).toEqual([
      [0, 0.6, 0, 0.8],
      [0, 0, 0, 1],
    ]);
    expect(filled([0, 0, 0, 7], gutil.vcopy3, [1, 2, 3, 4])).toEqual([1, 2, 3, 7]);
  });
});

describe('rectangles', () => {
  const coordinates = fc.integer({ min: -6, max: 6 });
  const rct = (...corners) => filled(gutil.rctnew(), (r) => gutil.rctset(r, ...corners));
  const rcts = several(4, coordinates).map((corners) => rct(...corners));

  test('a point is in the intersection when it is in both, and in the union when it is in either', () => {
    always(rcts, rcts, coordinates, coordinates, (a, b, x, y) => {
      const [shared, both] = [gutil.rctclone(a), gutil.rctclone(b)];
      const meets = gutil.rctinter(shared, b, shared);
      gutil.rctunion(a, both, both);
      const [inA, inB] = [gutil.rctinside(a, x, y), gutil.rctinside(b, x, y)];
      expect(meets & gutil.rctinside(shared, x, y)).toBe(inA & inB);
      expect(gutil.rctinside(both, x, y)).toBeGreaterThanOrEqual(inA | inB);
      expect(gutil.rctequal(filled(gutil.rctnew(), gutil.rctinter, both, a), a)).toBe(1);
      expect(filled(gutil.rctnew(), gutil.rctinter, b, a)).toEqual(shared);
    });
  });

  test('a shared edge is empty, and rectangles apart give zeros', () => {
    const edge = filled(gutil.rctnew(), gutil.rctinter, rct(0, 0, 2, 2), rct(2, 1, 4, 4));
    expect([edge, gutil.rctempty(edge), gutil.rctempty(rct(0, 0, 1, 1))]).toEqual([rct(2, 1, 2, 2), 1, 0]);
    expect([gutil.rctinter(rct(1, 1, 2, 2), rct(3, 1, 4, 4), edge), edge]).toEqual([0, rct(0, 0, 0, 0)]);
  });

  test('sizing, moving and shrinking', () => {
    const r = gutil.rctnew();
    gutil.rctsize(r, 10, 20, -4, 6);
    expect(r).toEqual({ xmin: 6, ymin: 20, xmax: 10, ymax: 26 });
    gutil.rctoffset(r, 1, -20);
    gutil.rctshrink(r, 3, 1);
    expect(filled(gutil.rctnew(), gutil.rctcopy, r)).toEqual({ xmin: 10, ymin: 1, xmax: 8, ymax: 5 });
    gutil.rctnormal(r);
    expect([gutil.rctequal(r, rct(8, 1, 10, 5)), gutil.rctequal(r, rct(8, 1, 10, 6))]).toEqual([1, 0]);
    expect(gutil.rctempty(filled(r, gutil.rctfree))).toBe(1);
  });
});
