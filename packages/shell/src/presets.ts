// The shapes come from M. B. Cortie's "Models for mollusc shell shape" (1989; transcribed by pedroj/shells, CC BY 4.0),
// J. Picado's "Seashells", G. Kogan's SeashellGenerator and the presets of Maya's shellNode. The ranges, the colours
// and the two generating curves are ours.
import { type CurvePoint, makeShell, type Shell } from './parameters.ts';
import { PATTERNS } from './pigment.ts';

type Shape = [alpha: number, beta: number, phi: number, my: number, omega: number, A: number, a: number, b: number];
type Colouring = [pattern: (typeof PATTERNS)[number], ground: number, ink?: number];

/** The spiral ends at 0, so a shell keeps its size when alpha is changed. Lengths are scaled to make it a few units long. */
function preset(
  [alpha, beta, phi, my, omega, A, a, b]: Shape,
  turns: number,
  [pattern, ground, ink = 0x7a3c1c]: Colouring,
  more: Partial<Shell> = {},
): Shell {
  const omin = -Math.round(360 * turns);
  const colours = { Pigment: PATTERNS.indexOf(pattern), PigGround: ground, PigInk: ink };
  const spiral = { omin, omax: 0, od: Math.min(6, -omin / 40), Nstart: omin, Nstart2: omin, Nstart3: omin };
  const shell = makeShell({ alpha, beta, phi, my, omega, A, a, b, ...spiral, ...colours, ...more });
  const unit = more.curve ? 1 : (A + Math.max(a, b)) / 3;
  const lengths = (['A', 'a', 'b', 'L', 'L2'] as const).map((name) => [
    name,
    Number((shell[name] / unit).toPrecision(3)),
  ]);
  return { ...shell, ...Object.fromEntries(lengths) };
}

const pairs = (...numbers: number[]): CurvePoint[] =>
  numbers.flatMap((x, index) => (index % 2 ? [] : [[x, numbers[index + 1]] as const]));

const CONE = pairs(
  0,
  0,
  0.5,
  -0.01,
  0.74,
  -0.02,
  0.86,
  -0.03,
  0.94,
  -0.07,
  0.99,
  -0.14,
  1,
  -0.25,
  0.97,
  -0.5,
  0.9,
  -0.85,
  0.8,
  -1.25,
  0.68,
  -1.65,
  0.54,
  -2.05,
  0.4,
  -2.45,
  0.26,
  -2.8,
  0.16,
  -3,
  0.06,
  -3.02,
);
const PAGODA = pairs(
  0.3,
  -0.06,
  0.42,
  -0.07,
  0.6,
  -0.06,
  0.8,
  -0.03,
  0.97,
  0,
  1,
  -0.01,
  0.98,
  -0.05,
  0.88,
  -0.22,
  0.72,
  -0.5,
  0.56,
  -0.8,
  0.42,
  -1.1,
  0.3,
  -1.4,
  0.2,
  -1.7,
  0.13,
  -1.95,
  0.05,
  -2.1,
  0.02,
  -1.5,
);

