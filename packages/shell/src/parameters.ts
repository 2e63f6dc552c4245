/** Every number keyword, with the value that it has when a file leaves it out. Angles are in degrees. */
export const DEFAULTS = {
  alpha: 80,
  alpha2: 90,
  beta: 90,
  phi: 0,
  my: 0,
  omega: 0,
  A: 1.9,
  a: 1,
  b: 0.9,
  Scale: 1,
  smin: -180,
  smax: 180,
  sd: 10,
  omin: 0,
  omax: 1200,
  od: 4,
  P: 0,
  L: 0,
  W1: 30,
  W2: 30,
  N: 0,
  Nstart: 0,
  P2: 0,
  L2: 0,
  W12: 30,
  W22: 30,
  N2: 0,
  Off2: 0,
  Nstart2: 0,
  P3: 0,
  L3: 0,
  W13: 30,
  W23: 30,
  N3: 0,
  Off3: 0,
  Nstart3: 0,
  Scano: 1,
  Scans: 1,
  Hdo: 0.1,
  Hds: 0.1,
  wall: 0,
  wlen: 0,
  // The rest are ours.
  Hand: 1,
  Pigment: 0,
  PigSeed: 1,
  PigGround: 0xf0e4d0,
  PigInk: 0x7a3c1c,
};

export type Parameter = keyof typeof DEFAULTS;
export const PARAMETERS = Object.keys(DEFAULTS) as Parameter[];

export const MODES = ['NORMAL', 'NODULE', 'GCURVE'] as const;
export type Mode = (typeof MODES)[number];

export const FORMAT_NAMES = [
  'RAW',
  'BEZ',
  'RIB',
  'TSP',
  'SCD',
  'SCB',
  'X3D',
  'T3D',
  'RPL',
  'DXF',
  'OBJ',
  'STL',
  'PLY',
  'GLB',
] as const;
export type Format = (typeof FORMAT_NAMES)[number];

export type CurvePoint = readonly [x: number, y: number];

/** All that a .shy file says. */
export type Shell = Readonly<Record<Parameter, number>> & {
  readonly mode: Mode;
  readonly format?: Format;
  /** The generating curve of the GCURVE mode. */
  readonly curve: readonly CurvePoint[];
  readonly comments: readonly string[];
};

/**
 * Fills in the defaults.
 *
 * @example const snail = makeShell({ alpha: 84, beta: 40, A: 2.5 });
 */
export function makeShell(settings: Partial<Shell> = {}): Shell {
  return { ...DEFAULTS, mode: 'NORMAL', curve: [], comments: [], ...settings };
}
