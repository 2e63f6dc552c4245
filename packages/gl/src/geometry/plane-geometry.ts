export type Point2 = readonly [number, number];

/** Positive for a counter-clockwise polygon. */
export function polygonArea(points: readonly Point2[]): number {
  let area = 0;
  for (let index = 2; index < points.length; index++) {
    const [[x, y], a, b] = [points[0], points[index - 1], points[index]];
    area += (a[0] - x) * (b[1] - y) - (b[0] - x) * (a[1] - y);
  }
  return area / 2;
}

function clipToSide(points: readonly Point2[], axis: number, limit: number, sign: number): Point2[] {
  const kept: Point2[] = [];
  points.forEach((point, index) => {
    const previous = points.at(index - 1) as Point2;
    if ((previous[axis] - limit) * (point[axis] - limit) < 0) {
      // From the lower end up, so that both sides of the limit get the same point.
      const [low, high] = previous[axis] < point[axis] ? [previous, point] : [point, previous];
      const other = low[1 - axis] + ((limit - low[axis]) / (high[axis] - low[axis])) * (high[1 - axis] - low[1 - axis]);
      kept.push(axis === 0 ? [limit, other] : [other, limit]);
    }
    if (sign * (point[axis] - limit) >= 0) kept.push(point);
  });
  return kept;
}

/** The part of a polygon whose coordinate `axis` lies between `low` and `high`. */
export function clipToBand(points: readonly Point2[], axis: number, low: number, high: number): Point2[] {
  return clipToSide(clipToSide(points, axis, low, 1), axis, high, -1);
}
