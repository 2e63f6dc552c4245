// Cortie's surface: a cross-section that grows as it is carried along a helico-spiral.

import type { CurvePoint, Shell } from '../parameters.ts';
import { COLUMN_SIZE, type Coordinates, cutEllipse, placeSection, RADIANS, SECTION_SIZE } from './lines.ts';
import { type Ridge, ridgesOf, shareAt } from './nodules.ts';

/** The rate of growth for a radian. It is exactly 0 at 90 degrees. */
export const cotangent = (degrees: number): number => Math.tan((90 - degrees) * RADIANS);

/** Twice the area of a curve: positive if it runs anticlockwise. */
function signedArea(curve: readonly CurvePoint[]): number {
  return curve.reduce((sum, [x, y], index) => {
    const [nextX, nextY] = curve[(index + 1) % curve.length];
    return sum + x * nextY - nextX * y;
  }, 0);
}

export const isSamePoint = (first: CurvePoint, second: CurvePoint): boolean =>
  first[0] === second[0] && first[1] === second[1];

/** The direction of a curve at each point, halfway between its two sides. Repeated points are passed over. */
function tangentsOf(curve: readonly CurvePoint[]): CurvePoint[] {
  const isClosed = curve.length > 2 && isSamePoint(curve[0], curve[curve.length - 1]);
  const sides = curve.slice(1).map(([x, y], index): CurvePoint | undefined => {
    const [across, up] = [x - curve[index][0], y - curve[index][1]];
    const length = Math.hypot(across, up);
    return length > 0 ? [across / length, up / length] : undefined;
  });
  const carried = (list: typeof sides): typeof sides => {
    let last = isClosed ? list.findLast(Boolean) : undefined;
    return [undefined, ...list].map((side) => {
      last = side ?? last;
      return last;
    });
  };
  const [before, after] = [carried(sides), carried(sides.toReversed()).reverse()];
  return curve.map((_, index) => {
    const [[x1, y1], [x2, y2]] = [before[index] ?? [0, 0], after[index] ?? [0, 0]];
    const length = Math.hypot(x1 + x2, y1 + y2);
    return length > 1e-9 ? [(x1 + x2) / length, (y1 + y2) / length] : [x1, y1];
  });
}

/** Evaluates a shell a line at a time. In the GCURVE mode, s is the number of a point of the curve. */
export class Surface {
  /** 1 if the cross-section runs anticlockwise, and -1 if not. */
  readonly turning: number;
  private readonly shell: Shell;
  private readonly ridgesAt: (O: number) => Ridge[];
  private readonly curve: readonly CurvePoint[] | null;
  private readonly tangents: readonly CurvePoint[];
  private ridges: Ridge[] = [];
  /** These are as lines.ts takes them. The columns are kept from line to line, which spares nearly all trigonometry. */
  private readonly frame = new Float64Array(13);
  private readonly described: Float64Array;
  private sections = new Float64Array(0);
  private columns = new Float64Array(0);
  private columnPlaces: ArrayLike<number> | undefined;

  constructor(shell: Shell) {
    this.shell = shell;
    this.frame.set([cotangent(shell.alpha), cotangent(shell.alpha2), shell.Hand], 9);
    this.ridgesAt = ridgesOf(shell);
    this.described = new Float64Array(4 * this.ridgesAt(0).length);
    this.curve = shell.mode === 'GCURVE' ? shell.curve.map(([x, y]) => [shell.a * x, shell.b * y]) : null;
    this.tangents = tangentsOf(this.curve ?? []);
    this.turning = this.curve && signedArea(this.curve) <= 0 ? -1 : 1;
  }

  moveTo(degrees: number): void {
    const { alpha, alpha2, beta, phi, my, omega, A, Scale } = this.shell;
    const [O, tilt, lean, twist] = [degrees, beta, my, phi].map((angle) => angle * RADIANS);
    const growth = Scale * Math.exp(O * cotangent(alpha));
    const size = growth * Math.exp(O * cotangent(alpha2));
    const centre = [Math.sin(tilt) * Math.cos(O), -Math.sin(tilt) * Math.sin(O), -Math.cos(tilt)].map(
      (value) => growth * A * value,
    );
    const u = [Math.cos(O + omega * RADIANS), -Math.sin(O + omega * RADIANS), 0];
    const v = [-Math.sin(lean) * Math.sin(O), -Math.sin(lean) * Math.cos(O), Math.cos(lean)];
    const mixed = (ofU: number, ofV: number): number[] => u.map((value, axis) => size * (ofU * value + ofV * v[axis]));
    this.frame.set([
      ...centre,
      ...mixed(Math.cos(twist), Math.sin(twist)),
      ...mixed(-Math.sin(twist), Math.cos(twist)),
    ]);
    this.ridges = this.ridgesAt(degrees);
  }

  private onEllipse(places: ArrayLike<number>, inset: number): void {
    const {
      ridges,
      shell: { a, b },
    } = this;
    if (places !== this.columnPlaces) {
      this.columnPlaces = places;
      this.columns = new Float64Array(COLUMN_SIZE * places.length);
      for (let index = 0; index < places.length; index++) {
        const s = places[index];
        const [cosine, sine] = [Math.cos(s * RADIANS), Math.sin(s * RADIANS)];
        const plain = 1 / Math.hypot(cosine / a, sine / b);
        const slope = plain ** 3 * sine * cosine * (1 / a ** 2 - 1 / b ** 2);
        this.columns.set(
          [s, cosine, sine, plain, slope, ...ridges.map((ridge) => shareAt(ridge, s))],
          COLUMN_SIZE * index,
        );
      }
    }
    const { described } = this;
    ridges.forEach(({ place, width, height, rise }, index) => {
      described.set([place, height, (8 * height) / width ** 2 / RADIANS, rise / RADIANS], 4 * index);
    });
    cutEllipse(this.columns, places.length, described, inset, this.sections);
  }

  private onCurve(curve: readonly CurvePoint[], places: ArrayLike<number>, inset: number): void {
    for (let index = 0; index < places.length; index++) {
      const [[x, y], [across, up]] = [curve[places[index]], this.tangents[places[index]]];
      this.sections.set(
        [x - inset * this.turning * up, y + inset * this.turning * across, across, up, 0, 0],
        SECTION_SIZE * index,
      );
    }
  }

  /**
   * Writes the points of the line, and their normals, from vertex `first` on. `inset` is how far inside the outer
   * surface they lie, before growth. With a `facing` of 1, a normal is on the side from which s, then O, turn
   * anticlockwise. The result is positive if that is the outside of the cross-section.
   */
  evaluate(
    places: ArrayLike<number>,
    points: Coordinates,
    normals: Coordinates,
    first = 0,
    inset = 0,
    facing = 1,
  ): number {
    if (this.sections.length < SECTION_SIZE * places.length)
      this.sections = new Float64Array(SECTION_SIZE * places.length);
    if (this.curve) this.onCurve(this.curve, places, inset);
    else this.onEllipse(places, inset);
    this.frame[12] = facing;
    return this.turning * placeSection(this.sections, places.length, this.frame, points, normals, first);
  }
}
