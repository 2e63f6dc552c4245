// A shell as triangles: a sheet or, with a wall, a closed solid.

import { refuse } from '../error.ts';
import type { Shell } from '../parameters.ts';
import { joinGridRows, spreadUvs } from './lines.ts';
import { type Sampling, samplingOf } from './sampling.ts';
import { type AddTriangle, type Row, stitch } from './stitch.ts';
import { isSamePoint, Surface } from './surface.ts';

export interface Mesh {
  readonly positions: Float32Array;
  /** Of length 1, and pointing out. */
  readonly normals: Float32Array;
  /** For each vertex, u round the aperture and v along the spiral, from 0 to 1. */
  readonly uvs: Float32Array;
  /** Three vertices each, anticlockwise from outside. */
  readonly triangles: Uint32Array;
  /** Where each line of the outer surface starts, and then where the last one ends. Any inner surface follows. */
  readonly lineStarts: Uint32Array;
}

/** Yields the share that is done. */
export type Work<Result> = Generator<number, Result, void>;

const FULL_TURN = 360 - 1e-9;

/** 1 if triangles that run with s and then O face outward, and -1 if they face inward. Mirroring is left aside. */
function sideOf(shell: Shell, { lines, across }: Sampling): number {
  const surface = new Surface(shell);
  const O = lines[lines.length >> 1];
  surface.moveTo(O);
  const places = across(O);
  const unused = new Float32Array(3 * places.length);
  return surface.evaluate(places, unused, unused) < 0 ? -1 : 1;
}

/** A solid cannot have a point twice, so an aperture that closes becomes a ring. */
function solidSection({ mode, curve, smin, smax }: Shell): {
  isRing: boolean;
  trim(places: Float64Array): Float64Array;
} {
  if (mode !== 'GCURVE')
    return { isRing: smax - smin >= FULL_TURN, trim: (places) => places.filter((s) => s - smin < FULL_TURN) };
  const isNew = (index: number): boolean => index === 0 || !isSamePoint(curve[index], curve[index - 1]);
  const closing = curve.findIndex((point, index) => index > 0 && isNew(index) && isSamePoint(point, curve[0]));
  return {
    isRing: closing > 0,
    trim: (places) => places.filter((index) => isNew(index) && (closing < 0 || index < closing)),
  };
}

class Builder {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  readonly uvs: Float32Array;
  readonly triangles: Uint32Array;
  vertexCount = 0;
  cornerCount = 0;
  private readonly shell: Shell;
  private readonly surface: Surface;
  private readonly side: number;
  private readonly isFlipped: boolean;

  constructor(shell: Shell, side: number, vertices: number) {
    this.shell = shell;
    this.surface = new Surface(shell);
    this.side = side;
    this.isFlipped = side * shell.Hand < 0;
    this.positions = new Float32Array(3 * vertices);
    this.normals = new Float32Array(3 * vertices);
    this.uvs = new Float32Array(2 * vertices);
    // Even a closed surface has fewer than two triangles for each vertex.
    this.triangles = new Uint32Array(6 * vertices);
  }

  addRow(O: number, places: Float64Array, inset: number): Row {
    const {
      surface,
      shell: { mode, curve, smin, smax, omin, omax },
    } = this;
    const [low, high] = mode === 'GCURVE' ? [0, curve.length - 1] : [smin, smax];
    const facing = inset > 0 ? -this.side : this.side;
    const first = this.vertexCount;
    surface.moveTo(O);
    surface.evaluate(places, this.positions, this.normals, first, inset, facing);
    spreadUvs(places, Float64Array.of(low, high - low, (O - omin) / (omax - omin)), this.uvs, first);
    this.vertexCount += places.length;
    return { first, places };
  }

  readonly add: AddTriangle = (a, b, c) => {
    const { triangles, cornerCount, isFlipped } = this;
    triangles[cornerCount] = a;
    triangles[cornerCount + 1] = isFlipped ? c : b;
    triangles[cornerCount + 2] = isFlipped ? b : c;
    this.cornerCount = cornerCount + 3;
  };

  readonly addReversed: AddTriangle = (a, b, c) => this.add(a, c, b);

  /** `stitch`, with a quick way for the rows of a plain grid. */
  addBand(lower: Row, upper: Row, isRing: boolean): void {
    if (isRing || lower.places !== upper.places) stitch(lower, upper, this.add, isRing);
    else
      this.cornerCount = joinGridRows(
        this.triangles,
        this.cornerCount,
        lower.first,
        upper.first,
        lower.places.length,
        this.isFlipped,
      );
  }

  addQuad(a: number, b: number, c: number, d: number): void {
    this.add(a, b, c);
    this.add(a, c, d);
  }

