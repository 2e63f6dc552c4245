// Clipping against the six planes of the view and the program's own, in homogeneous coordinates.
import type { Context } from '../core/context.ts';
import { dot4 } from './matrix.ts';
import { project } from './transform.ts';
import { CLIP_W, CLIP_X, CLIP_Y, CLIP_Z, EYE_X, OUTCODE } from './vertex.ts';

/** The first six bits of an outcode are left, right, bottom, top, near and far, as in `<gl/get.h>`. */
const VIEW_PLANES = 6;
export const VIEW_BITS = 2 ** VIEW_PLANES - 1;
/** Marks a vertex whose coordinates overflowed. Nothing that uses it is drawn. */
export const UNUSABLE = 1 << 12;
/** Keeps a point that lies on a side of the view inside it, despite rounding. */
const TOLERANCE = 1 + 1e-7;
/** Keeps the eye itself out, even where the near plane passes through it. */
const LEAST_W = 1e-20;

export function outcodeOf(context: Context, vertex: number): number {
  const { data } = context.pool;
  const x = data[vertex + CLIP_X];
  const y = data[vertex + CLIP_Y];
  const z = data[vertex + CLIP_Z];
  const w = data[vertex + CLIP_W] * TOLERANCE;
  if (!Number.isFinite(x + y + z + w)) return UNUSABLE;
  let outcode = (x < -w ? 1 : x > w ? 2 : 0) | (y < -w ? 4 : y > w ? 8 : 0) | (z < -w ? 16 : z > w ? 32 : 0);
  if (w < LEAST_W) outcode |= (x > w ? 2 : 0) | (y > w ? 8 : 0) | (z > w ? 32 : 0) | (outcode === 0 ? 16 : 0);
  const { clipPlanes } = context;
  for (let plane = 0; plane < clipPlanes.length; plane++) {
    if (dot4(clipPlanes[plane], data, vertex + EYE_X) < 0) outcode |= 1 << (VIEW_PLANES + plane);
  }
  return outcode;
}

/** How far inside a plane a vertex is. */
function distance(context: Context, plane: number, vertex: number): number {
  const { data } = context.pool;
  if (plane >= VIEW_PLANES) return dot4(context.clipPlanes[plane - VIEW_PLANES], data, vertex + EYE_X);
  const coordinate = data[vertex + CLIP_X + (plane >> 1)];
  return data[vertex + CLIP_W] + (plane & 1 ? -coordinate : coordinate);
}

/** Always from the inside out, so that two polygons that share an edge get the very same point on it. */
function crossing(context: Context, inside: number, outside: number, insideBy: number, outsideBy: number): number {
  return context.pool.between(inside, outside, insideBy / (insideBy - outsideBy));
}

/** Projects the vertices that clipping made or spared. Returns false if one of them has no place in the window. */
function finish(context: Context, vertices: number[], count: number): boolean {
  const { data } = context.pool;
  for (let index = 0; index < count; index++) {
    const vertex = vertices[index];
    if (!(data[vertex + CLIP_W] >= LEAST_W)) return false;
    project(context, vertex, context.fillState);
  }
  return true;
}

/** The two ends of the last line that `clipLine` let through. */
export const clippedLine = [0, 0];

export function clipLine(context: Context, from: number, to: number): boolean {
  const { data } = context.pool;
  const planes = data[from + OUTCODE] | data[to + OUTCODE];
  clippedLine[0] = from;
  clippedLine[1] = to;
  if (planes === 0) return true;
  if (planes & UNUSABLE || data[from + OUTCODE] & data[to + OUTCODE]) return false;
  for (let plane = 0; planes >> plane !== 0; plane++) {
    if ((planes & (1 << plane)) === 0) continue;
    const first = distance(context, plane, clippedLine[0]);
    const second = distance(context, plane, clippedLine[1]);
    if (first < 0 && second < 0) return false;
    if (first < 0) clippedLine[0] = crossing(context, clippedLine[1], clippedLine[0], second, first);
    else if (second < 0) clippedLine[1] = crossing(context, clippedLine[0], clippedLine[1], first, second);
  }
  return finish(context, clippedLine, 2);
}

/** The vertices of the last polygon that `clipPolygon` let through. */
export const clippedPolygon: number[] = [];
const spare: number[] = [];

/** Sutherland-Hodgman against the planes in `planes`. Returns how many vertices are left. */
export function clipPolygon(context: Context, vertices: readonly number[], count: number, planes: number): number {
  let left = count;
  for (let index = 0; index < count; index++) clippedPolygon[index] = vertices[index];
  for (let plane = 0; planes >> plane !== 0 && left > 0; plane++) {
    if ((planes & (1 << plane)) === 0) continue;
    let kept = 0;
    let previous = clippedPolygon[left - 1];
    let previousBy = distance(context, plane, previous);
    for (let index = 0; index < left; index++) {
      const vertex = clippedPolygon[index];
      const by = distance(context, plane, vertex);
      if (previousBy > 0 && by < 0) spare[kept++] = crossing(context, previous, vertex, previousBy, by);
      else if (previousBy < 0 && by > 0) spare[kept++] = crossing(context, vertex, previous, by, previousBy);
      if (by >= 0) spare[kept++] = vertex;
      previous = vertex;
      previousBy = by;
    }
    left = kept;
    for (let index = 0; index < left; index++) clippedPolygon[index] = spare[index];
  }
  return finish(context, clippedPolygon, left) ? left : 0;
}
