import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as lib from '../src/index.ts';
import { checkShell, makeShell, meshOf, PRESETS, SLCalcPoint } from '../src/index.ts';

const named = (names, values) => Object.fromEntries(names.split(' ').map((name, index) => [name, values[index]]));
const shape = (...values) => named('alpha beta phi my omega A a b Scale', values);
const NAUTILUS = shape(80, 90, 0, 0, 0, 2, 2, 1.5, 0.1);
const THREENOD = {
  ...shape(84, 90, 1, 1, 1, 2.5, 1, 1, 0.41),
  ...named(
    'P L W1 W2 N P2 L2 W12 W22 N2 Off2 P3 L3 W13 W23 N3 Off3',
    [0, 0.5, 40, 30, 15, 60, 0.5, 40, 20, 15, 12, -60, 0.5, 40, 20, 15, 12],
  ),
};
const xyz = ({ x, y, z }) => [x, y, z];
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const vector = (values, index) => [...values.subarray(3 * index, 3 * index + 3)];
const minus = (a, b) => a.map((value, axis) => value - b[axis]);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const facesOf = ({ positions, triangles }) =>
  Array.from({ length: triangles.length / 3 }, (_, face) =>
    vector(triangles, face).map((point) => vector(positions, point)),
  );
const volumeOf = (mesh) => facesOf(mesh).reduce((sum, [a, b, c]) => sum + dot(a, cross(b, c)) / 6, 0);

test.each([
  [NAUTILUS, 0, 0, [0.4, 0, 0]],
  [NAUTILUS, 90, 90, [0, -0.263826, 0.19787]],
  [shape(80, 40, 55, 10, 30, 25, 12, 16, 0.006), 500, -40, [-0.707329, -0.338132, -0.44086]],
  [
    { ...shape(80, 90, 1, 1, 1, 1.9, 1, 0.9, 0.03), ...named('P L W1 W2 N', [10, 1, 100, 20, 15]) },
    245,
    30,
    [-0.08671, 0.191861, 0.053705],
  ],
  [THREENOD, 350, 50, [2.586591, 0.429388, 0.832302]],
])('check value %# holds', (args, O, s, expected) => {
  expect(xyz(SLCalcPoint(args, O, s))).toEqual(near(expected, 5));
  const { positions } = meshOf(makeShell({ ...args, omin: O, omax: O + 4, smin: s }));
  expect(vector(positions, 0)).toEqual(near(expected, 5));
});

test('alpha2 grows the aperture alone, nodules wait for their start, and Hand mirrors', () => {
  const ring = { alpha: 90, A: 3, a: 1 };
  expect(SLCalcPoint({ ...ring, alpha2: 45 }, 360, 0).x).toBeCloseTo(3 + Math.exp(2 * Math.PI));
  const knob = { ...ring, L: 1, N: 1, Nstart: 10 };
  expect([
    SLCalcPoint(knob, 0, 0).x,
    SLCalcPoint(knob, 360, 0).x,
    SLCalcPoint({ ...knob, W1: 0, Hand: -1 }, 360, 0).x,
  ]).toEqual(near([4, 5, -4], 9));
});

test('the lines include their ends, and are indexed as a sheet', () => {
  const args = { omin: 0, omax: 9, od: 4, smin: 0, smax: 0.3, sd: 0.1 };
  const shell = lib.SLCalcShell(args);
  expect([shell.length, shell[0].length, shell[2]]).toEqual([3, 4, lib.SLCalcLine(args, 8)]);
  expect(lib.SLTriangulate(shell)[0]).toEqual([shell[0][0], shell[0][1], shell[1][0]]);
  const { points, lines, triangles } = lib.SLCreateIndex(shell);
  expect([points.length, lines.length, triangles.length]).toEqual([12, 9 + 8 + 6, 12]);
  for (const triangle of triangles)
    expect(new Set(triangle.lines.flatMap((line) => lines[line]))).toEqual(new Set(triangle.points));
  expect([...meshOf(makeShell(args)).uvs.subarray(-2)]).toEqual(near([1, 8 / 9], 6));
});

test('a circle as the generating curve gives the ordinary shell', () => {
  const args = { ...shape(83, 40, 25, 10, 5, 3, 1.5, 1.5, 1), smin: -180, smax: 180, sd: 90, omax: 40 };
  const curve = [
    [-1, 0],
    [0, 1],
    [1, 0],
    [0, -1],
    [-1, 0],
  ];
  const [drawn, plain] = [lib.SLCalcShellGC({ ...args, curve }), lib.SLCalcShell(args)];
  expect(drawn[3].flatMap(xyz)).toEqual(near(plain[3].toReversed().flatMap(xyz), 9));
});

