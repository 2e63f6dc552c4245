// The formats of spline patches. All three hold the Catmull-Rom surface through the grid of points.
import type { Mesh } from '../geometry/mesh.ts';
import { stitch } from '../geometry/stitch.ts';
import type { Shell } from '../parameters.ts';
import { writeScd } from './old-triangles.ts';
import { type Pieces, sections, triple } from './text.ts';

export const PATCH_STEPS = 3;

/** Bezier control points, as weights of the four grid points round an interval. */
const CONTROLS = [
  [0, 1, 0, 0],
  [-1 / 6, 1, 1 / 6, 0],
  [0, 1 / 6, 1, -1 / 6],
  [0, 0, 1, 0],
];

class Grid {
  readonly columns: number;
  readonly rows: number;
  private readonly positions: Float32Array;

  constructor({ positions, lineStarts }: Mesh) {
    this.positions = positions;
    this.columns = lineStarts[1];
    this.rows = lineStarts.length - 1;
  }

  /** Beyond the grid, its edge repeats. */
  indexOf(column: number, row: number): number {
    return Math.min(Math.max(row, 0), this.rows - 1) * this.columns + Math.min(Math.max(column, 0), this.columns - 1);
  }

  /** A weighted sum of the sixteen points round a cell. */
  mix(column: number, row: number, across: readonly number[], along: readonly number[]): number[] {
    const point = [0, 0, 0];
    for (let index = 0; index < 16; index++) {
      const weight = across[index & 3] * along[index >> 2];
      const at = 3 * this.indexOf(column + (index & 3) - 1, row + (index >> 2) - 1);
      for (let axis = 0; axis < 3 && weight !== 0; axis++) point[axis] += weight * this.positions[at + axis];
    }
    return point;
  }
}

export function writeBez(mesh: Mesh): Pieces {
  const grid = new Grid(mesh);
  const patch = (cell: number): string => {
    const [column, row] = [cell % (grid.columns - 1), Math.floor(cell / (grid.columns - 1))];
    const lines = CONTROLS.map((along) =>
      CONTROLS.map((across) => `<${triple(grid.mix(column, row, across, along), 0, ',')}>`).join(', '),
    );
    return `bicubic_patch { type 1 flatness 0.01 u_steps 3 v_steps 3\n${lines.join(',\n')} }`;
  };
  return sections(
    '// A shell. The scene that includes this file may declare the pigment SLte.\n#ifndef (SLte) #declare SLte = pigment { color rgb <0.94, 0.89, 0.82> } #end\nunion {',
    [(grid.columns - 1) * (grid.rows - 1), patch],
    'pigment { SLte }\n}',
  );
}

/** A patch mesh loses its outermost points, so they are given twice. */
export function writeRib(mesh: Mesh): Pieces {
  const grid = new Grid(mesh);
  const [columns, rows] = [grid.columns + 2, grid.rows + 2];
  return sections(
    `##RenderMan RIB-Structure 1.0 Entity\n# For a smoother shell, change both "catmull-rom" to "b-spline".\nAttributeBegin\nBasis "catmull-rom" 1 "catmull-rom" 1`,
    `PatchMesh "bicubic" ${columns} "nonperiodic" ${rows} "nonperiodic" "P" [`,
    [
      columns * rows,
      (index) => triple(mesh.positions, grid.indexOf((index % columns) - 1, Math.floor(index / columns) - 1)),
    ],
    ']\nAttributeEnd',
  );
}

export function writeScb(mesh: Mesh, shell: Shell): Pieces {
  const grid = new Grid(mesh);
  const weights = Array.from({ length: PATCH_STEPS }, (_, step) => {
    const [t, rest] = [step / PATCH_STEPS, 1 - step / PATCH_STEPS];
    const bernstein = [rest ** 3, 3 * t * rest ** 2, 3 * t ** 2 * rest, t ** 3];
    return [0, 1, 2, 3].map((point) =>
      bernstein.reduce((sum, share, control) => sum + share * CONTROLS[control][point], 0),
    );
  });
  const [columns, rows] = [grid.columns, grid.rows].map((count) => PATCH_STEPS * (count - 1) + 1);
  const positions = new Float32Array(3 * columns * rows);
  const triangles = new Uint32Array(6 * (columns - 1) * (rows - 1));
  const places = Array.from({ length: columns }, (_, column) => column);
  // The first triangle of the coarse mesh shows which way round they run.
  const isFlipped = mesh.triangles[1] !== 1;
  let corner = 0;
  const add = (a: number, b: number, c: number): void => triangles.set(isFlipped ? [a, c, b] : [a, b, c], 3 * corner++);
  for (let row = 0; row < rows; row++) {
    for (const column of places) {
      const point = grid.mix(
        Math.floor(column / PATCH_STEPS),
        Math.floor(row / PATCH_STEPS),
        weights[column % PATCH_STEPS],
        weights[row % PATCH_STEPS],
      );
      positions.set(point, 3 * (row * columns + column));
    }
    if (row > 0) stitch({ first: (row - 1) * columns, places }, { first: row * columns, places }, add);
  }
  return writeScd(
    { ...mesh, positions, triangles },
    shell,
    "A shell's Bezier patches, cut into triangles, since Sced's syntax for patches is not known.",
  );
}
