// Which values of O and s a shell is evaluated at, and whether it can be.
import { refuse } from '../error.ts';
import { MODES, PARAMETERS, type Parameter, type Shell } from '../parameters.ts';
import { PATTERNS } from '../pigment.ts';
import { RADIANS } from './lines.ts';
import { heightAt, ridgesOf } from './nodules.ts';
import { cotangent, isSamePoint } from './surface.ts';

export const MAX_POINTS = 20_000_000;
/** The most fine steps of the NODULE mode: along the spiral, and in all. */
const MAX_SCANS_ALONG = 500_000;
const MAX_SCANS = 500_000_000;
/** Coordinates are written in single precision. */
const MAX_SIZE = 1e30;

export interface Sampling {
  /** The values of O. */
  readonly lines: Float64Array;
  /** The values of s on the line at some O. */
  across(O: number): Float64Array;
}

/** The changes of height at which the NODULE mode keeps a sample. */
export interface Thresholds {
  readonly along: number;
  readonly across: number;
}

const countOf = (min: number, max: number, step: number): number => Math.floor((max - min) / step + 1e-9) + 1;
const evenly = (min: number, max: number, step: number): Float64Array =>
  new Float64Array(countOf(min, max, step)).map((_, index) => min + index * step);

/** Hdo and Hds are shares of the first group's height or, if that has none, of the tallest. */
function thresholdsOf({ L, L2, L3, Hdo, Hds }: Shell): Thresholds {
  const height = Math.abs(L) || Math.max(Math.abs(L2), Math.abs(L3)) || 1;
  return { along: Hdo * height, across: Hds * height };
}

/** Walks in fine steps. It keeps a sample when a height has changed enough, at the tip of a nodule, and after `longest`. */
function adaptively(
  min: number,
  max: number,
  step: number,
  longest: number,
  threshold: number,
  heightsAt: (place: number) => number[],
): Float64Array {
  const last = countOf(min, max, step) - 1;
  const stride = Math.max(1, Math.floor(longest / step + 1e-9));
  const kept = [0];
  let [base, before, here] = [heightsAt(min), heightsAt(min), heightsAt(min + step)];
  for (let index = 1; index <= last; index++) {
    const after = heightsAt(min + (index + 1) * step);
    const matters = (height: number, which: number): boolean =>
      Math.abs(height - base[which]) >= threshold ||
      (Math.abs(height) >= threshold && (height - before[which]) * (after[which] - height) < 0);
    if (index === last || index - kept[kept.length - 1] >= stride || here.some(matters)) {
      kept.push(index);
      base = here;
    }
    [before, here] = [here, after];
  }
  return Float64Array.from(kept, (index) => min + index * step);
}

/** Also gives a bound on the number of points, which is found without walking each line. */
function noduleSampling(shell: Shell, thresholds: Thresholds): Sampling & { points: number } {
  const { omin, omax, od, smin, smax, sd, Scano, Scans } = shell;
  const scansAcross = countOf(smin, smax, Scans);
  if (countOf(omin, omax, Scano) > MAX_SCANS_ALONG)
    refuse('Scano', `is ${Scano}, which takes over ${MAX_SCANS_ALONG} steps; raise it.`);
  const ridgesAt = ridgesOf(shell);
  const lines = adaptively(omin, omax, Scano, od, thresholds.along, (O) => {
    const ridges = ridgesAt(O);
    return ridges.map(({ place }) => heightAt(ridges, Math.min(Math.max(place, smin), smax)));
  });
  const reliefAt = (O: number): number =>
    ridgesAt(O).reduce((sum, { height }) => sum + Math.abs(height), 0) / thresholds.across;
  const flatCount = Math.ceil((scansAcross - 1) / Math.max(1, Math.floor(sd / Scans + 1e-9))) + 1;
  const reliefs = lines.map(reliefAt);
  const scans = scansAcross * (1 + reliefs.filter((relief) => relief >= 1).length);
  if (scans > MAX_SCANS || scansAcross > MAX_SCANS_ALONG)
    refuse('Scans', `is ${Scans}, which takes too many steps; raise it.`);
  let flat: Float64Array | undefined;
  return {
    lines,
    points: reliefs.reduce(
      (sum, relief) => sum + Math.min(scansAcross, flatCount + (relief < 1 ? 0 : Math.ceil(2 * relief) + 6)),
      0,
    ),
    across(O) {
      const ridges = ridgesAt(O);
      if (reliefAt(O) >= 1) return adaptively(smin, smax, Scans, sd, thresholds.across, (s) => [heightAt(ridges, s)]);
      flat ??= adaptively(smin, smax, Scans, sd, Infinity, () => []);
      return flat;
    },
  };
}