describe('normals', () => {
  test.each([1, -1])('are those of the surface, with Hand %i', (Hand) => {
    const shell = makeShell({
      ...THREENOD,
      b: 0.6,
      alpha2: 87,
      beta: 50,
      omega: 20,
      my: 15,
      Hand,
      omin: 1.5,
      omax: 100,
      od: 7,
      sd: 23,
    });
    const { normals, uvs } = meshOf(shell);
    for (let point = 0; point < normals.length / 3; point++) {
      const [s, O] = [-180 + 360 * uvs[2 * point], 1.5 + 98.5 * uvs[2 * point + 1]];
      const step = (byO, byS) =>
        minus(xyz(SLCalcPoint(shell, O + byO, s + byS)), xyz(SLCalcPoint(shell, O - byO, s - byS)));
      const normal = cross(step(0, 1e-5), step(1e-5, 0));
      expect((Hand * dot(vector(normals, point), normal)) / Math.hypot(...normal)).toBeGreaterThan(0.9999);
    }
  });

  test.each(Object.keys(PRESETS))('of the preset %s agree with its triangles', (name) => {
    const mesh = meshOf(PRESETS[name]);
    const agreeing = facesOf(mesh).filter(
      ([a, b, c], face) => dot(cross(minus(b, a), minus(c, a)), vector(mesh.normals, mesh.triangles[3 * face])) > 0,
    );
    expect(agreeing.length / (mesh.triangles.length / 3)).toBeGreaterThan(0.93);
  });
});

describe('with a wall', () => {
  /** By position, as a slicer sees them: each edge must be run once in each direction. */
  function expectClosed(mesh) {
    const edges = facesOf(mesh).flatMap((face) =>
      face.map((corner, index) => [String(corner), String(face[(index + 1) % 3])]),
    );
    const forward = new Set(edges.map((ends) => ends.join(' ')));
    expect([forward.size, edges.every(([from, to]) => forward.has(`${to} ${from}`))]).toEqual([edges.length, true]);
  }

  test('a piece of a ring has the volume that Pappus gives', () => {
    const ring = { alpha: 90, A: 5, a: 1, b: 1, omax: 180, od: 1, sd: 2, wall: 0.25 };
    const [disc, hole] = [Math.PI, Math.PI * 0.75 ** 2].map((area) => area * 5 * Math.PI);
    expect(volumeOf(meshOf(makeShell({ ...ring, wlen: 90 }))) / (disc - hole / 2)).toBeCloseTo(1, 2);
    expect(volumeOf(meshOf(makeShell({ ...ring, smin: 0, smax: 180 }))) / ((disc - hole) / 2)).toBeCloseTo(1, 2);
  });

  test('any shell is closed, and faces outward', () => {
    const curves = [
      [
        [0, 0],
        [0, 0],
        [1, 0],
        [1, -1],
        [0, -1],
      ],
      [
        [0, 0],
        [0, -1],
        [1, -1],
        [1, 0],
        [0, 0],
        [0, -1],
      ],
    ];
    const shells = fc.record({
      mode: fc.constantFrom('NORMAL', 'NODULE', 'GCURVE'),
      curve: fc.constantFrom(...curves),
      Hand: fc.constantFrom(1, -1),
      beta: fc.constantFrom(90, 50, -60),
      smax: fc.constantFrom(0, 170, 180, 270),
      wlen: fc.constantFrom(0, 1, 100, 999),
    });
    fc.assert(
      fc.property(shells, (choices) => {
        const mesh = meshOf(
          makeShell({ A: 4, L: 0.5, N: 3, wall: 0.1, omax: 200, od: 20, sd: 30, Scano: 4, Scans: 5, ...choices }),
        );
        expectClosed(mesh);
        expect(volumeOf(mesh)).toBeGreaterThan(0);
      }),
      { seed: 1991, numRuns: 120 },
    );
  });

  test.each(Object.keys(PRESETS))('the preset %s is closed', (name) => {
    const shell = PRESETS[name];
    expectClosed(meshOf({ ...shell, wall: Math.min(shell.a, shell.b) / 20, od: Math.max(shell.od, -shell.omin / 97) }));
  });
});

