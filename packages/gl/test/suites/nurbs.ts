import { beforeEach, describe, expect, test } from 'vitest';
import { count, GL, gl, open, openRgb, pixels, rows, sketch } from '../bench.ts';
import { expectNear } from '../near.ts';

const HALF = Math.SQRT1_2;
const BEZIER_KNOTS = [0, 0, 0, 0, 1, 1, 1, 1];
const LINEAR_KNOTS = [0, 0, 1, 1];
const CIRCLE_KNOTS = [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4];
/** The unit circle, counter-clockwise, as x, y and weight. */
const CIRCLE = [
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
  [1, 0],
].map(([x, y], index) => [x, y, index % 2 ? HALF : 1]);
const BEZIER = [-1, 3, -3, 1, 3, -6, 3, 0, -3, 3, 0, 0, 1, 0, 0, 0];

const circleAt = (x, y, radius) =>
  CIRCLE.map(([across, up, weight]) => [(x + radius * across) * weight, (y + radius * up) * weight, weight]);

function sphere() {
  // Half a circle from pole to pole, swept round the z axis.
  const profile = [
    [0, -1, 1],
    [1, -1, HALF],
    [1, 0, 1],
    [1, 1, HALF],
    [0, 1, 1],
  ];
  const net = CIRCLE.map(([x, y, weight]) =>
    profile.map(([radius, z, other]) => [x * radius, y * radius, z, 1].map((value) => value * weight * other)),
  );
  gl.bgnsurface();
  gl.nurbssurface(CIRCLE_KNOTS, [0, 0, 0, 1, 1, 2, 2, 2], net, 3, 3, GL.N_V3DR);
  gl.endsurface();
}

function sheet(size, inside = () => {}) {
  const [low, high] = [-0.5, size - 0.5];
  gl.bgnsurface();
  gl.nurbssurface(
    LINEAR_KNOTS,
    LINEAR_KNOTS,
    [
      [
        [low, low, 0],
        [low, high, 0],
      ],
      [
        [high, low, 0],
        [high, high, 0],
      ],
    ],
    2,
    2,
    GL.N_XYZ,
  );
  inside();
  gl.endsurface();
}

function trim(...pieces) {
  gl.bgntrim();
  for (const piece of pieces) {
    if (piece[0].length === 2) gl.pwlcurve(piece, GL.N_ST);
    else gl.nurbscurve(CIRCLE_KNOTS, piece, 3, GL.N_STW);
  }
  gl.endtrim();
}

/** The vertices of each primitive that some drawing feeds back, as x, y, z, r, g, b, a, s, t. */
function fedBack(draw) {
  gl.feedback(2 ** 22);
  draw();
  const values = gl.endfeedback();
  const primitives = [];
  for (let at = 0; at < values.length; at += 2 + values[at + 1]) {
    primitives.push(
      Array.from({ length: values[at + 1] / 9 }, (_, vertex) =>
        values.slice(at + 2 + 9 * vertex, at + 11 + 9 * vertex),
      ),
    );
  }
  return primitives;
}

