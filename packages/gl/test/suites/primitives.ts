import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { count, GL, gl, open, openRgb, pixel, pixels, primitive, quad, rgb, rows, sketch } from '../bench.ts';

describe('primitives', () => {
  beforeEach(() => {
    open();
    gl.color(1);
  });

  test('a polygon has the pixel centres inside it, and those on its left and bottom edges', () => {
    primitive('polygon', [
      [1, 1],
      [1, 4],
      [5, 6],
      [5, 1],
    ]);
    expect(sketch()).toEqual(rows(`........ ........ ...11... .1111... .1111... .1111... .1111... ........`));
  });

  test('triangles that share edges cover each pixel once', () => {
    const grid = fc.integer({ min: 2, max: 237 }).map((sixteenths) => sixteenths / 16);
    fc.assert(
      fc.property(grid, grid, (x, y) => {
        open(16);
        gl.color(1);
        gl.logicop(GL.LO_XOR);
        const corners = [
          [-0.5, -0.5],
          [15.5, -0.5],
          [15.5, 15.5],
          [-0.5, 15.5],
        ];
        for (let side = 0; side < 4; side++) primitive('polygon', [corners[side], corners[(side + 1) % 4], [x, y]]);
        expect(count(1)).toBe(256);
      }),
      { seed: 1991, numRuns: 40 },
    );
  });

  test('a line has both its ends, and the pixel nearest to it at each step', () => {
    const place = fc.integer({ min: 0, max: 23 });
    fc.assert(
      fc.property(place, place, place, place, fc.boolean(), (x1, y1, x2, y2, xor) => {
        open(24);
        gl.color(1);
        if (xor) gl.logicop(GL.LO_XOR);
        primitive('line', [
          [x1, y1],
          [x2, y2],
        ]);
        const drawn = pixels().flatMap((value, index) => (value ? [[index % 24, Math.floor(index / 24)]] : []));
        const steps = Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1));
        expect(drawn).toHaveLength(steps + 1);
        expect(drawn).toContainEqual([x1, y1]);
        expect(drawn).toContainEqual([x2, y2]);
        for (const [x, y] of drawn)
          expect(Math.abs((x - x1) * (y2 - y1) - (y - y1) * (x2 - x1))).toBeLessThanOrEqual(steps / 2);
      }),
      { seed: 1991, numRuns: 80 },
    );
  });

  test('a closed line draws its corners once', () => {
    gl.logicop(GL.LO_XOR);
    primitive('closedline', [
      [1, 1],
      [5, 1],
      [5, 5],
    ]);
    expect(sketch()).toEqual(rows(`........ ........ .....1.. ....11.. ...1.1.. ..1..1.. .11111.. ........`));
  });

  test('subpixel lines leave their far end open', () => {
    gl.subpixel(true);
    primitive('line', [
      [1, 0],
      [5, 0],
    ]);
    primitive('line', [
      [0.6, 1.2],
      [3.4, 1.2],
    ]);
    expect(sketch().slice(-2)).toEqual(['.111....', '.1111...']);
  });

  test.each(['2', '3', '4'].flatMap((size) => [...'sifd'].map((type) => [`v${size}${type}`, Number(size)])))(
    '%s places a vertex',
    (name, size) => {
      gl.bgnpoint();
      gl[name](size === 4 ? [4, 6, 0, 2] : [2, 3, 0].slice(0, size));
      gl[name](...[5, 1, 0, 1].slice(0, size));
      gl[name](Float32Array.of(7, 7, 0, 1));
      gl.endpoint();
      expect([pixel(2, 3), pixel(5, 1), pixel(7, 7), count(1)]).toEqual([1, 1, 1, 3]);
    },
  );

  test("Gouraud shading gives the colours of the Programming Guide's figure 4-1", () => {
    openRgb();
    const colours = [
      [0, 20, 100],
      [75, 60, 50],
    ];
    primitive(
      'line',
      [
        [0, 0],
        [5, 0],
      ],
      (index) => gl.c3i(colours[index]),
    );
    expect([0, 1, 2, 3, 4, 5].map((x) => rgb(x, 0))).toEqual([
      [0, 20, 100],
      [15, 28, 90],
      [30, 36, 80],
      [45, 44, 70],
      [60, 52, 60],
      [75, 60, 50],
    ]);
    primitive(
      'polygon',
      [
        [0, 1],
        [5, 1],
        [0, 6],
      ],
      (index) =>
        gl.c3i(
          [
            [75, 60, 50],
            [0, 0, 0],
            [0, 20, 100],
          ][index],
        ),
    );
    expect([rgb(1, 1), rgb(1, 2), rgb(2, 3)]).toEqual([
      [60, 48, 40],
      [45, 40, 50],
      [15, 20, 50],
    ]);
  });

  test('shading runs through the indices, and flat shading takes the last colour', () => {
    primitive(
      'line',
      [
        [0, 0],
        [5, 0],
      ],
      (index) => gl.color([1, 6][index]),
    );
    gl.shademodel(GL.FLAT);
    primitive(
      'line',
      [
        [0, 1],
        [5, 1],
      ],
      (index) => gl.color([1, 6][index]),
    );
    primitive(
      'polygon',
      [
        [0, 2],
        [4, 2],
        [4, 3],
        [0, 3],
      ],
      (index) => gl.color(index + 1),
    );
    expect(sketch().slice(-3)).toEqual(['4444....', '666666..', '123456..']);
    expect(gl.getsm()).toBe(GL.FLAT);
  });

  test('a mesh makes a triangle of each new vertex, and swaptmesh turns it into a fan', () => {
    gl.shademodel(GL.FLAT);
    gl.backface(true);
    primitive(
      'tmesh',
      [
        [0, 2],
        [0, 0],
        [4, 2],
        [4, 0],
        [8, 2],
        [8, 0],
      ],
      (index) => gl.color(index),
    );
    expect(sketch().slice(-2)).toEqual(['22334455', '33335555']);
    gl.color(0);
    gl.clear();
    primitive(
      'tmesh',
      [
        [4, 4],
        [0, 0],
        [7, 0],
        [7, 7],
        [0, 7],
      ],
      (index) => {
        gl.color(index);
        if (index > 1) gl.swaptmesh();
      },
    );
    gl.backface(false);
    gl.frontface(true);
    primitive(
      'tmesh',
      [
        [4, 4],
        [0, 0],
        [7, 0],
        [7, 7],
        [0, 7],
      ],
      (index) => {
        gl.color(index);
        if (index > 1) gl.swaptmesh();
      },
    );
    expect([pixel(4, 1), pixel(6, 4), pixel(4, 6), pixel(1, 4)]).toEqual([2, 3, 4, 0]);
  });

  test('a strip makes a quadrilateral of each new pair', () => {
    gl.shademodel(GL.FLAT);
    gl.backface(true);
    primitive(
      'qstrip',
      [
        [0, 2],
        [0, 0],
        [3, 2],
        [3, 0],
        [7, 2],
        [7, 0],
      ],
      (index) => gl.color(index),
    );
    expect(sketch().slice(-3)).toEqual(['........', '3335555.', '3335555.']);
  });

  test('backface drops clockwise polygons, and frontface the others', () => {
    const both = () => {
      quad(0, 0, 0, 0);
      primitive('polygon', [
        [2, 0],
        [2, 1],
        [3, 1],
        [3, 0],
      ]);
      return sketch().at(-1);
    };
    gl.backface(GL.TRUE);
    expect([both(), gl.getbackface()]).toEqual(['1.......', 1]);
    gl.backface(GL.FALSE);
    gl.frontface(GL.TRUE);
    gl.color(2);
    expect(both()).toBe('1.2.....');
  });

  test('concave polygons keep their notches, clipped or not', () => {
    gl.concave(true);
    primitive('polygon', [
      [0, 0],
      [6, 0],
      [6, 3],
      [4, 3],
      [4, 1],
      [2, 1],
      [2, 3],
      [0, 3],
    ]);
    primitive('polygon', [
      [0, 5],
      [6, 5],
      [6, 30],
      [4, 30],
      [4, 6],
      [2, 6],
      [2, 30],
      [0, 30],
    ]);
    expect(sketch()).toEqual(rows(`11..11.. 11..11.. 111111.. ........ ........ 11..11.. 11..11.. 111111..`));
  });

  test('a dart is cut at its dent, from whichever vertex it starts', () => {
    const dart = [
      [0, 0],
      [4, 4],
      [8, 0],
      [4, 7],
    ];
    for (let first = 0; first < 4; first++) {
      open(9);
      gl.color(1);
      primitive('polygon', [...dart.slice(first), ...dart.slice(0, first)]);
      expect([pixel(4, 2), pixel(4, 5)]).toEqual([0, 1]);
    }
  });

  test('the near plane cuts a polygon, and its colours with it', () => {
    openRgb(20);
    gl.perspective(900, 1, 2, 10);
    // The floor y = -1 runs from the eye (black) to z = -4 (red 200). Row r sees it at distance 20 / (19 - 2r).
    primitive(
      'polygon',
      [
        [-9, -1, 0],
        [9, -1, 0],
        [9, -1, -4],
        [-9, -1, -4],
      ],
      (index) => gl.c3i([index < 2 ? 0 : 200, 0, 0]),
    );
    expect([4, 5, 6, 8].map((row) => rgb(10, row)[0])).toEqual([0, 120, 160, 0]);
  });

  test('varray, nvarray and vnarray send many vertices', () => {
    gl.bgnpoint();
    gl.varray([
      [0, 0],
      [1, 0],
    ]);
    gl.varray([[2, 0, 0]]);
    gl.varray(Float32Array.of(3, 0, 0));
    gl.nvarray([
      [
        [0, 0, 1],
        [5, 0, 0],
      ],
    ]);
    gl.vnarray([
      [
        [7, 0, 0],
        [0, 0, 1],
      ],
    ]);
    gl.endpoint();
    expect(sketch().at(-1)).toBe('1111.1.1');
  });

  test('a strip longer than a batch loses nothing', () => {
    open(200);
    gl.color(1);
    gl.bgnpoint();
    for (let index = 0; index < 40_000; index++) gl.v2i(index % 200, Math.floor(index / 200));
    gl.endpoint();
    expect(count(1)).toBe(40_000);
  });
});