test('the Nodule mode has less error than a uniform grid of three times its points', () => {
  const spiny = makeShell({
    alpha: 90,
    A: 3,
    a: 1,
    b: 1,
    L: 1,
    W1: 6,
    W2: 5,
    N: 6,
    P: 13,
    omin: 7,
    omax: 127,
    od: 8,
    sd: 8,
    Scano: 0.25,
    Scans: 0.25,
  });
  /** The furthest that the middle of a triangle or of an edge is from the surface's point of the same O and s. */
  function errorOf({ positions, uvs, triangles }) {
    let worst = 0;
    for (let face = 0; face < triangles.length / 3; face++) {
      const [a, b, c] = vector(triangles, face);
      for (const corners of [
        [a, b, c],
        [a, b],
        [b, c],
        [a, c],
      ]) {
        const mean = (values, size, axis) =>
          corners.reduce((sum, point) => sum + values[size * point + axis], 0) / corners.length;
        const exact = xyz(SLCalcPoint(spiny, 7 + 120 * mean(uvs, 2, 1), -180 + 360 * mean(uvs, 2, 0)));
        worst = Math.max(worst, Math.hypot(...exact.map((value, axis) => value - mean(positions, 3, axis))));
      }
    }
    return worst;
  }
  const adaptive = meshOf({ ...spiny, mode: 'NODULE' });
  const step = Math.sqrt((120 * 360) / adaptive.positions.length);
  const uniform = meshOf({ ...spiny, od: step, sd: step });
  expect(uniform.positions.length).toBeGreaterThan(3 * adaptive.positions.length);
  expect(errorOf(adaptive)).toBeLessThan(errorOf(uniform));
  expect(lib.pointCountOf({ ...spiny, mode: 'NODULE' })).toBeGreaterThanOrEqual(adaptive.positions.length / 3);
});

test('to libshelly, Hdo and Hds are heights', () => {
  const args = { L: 10, N: 4, omax: 90 };
  const count = meshOf(makeShell({ ...args, mode: 'NODULE' })).positions.length / 3;
  expect(lib.SLCalcShellNodule({ ...args, Hdo: 1, Hds: 1 }).flat()).toHaveLength(count);
  expect(lib.SLCalcLineNodule(args, 0).length).toBeGreaterThan(lib.SLCalcLineNodule(args, 45).length);
});

test.each([
  [{ od: 0 }, 'od'],
  [{ sd: -1 }, 'sd'],
  [{ a: 0 }, 'a'],
  [{ b: 0 }, 'b'],
  [{ alpha: 0 }, 'alpha'],
  [{ alpha: 3 }, 'alpha'],
  [{ alpha2: 2 }, 'alpha2'],
  [{ A: 1e40 }, 'A'],
  [{ beta: Number.NaN }, 'beta'],
  [{ omax: -5 }, 'omax'],
  [{ od: 1e-9 }, 'od'],
  [{ sd: 1e-4 }, 'sd'],
  [{ wall: 1 }, 'wall'],
  [{ Hand: 0 }, 'Hand'],
  [{ Pigment: 99 }, 'Pigment'],
  [{ mode: 'GCURVE' }, 'GCURVE'],
  [{ mode: 'NODULE', Hdo: 0 }, 'Hdo'],
  [{ mode: 'NODULE', Scano: 1e-9 }, 'Scano'],
  [{ mode: 'NODULE', Scans: 1e-9 }, 'Scans'],
  [{ mode: 'NODULE', L: 1, N: 20, Scano: 0.1, Scans: 0.1, Hdo: 1e-6, Hds: 1e-6 }, 'Hds'],
])('%o is refused, naming %s', (settings, parameter) => {
  expect(() => checkShell(makeShell(settings))).toThrow(
    expect.objectContaining({ parameter, message: expect.stringMatching(new RegExp(`^${parameter} `)) }),
  );
});

test('a limpet, whose alpha crashed the original, is made', () => {
  expect(meshOf(makeShell({ alpha: 1, omin: 1.08, omax: 3.6, od: 0.1 })).positions.every(Number.isFinite)).toBe(true);
});

test.each(lib.PATTERNS.slice(1))('the pattern %s has both colours, and follows its seed', (name) => {
  const pigment = (PigSeed) =>
    lib.pigmentOf(
      makeShell({ Pigment: lib.PATTERNS.indexOf(name), PigSeed, PigGround: 0x102030, PigInk: 0xffffff, omax: 360 }),
    ).pixels;
  const pixels = pigment(1);
  const shareOf = (colour) => pixels.filter((pixel) => pixel === colour).length / pixels.length;
  expect(Math.min(shareOf(0xff302010), shareOf(0xffffffff))).toBeGreaterThan(0.01);
  expect([pigment(1), pigment(2)].map((other) => other.join() === pixels.join())).toEqual([true, false]);
});