  /** Fills a loop with a fan round a new vertex at its middle. */
  addCap(loop: readonly number[]): void {
    const { positions, normals, uvs } = this;
    const centre = this.vertexCount++;
    const mean = (values: Float32Array, size: number, axis: number): number =>
      loop.reduce((sum, vertex) => sum + values[size * vertex + axis], 0) / loop.length;
    positions.set(
      [0, 1, 2].map((axis) => mean(positions, 3, axis)),
      3 * centre,
    );
    uvs.set(
      [0, 1].map((axis) => mean(uvs, 2, axis)),
      2 * centre,
    );
    const area = [0, 0, 0];
    for (const [index, vertex] of loop.entries()) {
      this.add(centre, vertex, loop[(index + 1) % loop.length]);
      const face = faceNormal(this, this.cornerCount - 3);
      for (let axis = 0; axis < 3; axis++) area[axis] += face[axis];
    }
    const length = Math.hypot(...area);
    normals.set(length > 0 ? area.map((value) => value / length) : [0, 0, 1], 3 * centre);
  }
}

/** The normal of the triangle that starts at a corner, as long as twice its area. */
export function faceNormal({ positions, triangles }: Pick<Mesh, 'positions' | 'triangles'>, corner: number): number[] {
  const edge = (to: number, axis: number): number =>
    positions[3 * triangles[corner + to] + axis] - positions[3 * triangles[corner] + axis];
  return [
    edge(1, 1) * edge(2, 2) - edge(1, 2) * edge(2, 1),
    edge(1, 2) * edge(2, 0) - edge(1, 0) * edge(2, 2),
    edge(1, 0) * edge(2, 1) - edge(1, 1) * edge(2, 0),
  ];
}

const verticesOf = ({ first, places }: Row): number[] => Array.from(places, (_, index) => first + index);
const lastOf = ({ first, places }: Row): number => first + places.length - 1;

/** Closes the gaps between the two surfaces. The inner one has the last rows, and before it the shell is solid. */
function close(builder: Builder, outer: Row[], inner: Row[], isRing: boolean): void {
  const solidRows = outer.length - inner.length;
  stitch(outer[outer.length - 1], inner[inner.length - 1], builder.add, isRing);
  if (solidRows === 0) {
    stitch(inner[0], outer[0], builder.add, isRing);
  } else {
    builder.addCap(verticesOf(outer[0]).reverse());
    builder.addCap(
      isRing ? verticesOf(inner[0]) : [outer[solidRows].first, ...verticesOf(inner[0]), lastOf(outer[solidRows])],
    );
  }
  for (let line = 1; line < outer.length && !isRing; line++) {
    const [below, above] = [outer[line - 1], outer[line]];
    if (line <= solidRows) {
      builder.addQuad(lastOf(below), below.first, above.first, lastOf(above));
      continue;
    }
    const [innerBelow, innerAbove] = [inner[line - solidRows - 1], inner[line - solidRows]];
    builder.addQuad(innerBelow.first, below.first, above.first, innerAbove.first);
    builder.addQuad(lastOf(below), lastOf(innerBelow), lastOf(innerAbove), lastOf(above));
  }
}

export function* buildMesh(shell: Shell): Work<Mesh> {
  const sampling = samplingOf(shell);
  const { lines, across, points } = sampling;
  const { wall, wlen, omax } = shell;
  const { isRing, trim } = wall > 0 ? solidSection(shell) : { isRing: false, trim: (places: Float64Array) => places };
  const builder = new Builder(shell, sideOf(shell, sampling), points + 2);
  const hollow = wlen > 0 ? Math.min(lines.filter((O) => O < omax - wlen - 1e-9).length, lines.length - 2) : 0;
  // A tube is closed at its tip, and so needs one solid step.
  const solidRows = wall > 0 ? Math.max(hollow, isRing && lines.length > 2 ? 1 : 0) : lines.length;

  const [outer, inner]: Row[][] = [[], []];
  const total = 2 * lines.length - solidRows;
  for (const O of lines) {
    const places = trim(across(O));
    if (wall > 0 && places.length < 3 && (isRing || solidRows > 0))
      refuse('wall', 'needs at least three points round the aperture.');
    outer.push(builder.addRow(O, places, 0));
    if (outer.length > 1) builder.addBand(outer[outer.length - 2], outer[outer.length - 1], isRing);
    yield outer.length / total;
  }
  const lineStarts = Uint32Array.from([...outer.map(({ first }) => first), builder.vertexCount]);
  for (let line = solidRows; line < lines.length; line++) {
    inner.push(builder.addRow(lines[line], outer[line].places as Float64Array, wall));
    if (inner.length > 1) stitch(inner[inner.length - 2], inner[inner.length - 1], builder.addReversed, isRing);
    yield (outer.length + inner.length) / total;
  }
  if (wall > 0) close(builder, outer, inner, isRing);

  const { positions, normals, uvs, triangles, vertexCount, cornerCount } = builder;
  return {
    positions: positions.subarray(0, 3 * vertexCount),
    normals: normals.subarray(0, 3 * vertexCount),
    uvs: uvs.subarray(0, 2 * vertexCount),
    triangles: triangles.subarray(0, cornerCount),
    lineStarts,
  };
}

/**
 * Makes a shell's triangles, in its mode.
 *
 * @example const { positions, normals, triangles } = meshOf(PRESETS.Nautilus);
 */
export function meshOf(shell: Shell): Mesh {
  const work = buildMesh(shell);
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
