// The loops that run for every point. They see only typed arrays, which keeps them optimised from shell to shell.

export const RADIANS = Math.PI / 180;

export type Coordinates = Float32Array | Float64Array;

/** What depends on s alone: s, its cosine and sine, the ellipse's radius and its change, and each ridge's share. */
export const COLUMN_SIZE = 8;
/** A point's place in the cross-section, and how that changes with s and with O. */
export const SECTION_SIZE = 6;

/** `ridges` has the place and height of each, and the factors of its changes with s and with O. */
export function cutEllipse(
  columns: Float64Array,
  count: number,
  ridges: Float64Array,
  inset: number,
  sections: Float64Array,
): void {
  for (let from = 0, to = 0; to < SECTION_SIZE * count; from += COLUMN_SIZE, to += SECTION_SIZE) {
    const cosine = columns[from + 1];
    const sine = columns[from + 2];
    let radius = columns[from + 3] - inset;
    let slope = columns[from + 4];
    let rise = 0;
    for (let ridge = 0; ridge < ridges.length; ridge += 4) {
      const share = columns[from + 5 + (ridge >> 2)];
      radius += ridges[ridge + 1] * share;
      slope -= ridges[ridge + 2] * share * (columns[from] - ridges[ridge]);
      rise += ridges[ridge + 3] * share;
    }
    sections[to] = radius * cosine;
    sections[to + 1] = radius * sine;
    sections[to + 2] = slope * cosine - radius * sine;
    sections[to + 3] = slope * sine + radius * cosine;
    sections[to + 4] = rise * cosine;
    sections[to + 5] = rise * sine;
  }
}

/**
 * Carries a cross-section into space. `frame` has its centre and two axes, its two rates of growth, and the signs of x
 * and of the normals. The result is positive if the normals point out of a cross-section that runs anticlockwise.
 */
export function placeSection(
  sections: Float64Array,
  count: number,
  frame: Float64Array,
  points: Coordinates,
  normals: Coordinates,
  first: number,
): number {
  const cx = frame[0];
  const cy = frame[1];
  const cz = frame[2];
  const ux = frame[3];
  const uy = frame[4];
  const uz = frame[5];
  const vx = frame[6];
  const vy = frame[7];
  const vz = frame[8];
  const growth = frame[9];
  const swelling = frame[10];
  const Hand = frame[11];
  const facing = frame[12];
  let outwardness = 0;
  for (let index = 0; index < count; index++) {
    const p = sections[SECTION_SIZE * index];
    const q = sections[SECTION_SIZE * index + 1];
    const pByS = sections[SECTION_SIZE * index + 2];
    const qByS = sections[SECTION_SIZE * index + 3];
    const pByO = sections[SECTION_SIZE * index + 4] + swelling * p;
    const qByO = sections[SECTION_SIZE * index + 5] + swelling * q;
    const px = cx + (p * ux + q * vx);
    const py = cy + (p * uy + q * vy);
    const pz = cz + (p * uz + q * vz);
    // Along the spiral a point grows away from the apex, turns clockwise about z, and moves within the cross-section.
    const ox = growth * px + py + (pByO * ux + qByO * vx);
    const oy = growth * py - px + (pByO * uy + qByO * vy);
    const oz = growth * pz + 0 + (pByO * uz + qByO * vz);
    const sx = pByS * ux + qByS * vx;
    const sy = pByS * uy + qByS * vy;
    const sz = pByS * uz + qByS * vz;
    const x = sy * oz - sz * oy;
    const y = sz * ox - sx * oz;
    const z = sx * oy - sy * ox;
    outwardness += x * (qByS * ux - pByS * vx) + y * (qByS * uy - pByS * vy) + z * (qByS * uz - pByS * vz);
    const length = Math.sqrt(x * x + y * y + z * z);
    const at = 3 * (first + index);
    const scale = facing / length;
    if (length > 0) {
      normals[at] = Hand * x * scale;
      normals[at + 1] = y * scale;
      normals[at + 2] = z * scale;
    } else normals.set([facing * 0, facing * 0, facing], at);
    points[at] = px * Hand;
    points[at + 1] = py;
    points[at + 2] = pz;
  }
  return outwardness;
}

/** `range` has the least s, the span of s, and v. */
export function spreadUvs(places: Float64Array, range: Float64Array, uvs: Float32Array, first: number): void {
  for (let column = 0, at = 2 * first; column < places.length; column++, at += 2) {
    uvs[at] = (places[column] - range[0]) / range[1];
    uvs[at + 1] = range[2];
  }
}

/** Joins two rows that have the same places, as `stitch` would. Returns the next free corner. */
export function joinGridRows(
  triangles: Uint32Array,
  corner: number,
  lower: number,
  upper: number,
  count: number,
  isFlipped: boolean,
): number {
  const second = isFlipped ? 2 : 1;
  const third = 3 - second;
  let at = corner;
  for (let below = lower, above = upper; below < lower + count - 1; below++, above++, at += 6) {
    triangles[at] = below;
    triangles[at + second] = triangles[at + 3] = below + 1;
    triangles[at + third] = triangles[at + 3 + third] = above;
    triangles[at + 3 + second] = above + 1;
  }
  return at;
}