describe('NURBS', () => {
  function viewUnitCube() {
    openRgb(200);
    gl.mmode(GL.MVIEWING);
    gl.ortho(-2, 2, -2, 2, -2, 2);
    gl.lsetdepth(0, 200);
  }
  const toObject = ([x, y, z]) => [(x - 99.5) / 50, (y - 99.5) / 50, (100 - z) / 50];

  test('the points of a rational sphere lie on it, with exact normals, poles included', () => {
    viewUnitCube();
    gl.lmdef(GL.DEFMATERIAL, 1, [GL.AMBIENT, 0, 0, 0, GL.DIFFUSE, 1, 1, 1]);
    gl.lmdef(GL.DEFLMODEL, 1, []);
    gl.lmdef(GL.DEFLIGHT, 1, []);
    for (const target of [GL.MATERIAL, GL.LMODEL, GL.LIGHT0]) gl.lmbind(target, 1);
    const vertices = fedBack(sphere).flat();
    expect(vertices.length).toBeGreaterThan(100);
    expectNear(
      vertices.map((vertex) => Math.hypot(...toObject(vertex))),
      vertices.map(() => 1),
    );
    expectNear(
      vertices.map((vertex) => vertex[3]),
      vertices.map((vertex) => 255 * Math.max(0, toObject(vertex)[2])),
      0.01,
    );
  });

  test('the pixel tolerance bounds the steps along a curve', () => {
    viewUnitCube();
    const counts = [40, 4].map((tolerance) => {
      gl.setnurbsproperty(GL.N_PIXEL_TOLERANCE, tolerance);
      const segments = fedBack(() => {
        gl.bgncurve();
        gl.nurbscurve(
          CIRCLE_KNOTS,
          circleAt(0, 0, 1).map(([x, y, weight]) => [x, y, 0, weight]),
          3,
          GL.N_V3DR,
        );
        gl.endcurve();
      });
      expect(Math.max(...segments.map(([a, b]) => Math.hypot(a[0] - b[0], a[1] - b[1])))).toBeLessThanOrEqual(
        gl.getnurbsproperty(GL.N_PIXEL_TOLERANCE),
      );
      expectNear(
        segments.map(([start]) => Math.hypot(...toObject(start))),
        segments.map(() => 1),
      );
      return segments.length;
    });
    expect(counts[1]).toBeGreaterThan(4 * counts[0]);
  });

  test('a uniform cubic B-spline starts at (P0 + 4 P1 + P2) / 6', () => {
    open(100);
    const [[start]] = fedBack(() => {
      gl.bgncurve();
      gl.nurbscurve(
        [0, 1, 2, 3, 4, 5, 6, 7],
        [
          [0, 0, 0],
          [6, 60, 0],
          [60, 0, 0],
          [90, 90, 0],
        ],
        4,
        GL.N_V3D,
      );
      gl.endcurve();
    });
    expectNear(start.slice(0, 2), [14, 40]);
  });

  test('nested trim loops keep what lies on their left', () => {
    open(100);
    gl.color(1);
    gl.logicop(GL.LO_XOR);
    gl.setnurbsproperty(GL.N_PIXEL_TOLERANCE, 10);
    sheet(100, () => {
      trim(
        [
          [0.1, 0.1],
          [0.9, 0.1],
          [0.9, 0.9],
        ],
        [
          [0.9, 0.9],
          [0.1, 0.9],
          [0.1, 0.1],
        ],
      );
      trim(circleAt(0.5, 0.5, 0.3).reverse());
      trim(circleAt(0.5, 0.5, 0.1));
    });
    const wrong = pixels().filter((value, index) => {
      const [x, y] = [(index % 100) - 49.5, Math.floor(index / 100) - 49.5];
      const radius = Math.hypot(x, y);
      const expected = Math.max(Math.abs(x), Math.abs(y)) < 40 && (radius > 30 || radius < 10);
      return value !== Number(expected) && Math.abs(radius - 30) > 0.2 && Math.abs(radius - 10) > 0.2;
    });
    expect(wrong).toEqual([]);
  });

  test('two surfaces of unlike size meet along a curved border without a crack or an overlap', () => {
    open(200);
    gl.color(1);
    gl.logicop(GL.LO_XOR);
    gl.setnurbsproperty(GL.N_PIXEL_TOLERANCE, 20);
    const border = [
      [100, 40],
      [130, 80],
      [70, 120],
      [100, 160],
    ];
    for (const far of [
      [
        [20, 40],
        [20, 80],
        [20, 120],
        [20, 160],
      ],
      [
        [900, -900],
        [900, -300],
        [900, 500],
        [900, 1100],
      ],
    ]) {
      gl.bgnsurface();
      gl.nurbssurface(
        BEZIER_KNOTS,
        LINEAR_KNOTS,
        border.map((point, index) => [
          [...point, 0],
          [...far[index], 0],
        ]),
        4,
        2,
        GL.N_V3D,
      );
      gl.endsurface();
    }
    expect(new Set(gl.lrectread(60, 60, 140, 140))).toEqual(new Set([1]));
  });

  test('colour and texture surfaces give each vertex its values', () => {
    openRgb(10);
    const vertices = fedBack(() =>
      sheet(10, () => {
        gl.nurbssurface(LINEAR_KNOTS, LINEAR_KNOTS, [0, 0, 0, 1, 0, 1, 0, 1, 1, 0, 0, 1, 1, 1, 0, 1], 2, 2, GL.N_C4D);
        gl.nurbssurface(
          LINEAR_KNOTS,
          LINEAR_KNOTS,
          [
            [0, 0, 2],
            [0, 8, 2],
            [4, 0, 2],
            [4, 8, 2],
          ],
          2,
          2,
          GL.N_T2DR,
        );
      }),
    ).flat();
    expect(vertices).toHaveLength(6);
    for (const [x, y, , red, green, , , s, t] of vertices) {
      const [across, up] = [(x + 0.5) / 10, (y + 0.5) / 10];
      expectNear([red, green, s, t], [255 * across, 255 * up, 2 * across, 4 * up]);
    }
  });

  test('N_DISPLAY outlines the patch or its polygons, and N_CULLING changes nothing in view', () => {
    const drawn = (display) => {
      open(5);
      gl.color(1);
      gl.setnurbsproperty(GL.N_CULLING, 1);
      gl.setnurbsproperty(GL.N_DISPLAY, display);
      sheet(5);
      return sketch();
    };
    expect(drawn(GL.N_OUTLINE_PATCH)).toEqual(rows('11111 1...1 1...1 1...1 11111'));
    expect(drawn(GL.N_OUTLINE_POLY)).toEqual(rows('11111 1..11 1.1.1 11..1 11111'));
  });

  test('an absurd tolerance or size is capped', () => {
    open(10);
    gl.color(1);
    gl.setnurbsproperty(GL.N_PIXEL_TOLERANCE, 1e-9);
    const segments = fedBack(() => {
      gl.bgncurve();
      gl.nurbscurve(
        BEZIER_KNOTS,
        [
          [0, 0, 0],
          [3, 9, 0],
          [6, 0, 0],
          [9, 9, 0],
        ],
        4,
        GL.N_V3D,
      );
      gl.endcurve();
    });
    expect(segments).toHaveLength(512);
  });

  test.each([
    [[0, 1, 0.5, 2], 2, 2, 'knots must not decrease'],
    [[0, 0, 1], 2, 1, 'needs at least 4 knots'],
    [LINEAR_KNOTS, 9, 2, 'the order'],
    [LINEAR_KNOTS, 1, 3, 'the order'],
    [[0, 0, 0, 1, 1], 2, 3, 'more than 2 times'],
    [LINEAR_KNOTS, 2, 3, 'needs 2 control points'],
    [[0, 0, Number.NaN, 1], 2, 2, 'got NaN'],
  ])('knots %j of order %i with %i points are refused', (knots, order, points, message) => {
    open();
    gl.bgncurve();
    expect(() => gl.nurbscurve(knots, Array(points).fill([0, 0, 0]), order, GL.N_V3D)).toThrow(message);
  });

  test('an open trim loop is refused, with its gap, and the surface can go on', () => {
    open(4);
    gl.color(1);
    sheet(4, () =>
      expect(() =>
        trim([
          [0, 0],
          [1, 0],
          [1, 1],
        ]),
      ).toThrow('endtrim() found the trim loop open: curve 1 ends at (1, 1), but the next starts at (0, 0).'),
    );
    expect(count(1)).toBe(16);
  });
});