function checkNumbers(shell: Shell): void {
  const { mode, curve, a, b, wall, Hand, Pigment } = shell;
  const need = (name: Parameter, holds: boolean, rule: string): void => {
    if (!holds) refuse(name, `is ${shell[name]}, but must be ${rule}.`);
  };
  if (!MODES.includes(mode)) refuse('mode', `is ${mode}, but must be one of ${MODES.join(', ')}.`);
  for (const name of PARAMETERS) need(name, Number.isFinite(shell[name]), 'a number');
  const positive = { NORMAL: ['sd'], NODULE: ['sd', 'Scano', 'Scans', 'Hdo', 'Hds'], GCURVE: [] } as const;
  for (const name of ['od', 'Scale', ...positive[mode]] as const) need(name, shell[name] > 0, 'above 0');
  for (const name of ['a', 'b'] as const) need(name, shell[name] !== 0, 'other than 0');
  for (const name of ['wall', 'wlen'] as const) need(name, shell[name] >= 0, '0 or more');
  for (const name of ['PigGround', 'PigInk'] as const)
    need(name, shell[name] === (shell[name] & 0xffffff), 'a colour from 0x000000 to 0xffffff');
  need('Hand', Math.abs(Hand) === 1, '1 for a right-handed shell or -1 for a left-handed one');
  need('Pigment', Pigment in PATTERNS, `a whole number from 0 to ${PATTERNS.length - 1}`);
  const [stepAlong, stepAcross] = mode === 'NODULE' ? (['Scano', 'Scans'] as const) : (['od', 'sd'] as const);
  need('omax', countOf(shell.omin, shell.omax, shell[stepAlong]) > 1, `at least ${stepAlong} above omin`);
  if (mode !== 'GCURVE') {
    need('smax', countOf(shell.smin, shell.smax, shell[stepAcross]) > 1, `at least ${stepAcross} above smin`);
    need('wall', wall < Math.min(Math.abs(a), Math.abs(b)), 'thinner than both a and b');
  } else if (!curve.some((point) => !isSamePoint(point, curve[0])) || !curve.flat().every(Number.isFinite)) {
    refuse('GCURVE', 'needs a curve of at least two different points, each a GCx: and a GCy: number.');
  }
}

function checkSize(shell: Shell): void {
  const { omin, omax, A, a, b, L, L2, L3, Scale, curve, mode } = shell;
  const reach = mode === 'GCURVE' ? curve.reduce((most, [x, y]) => Math.max(most, Math.hypot(x, y)), 0) : 1;
  const lengths = { A, a: a * reach, b: b * reach, L, L2, L3 };
  const [longest, length] = Object.entries(lengths).reduce((most, entry) =>
    Math.abs(entry[1]) > Math.abs(most[1]) ? entry : most,
  );
  const size = Scale * Math.abs(length);
  if (!(size < MAX_SIZE && size > 1 / MAX_SIZE))
    refuse(
      Math.abs(Math.log(Scale)) > Math.abs(Math.log(Math.abs(length))) ? 'Scale' : longest,
      'makes the shell too large or too small to write.',
    );
  let rate = 0;
  for (const name of ['alpha', 'alpha2'] as const) {
    rate += cotangent(shell[name]);
    const largest = size * Math.exp(Math.max(rate * omin, rate * omax) * RADIANS);
    if (shell[name] % 180 === 0 || !(largest < MAX_SIZE)) {
      refuse(
        name,
        `is ${shell[name]}, so the shell's size overflows between omin and omax; bring it nearer 90, or shorten the spiral.`,
      );
    }
  }
}

export function samplingOf(shell: Shell, thresholds?: Thresholds): Sampling & { points: number } {
  checkNumbers(shell);
  checkSize(shell);
  const { mode, omin, omax, od, smin, smax, sd, curve, wall } = shell;
  const [along, across] = [countOf(omin, omax, od), mode === 'GCURVE' ? curve.length : countOf(smin, smax, sd)];
  const checkCount = (count: number, cause: Parameter): number => {
    const points = wall > 0 ? 2 * count : count;
    if (points > MAX_POINTS)
      refuse(
        cause,
        `is ${shell[cause]}, which makes ${points.toPrecision(3)} points; the limit is 20 million, so raise it.`,
      );
    return points;
  };
  const points = checkCount(along * across, along > across || mode === 'GCURVE' ? 'od' : 'sd');
  if (mode === 'NODULE') {
    const sampling = noduleSampling(shell, thresholds ?? thresholdsOf(shell));
    return { ...sampling, points: checkCount(sampling.points, 'Hds') };
  }
  const places = mode === 'GCURVE' ? evenly(0, curve.length - 1, 1) : evenly(smin, smax, sd);
  return { lines: evenly(omin, omax, od), across: () => places, points };
}

/** Throws a ShellError that names the parameter, if a shell cannot be made. */
export function checkShell(shell: Shell): void {
  samplingOf(shell);
}

/** How many points a shell has, at the most. It is found without making them. */
export function pointCountOf(shell: Shell): number {
  return samplingOf(shell).points;
}
