/** A row of vertices, with the s of each. */
export interface Row {
  readonly first: number;
  readonly places: ArrayLike<number>;
}

export type AddTriangle = (a: number, b: number, c: number) => void;

/** A ring comes back to its first vertex. */
const vertex = ({ first, places }: Row, index: number): number => (index < places.length ? first + index : first);
const next = ({ places }: Row, index: number): number => (index + 1 < places.length ? places[index + 1] : Infinity);

/** Joins two rows by merging their s values. Seen with s to the right and `upper` above, triangles run anticlockwise. */
export function stitch(lower: Row, upper: Row, add: AddTriangle, isRing = false): void {
  const [lowerEnd, upperEnd] = [lower, upper].map(({ places }) => places.length - (isRing ? 0 : 1));
  for (let below = 0, above = 0; below < lowerEnd || above < upperEnd; ) {
    const takesLower = above === upperEnd || (below < lowerEnd && next(lower, below) <= next(upper, above));
    if (takesLower) add(vertex(lower, below), vertex(lower, ++below), vertex(upper, above));
    else add(vertex(lower, below), vertex(upper, above + 1), vertex(upper, above++));
  }
}

/** Numbers the edges of some triangles. `ofTriangles` has three edges for each triangle, and `ends` two points for each edge. */
export function edgesOf(triangles: Uint32Array, pointCount: number): { ends: Uint32Array; ofTriangles: Uint32Array } {
  // A list for each point of the edges to higher points. A Map could not hold enough.
  const heads = new Int32Array(pointCount).fill(-1);
  const links = new Int32Array(triangles.length);
  const ends = new Uint32Array(2 * triangles.length);
  let count = 0;
  const ofTriangles = triangles.map((point, corner) => {
    const other = triangles[corner % 3 === 2 ? corner - 2 : corner + 1];
    const [low, high] = point < other ? [point, other] : [other, point];
    for (let edge = heads[low]; edge >= 0; edge = links[edge]) if (ends[2 * edge + 1] === high) return edge;
    ends[2 * count] = low;
    ends[2 * count + 1] = high;
    links[count] = heads[low];
    heads[low] = count;
    return count++;
  });
  return { ends: ends.subarray(0, 2 * count), ofTriangles };
}
