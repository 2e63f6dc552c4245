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

/** Evaluates a shell a line at a time. In the GCURVE mode, s is the number of a point of the curve. */
export class Surface {
  /** What `evaluate` found. The normal has length 1, and is on the side from which s, then O, turn anticlockwise. */
  readonly point = new Float64Array(3);
  readonly normal = new Float64Array(3);
  /** 1 if the cross-section runs anticlockwise, and -1 if not. */
  readonly turning: number;
  /** Positive where the normal points out of the cross-section, and larger where the surface is. */
  outwardness = 0;
  private readonly shell: Shell;
  private readonly ridgesAt: (O: number) => Ridge[];
  private readonly curve: readonly CurvePoint[] | null;
  private readonly tangents: readonly CurvePoint[];
  private ridges: Ridge[] = [];
  /** The cross-section's centre, and its two axes before phi turns them, in space. */
  private frame: number[][] = [];
  // The place in the cross-section, and how it changes with s and with O.
  private section = [0, 0, 0, 0, 0, 0];

  constructor(shell: Shell) {
    this.shell = shell;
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
    this.frame = [centre, mixed(Math.cos(twist), Math.sin(twist)), mixed(-Math.sin(twist), Math.cos(twist))];
    this.ridges = this.ridgesAt(degrees);
  }

  private onEllipse(s: number, inset: number): void {
    const { a, b } = this.shell;
    const [cosine, sine] = [Math.cos(s * RADIANS), Math.sin(s * RADIANS)];
    const plain = 1 / Math.hypot(cosine / a, sine / b);
    let radius = plain - inset;
    let slope = plain ** 3 * sine * cosine * (1 / a ** 2 - 1 / b ** 2);
    let rise = 0;
    for (const ridge of this.ridges) {
      const share = shareAt(ridge, s);
      radius += ridge.height * share;
      slope -= (8 * ridge.height * share * (s - ridge.place)) / ridge.width ** 2 / RADIANS;
      rise += (ridge.rise * share) / RADIANS;
    }
    this.section = [
      radius * cosine,
      radius * sine,
      slope * cosine - radius * sine,
      slope * sine + radius * cosine,
      rise * cosine,
      rise * sine,
    ];
  }

  private onCurve([x, y]: CurvePoint, [across, up]: CurvePoint, inset: number): void {
    this.section = [x - inset * this.turning * up, y + inset * this.turning * across, across, up, 0, 0];
  }

  /** `inset` is how far inside the outer surface the point lies, before growth. */
  evaluate(s: number, inset = 0): void {
    if (this.curve) this.onCurve(this.curve[s], this.tangents[s], inset);
    else this.onEllipse(s, inset);
    const {
      point,
      normal,
      shell: { alpha, alpha2, Hand },
      frame: [centre, first, second],
      section: [p, q, pByS, qByS, pByO, qByO],
    } = this;
    const inSpace = (x: number, y: number, axis: number): number => x * first[axis] + y * second[axis];
    for (let axis = 0; axis < 3; axis++) point[axis] = centre[axis] + inSpace(p, q, axis);

    // Along the spiral a point grows away from the apex, turns clockwise about z, and moves within the cross-section.
    const [growth, swelling] = [cotangent(alpha), cotangent(alpha2)];
    const along = (axis: number, turn: number): number =>
      growth * point[axis] + turn + inSpace(pByO + swelling * p, qByO + swelling * q, axis);
    const [ox, oy, oz] = [along(0, point[1]), along(1, -point[0]), along(2, 0)];
    const [sx, sy, sz] = [inSpace(pByS, qByS, 0), inSpace(pByS, qByS, 1), inSpace(pByS, qByS, 2)];
    const [x, y, z] = [sy * oz - sz * oy, sz * ox - sx * oz, sx * oy - sy * ox];
    this.outwardness =
      this.turning * (x * inSpace(qByS, -pByS, 0) + y * inSpace(qByS, -pByS, 1) + z * inSpace(qByS, -pByS, 2));
    const length = Math.sqrt(x * x + y * y + z * z);
    normal[0] = length > 0 ? (Hand * x) / length : 0;
    normal[1] = length > 0 ? y / length : 0;
    normal[2] = length > 0 ? z / length : 1;
    point[0] *= Hand;
  }
}