/** Shells that look like their species, by name. */
export const PRESETS: Readonly<Record<string, Shell>> = {
  Nautilus: preset([80, 90, 0, 0, 0, 2, 2, 1.5], 3, ['stripes', 0xf6efe2, 0xa8481e], { od: 4 }),
  Ammonite: preset([84, 90, 0, 0, 0, 3, 1, 0.85], 4, ['none', 0xb99c74], {
    L: 0.13,
    W1: 420,
    W2: 6,
    N: 30,
    od: 2,
    sd: 12,
  }),
  'Marbled cone': preset([87, 0, 0, 0, 0, 0.35, 1, 1], 7, ['tents', 0xf7f1e6, 0x3a2214], {
    mode: 'GCURVE',
    curve: CONE,
  }),
  Thatcheria: preset([85, 0, 0, 0, 0, 1.5, 1, 1], 6, ['none', 0xe8c9a0], { mode: 'GCURVE', curve: PAGODA, Scale: 0.9 }),
  Natalina: preset([80, 40, 55, 10, 30, 25, 12, 16], 3.5, ['bands', 0xb49a4c, 0x5c4418], { smin: -270, smax: 90 }),
  Lyria: preset([83.9, -19, 45, 1, -2, 50, 40, 14], 5, ['bands', 0xecc9a0, 0x8c3a1a], {
    smin: -51,
    smax: 9,
    sd: 1.5,
    L: 4,
    W1: 6,
    W2: 27,
    N: 8,
    od: 4,
  }),
  Turritella: preset([88.9, 4, 55, 0, 0, 22.2, 1.3, 1.5], 16, ['bands', 0xe0c49c, 0x96623a], {
    smin: -270,
    smax: 90,
    sd: 15,
    od: 10,
  }),
  Achatina: preset([86.6, 8.5, 0, 0, 0, 109, 32, 48], 8, ['waves', 0xeed8a4, 0x63301a], {
    smin: -110,
    smax: 100,
    sd: 6,
  }),
  Wentletrap: preset([86.9, 9, 81, 0, 0, 9.5, 2.1, 1.6], 7, ['none', 0xf5f0e6], {
    smin: -270,
    smax: 90,
    sd: 15,
    P: -60,
    L: 0.6,
    W1: 450,
    W2: 7,
    N: 8.3,
    od: 2,
  }),
  Oxystele: preset([84.9, 7, -36, 0, 0, 47, 40, 19], 6, ['scales', 0xd9c2b0, 0x4a3040], {
    smin: -70,
    smax: 70,
    sd: 4,
  }),
  Terebra: preset([88.5, -2, 25, 0, 0, 6.6, 1, 2], 14, ['flecks', 0xf2e0c0, 0x5a2a14], {
    smin: -107,
    smax: -27,
    sd: 4,
    od: 10,
  }),
  Tonna: preset([82.4, 0, 0, 10, 0, 70, 58, 50], 4, ['bands', 0xe8d2ac, 0xb07840], { smin: -90, smax: 60, sd: 4 }),
  Limpet: preset([5, 90, 0, 0, -40, 0.297, 0.927, 0.741], 0.06, ['bands', 0xcfc6a8, 0x66583c], { sd: 5 }),
  'Blue-rayed limpet': preset([18, 90, 0, 0, -40, 450, 400, 310], 0.25, ['bands', 0x8a6a30, 0x40c8f0], { sd: 5 }),
  'Tusk shell': preset([30, 85, 5, 0, -40, 300, 15, 17], 0.15, ['bands', 0xe4ead0, 0x6f9a68]),
  Cockle: preset([45, 90, 0, 0, 0, 1, 1, 1.1], 0.8, ['bands', 0xf0dcbc, 0xb4744a], { sd: 5, od: 4 }),
  'Ramshorn snail': preset([84, 85, 10, 45, 5, 45, 20, 30], 4.5, ['none', 0xa8562c], { Hand: -1 }),
  'Moon snail': preset([83, 42, 70, 10, 30, 25, 12, 20], 4.5, ['flecks', 0xeadcc4, 0x9a5c30]),
  'Top shell': preset([87, 15, -45, 5, 1, 95, 26, 20], 9, ['waves', 0xf2e8dc, 0xa8302c], { sd: 12, od: 8 }),
  'Worm shell': preset([83, 8, 55, 10, 2, 180, 16, 16], 4.5, ['none', 0xc89860], { sd: 15 }),
  Turban: preset([83, 20, -50, 1, -10, 9, 8, 7], 4.5, ['feathers', 0xd8d8a8, 0x2f6040], {
    smin: -60,
    smax: 150,
    sd: 6,
  }),
  'Horse conch': preset([84, -19, 45, 1, -2, 50, 40, 14], 5, ['none', 0xe89858], {
    smin: -60,
    smax: 12,
    sd: 1.5,
    L: 8,
    W1: 6,
    W2: 27,
    N: 8,
    od: 4,
  }),
  Olive: preset([88, 12, 78, 0, 0, 7, 6, 1.5], 8, ['tents', 0xf0d8c0, 0x84401f], { smin: -180, smax: 2, sd: 3, od: 8 }),
  'Spiny murex': preset([84, 18, 0, 0, 0, 3, 1, 1.3], 4.5, ['none', 0xefdcc8], {
    mode: 'NODULE',
    ...{
      P: 25,
      L: 1.8,
      W1: 12,
      W2: 7,
      N: 7,
      P2: -35,
      L2: 1.1,
      W12: 12,
      W22: 7,
      N2: 7,
      sd: 12,
      od: 8,
      Hdo: 0.15,
      Hds: 0.15,
    },
  }),
};
