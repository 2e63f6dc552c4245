// Cortie's surface: a cross-section that grows as it is carried along a helico-spiral.
import type { CurvePoint, Shell } from '../parameters.ts';
import { type Ridge, ridgesOf, shareAt } from './nodules.ts';

export const RADIANS = Math.PI / 180;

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

type Coordinates = Float32Array | Float64Array;

interface Column {
  readonly s: number;
  readonly cosine: number;
  readonly sine: number;
  /** The ellipse's radius, and its change for a radian. */
  readonly plain: number;
  readonly slope: number;
  /** For each ridge. */
  readonly shares: readonly number[];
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
  /** The cross-section's centre, and its two axes before phi turns them, in space. */
  private readonly frame = new Float64Array(9);
  /** For each point, its place in the cross-section, and how that changes with s and with O. */
  private sections = new Float64Array(0);
  private readonly growth: number;
  private readonly swelling: number;
  /** What depends on s alone, for each column. It is kept from line to line, which spares nearly all the trigonometry. */
  private readonly columns: Column[] = [];

  constructor(shell: Shell) {
    this.shell = shell;
    this.growth = cotangent(shell.alpha);
    this.swelling = cotangent(shell.alpha2);
    this.ridgesAt = ridgesOf(shell);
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
    this.frame.set([...centre, ...mixed(Math.cos(twist), Math.sin(twist)), ...mixed(-Math.sin(twist), Math.cos(twist))]);
    this.ridges = this.ridgesAt(degrees);
  }

  private columnAt(s: number): Column {
    const { a, b } = this.shell;
    const [cosine, sine] = [Math.cos(s * RADIANS), Math.sin(s * RADIANS)];
    const plain = 1 / Math.hypot(cosine / a, sine / b);
    const slope = plain ** 3 * sine * cosine * (1 / a ** 2 - 1 / b ** 2);
    return { s, cosine, sine, plain, slope, shares: this.ridges.map((ridge) => shareAt(ridge, s)) };
  }

  /** Fills `sections` for a line. */
  private onEllipse(places: ArrayLike<number>, inset: number): void {
    const { ridges, sections, columns } = this;
    for (let index = 0; index < places.length; index++) {
      if (index === columns.length || columns[index].s !== places[index]) columns[index] = this.columnAt(places[index]);
      const column = columns[index];
      const { s, cosine, sine, shares } = column;
      let radius = column.plain - inset;
      let { slope } = column;
      let rise = 0;
      for (let group = 0; group < ridges.length; group++) {
        const ridge = ridges[group];
        const share = shares[group];
        radius += ridge.height * share;
        slope -= (8 * ridge.height * share * (s - ridge.place)) / (ridge.width * ridge.width) / RADIANS;
        rise += (ridge.rise * share) / RADIANS;
      }
      sections[6 * index] = radius * cosine;
      sections[6 * index + 1] = radius * sine;
      sections[6 * index + 2] = slope * cosine - radius * sine;
      sections[6 * index + 3] = slope * sine + radius * cosine;
      sections[6 * index + 4] = rise * cosine;
      sections[6 * index + 5] = rise * sine;
    }
  }

  private onCurve(curve: readonly CurvePoint[], places: ArrayLike<number>, inset: number): void {
    for (let index = 0; index < places.length; index++) {
      const [[x, y], [across, up]] = [curve[places[index]], this.tangents[places[index]]];
      this.sections.set([x - inset * this.turning * up, y + inset * this.turning * across, across, up, 0, 0], 6 * index);
    }
  }

  /**
   * Writes the points of the line, and their normals, from vertex `first` on. `inset` is how far inside the outer
   * surface they lie, before growth. With a `facing` of 1, a normal is on the side from which s, then O, turn
   * anticlockwise. The result is positive if that is the outside of the cross-section.
   */
  evaluate(places: ArrayLike<number>, points: Coordinates, normals: Coordinates, first = 0, inset = 0, facing = 1): number {
    if (this.sections.length < 6 * places.length) this.sections = new Float64Array(6 * places.length);
    if (this.curve) this.onCurve(this.curve, places, inset);
    else this.onEllipse(places, inset);
    const { sections, growth, swelling } = this;
    const { Hand } = this.shell;
    const [cx, cy, cz, ux, uy, uz, vx, vy, vz] = this.frame;
    let outwardness = 0;
    for (let index = 0; index < places.length; index++) {
      const p = sections[6 * index];
      const q = sections[6 * index + 1];
      const pByS = sections[6 * index + 2];
      const qByS = sections[6 * index + 3];
      const pByO = sections[6 * index + 4] + swelling * p;
      const qByO = sections[6 * index + 5] + swelling * q;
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
      normals[at] = facing * (length > 0 ? (Hand * x) / length : 0);
      normals[at + 1] = facing * (length > 0 ? y / length : 0);
      normals[at + 2] = facing * (length > 0 ? z / length : 1);
      points[at] = px * Hand;
      points[at + 1] = py;
      points[at + 2] = pz;
    }
    return this.turning * outwardness;
  }
}