describe('old curves and patches', () => {
  const POINTS = [
    [0, 0, 0],
    [0, 64, 0],
    [64, 64, 0],
    [64, 0, 0],
  ];
  /** The Bezier curve of POINTS at quarters, by de Casteljau. */
  const QUARTERS = [0, 0, 10, 36, 32, 48, 54, 36, 64, 0];
  const pathOf = (draw) => {
    const segments = fedBack(draw);
    return [segments[0][0], ...segments.map(([, end]) => end)].flatMap((vertex) => vertex.slice(0, 2));
  };
  beforeEach(() => {
    open(100);
    gl.defbasis(1, BEZIER);
    gl.curvebasis(1);
    gl.curveprecision(4);
  });

  test('crv and rcrv sample a segment evenly', () => {
    expectNear(
      pathOf(() => gl.crv(POINTS)),
      QUARTERS,
    );
    expectNear(
      pathOf(() => gl.rcrv(POINTS.map((point) => [...point, 2]))),
      QUARTERS.map((value) => value / 2),
    );
  });

  test('crvn and rcrvn draw a segment for each run of four points', () => {
    gl.defbasis(2, [-0.5, 1.5, -1.5, 0.5, 1, -2.5, 2, -0.5, -0.5, 0, 0.5, 0, 0, 1, 0, 0]);
    gl.curvebasis(2);
    gl.curveprecision(1);
    // A cardinal spline passes through its inner points.
    const five = [...POINTS, [90, 90, 0]];
    expectNear(
      pathOf(() => gl.crvn(five)),
      [0, 64, 64, 64, 64, 0],
    );
    expectNear(
      pathOf(() => gl.rcrvn(five.map((point) => [...point, 1]))),
      [0, 64, 64, 64, 64, 0],
    );
  });

  test("curveit runs the manual's forward differences", () => {
    const path = pathOf(() => {
      gl.multmatrix(POINTS.map((point) => [...point, 1]));
      gl.multmatrix(BEZIER);
      gl.multmatrix([6 / 64, 0, 0, 0, 6 / 64, 2 / 16, 0, 0, 1 / 64, 1 / 16, 1 / 4, 0, 0, 0, 0, 1]);
      gl.move(0, 0, 0);
      gl.curveit(4);
    });
    expectNear(path, QUARTERS);
  });

  test.each(['patch', 'rpatch'])('%s draws a net of curves that meet', (name) => {
    open(7);
    gl.color(1);
    gl.defbasis(1, BEZIER);
    gl.patchbasis(1, 1);
    gl.patchcurves(4, 3);
    gl.patchprecision(5, 5);
    const weight = name === 'rpatch' ? 2 : 1;
    const matrix = (value) => Array.from({ length: 16 }, (_, index) => weight * value(index >> 2, index & 3));
    gl[name](
      matrix((u) => 2 * u),
      matrix((_, v) => 2 * v),
      matrix(() => 0),
      ...(name === 'rpatch' ? [matrix(() => 1)] : []),
    );
    expect(sketch()).toEqual(rows('1111111 1.1.1.1 1.1.1.1 1111111 1.1.1.1 1.1.1.1 1111111'));
  });
});
