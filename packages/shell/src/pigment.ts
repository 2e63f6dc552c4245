// Meinhardt's models of pigment. A row of cells at the growing edge reacts and diffuses, and the shell is its history.
import { seededRandom } from '@retro-sgi/gutil/host';
import type { Mesh } from './geometry/mesh.ts';
import type { Shell } from './parameters.ts';

/** By the value of `Pigment:`. */
export const PATTERNS = ['none', 'bands', 'stripes', 'waves', 'feathers', 'scales', 'flecks', 'tents'] as const;

/** A picture to wrap round a shell by its texture coordinates. */
export interface Pigment {
  readonly width: number;
  readonly height: number;
  /** 0xAABBGGRR, with the row for v = 0 first. */
  readonly pixels: Uint32Array<ArrayBuffer>;
}

interface Model {
  /** The activator's production, basic production, saturation, decay and diffusion. */
  readonly activator: readonly [number, number, number, number, number];
  /** Its antagonist's supply, decay and diffusion. The antagonist is a substrate, unless there is a hormone. */
  readonly antagonist: readonly [number, number, number];
  /** The share by which the supply dips along the edge, and how many times. */
  readonly ripple?: readonly [depth: number, count: number];
  /** An inhibitor, whose lifetime a hormone adjusts to keep the number of waves steady. */
  readonly hasHormone?: boolean;
  readonly stepsInARow: number;
  /** The concentrations between which the ink comes in. */
  readonly ink: readonly [number, number];
}

const MODELS: Record<string, Model | undefined> = {
  bands: { activator: [0.01, 0.001, 0, 0.01, 0.015], antagonist: [0.015, 0, 0.4], stepsInARow: 4, ink: [1, 2.5] },
  stripes: {
    activator: [0.1, 0.005, 1, 0.08, 0.004],
    antagonist: [0.02, 0, 0.3],
    ripple: [0.2, 16],
    stepsInARow: 18,
    ink: [0.03, 0.2],
  },
  waves: {
    activator: [0.1, 0.005, 1, 0.08, 0.02],
    antagonist: [0.012, 0, 0],
    ripple: [0.25, 7],
    stepsInARow: 18,
    ink: [0.02, 0.1],
  },
  feathers: {
    activator: [0.1, 0.0025, 0.5, 0.1, 0.02],
    antagonist: [0.11, 0.002, 0.05],
    ripple: [0.9, 6],
    stepsInARow: 10,
    ink: [0.5, 1],
  },
  scales: {
    activator: [0.5, 0.005, 1, 0.1, 0.02],
    antagonist: [0.05, 0, 0.1],
    ripple: [0.4, 14],
    stepsInARow: 5,
    ink: [0.2, 0.5],
  },
  flecks: {
    activator: [0.1, 0.005, 1, 0.08, 0.004],
    antagonist: [0.012, 0, 0],
    ripple: [1, 16],
    stepsInARow: 30,
    ink: [0.02, 0.15],
  },
  tents: {
    activator: [0.1, 0.0001, 0.25, 0.1, 0.015],
    antagonist: [0.0002, 0.014, 0],
    hasHormone: true,
    stepsInARow: 14,
    ink: [0.05, 0.3],
  },
};

const CELLS = 256;
const ROWS_IN_A_TURN = 300;
const SETTLING_ROWS = 300;
const NOISE = 0.05;
const HORMONE_RATE = 0.1;

/** Yields the activator along the edge, for ever. */
function* react(model: Model, random: () => number): Generator<Float64Array, never> {
  const {
    activator: [production, basic, saturation, decay, spread],
    antagonist: [supply, loss, seepage],
    ripple: [depth, ripples] = [0, 0],
    hasHormone,
  } = model;
  const cells = (value: (cell: number) => number): Float64Array =>
    new Float64Array(CELLS).map((_, cell) => value(cell));
  const competence = cells(() => production * (1 + NOISE * (random() - 0.5)));
  const supplies = cells(
    (cell) => supply * (1 - depth * (0.5 + 0.5 * Math.sin((2 * Math.PI * ripples * cell) / CELLS))),
  );
  const a = cells(() => (hasHormone ? 2 * Number(random() < 0.04) : 1 + 0.1 * random()));
  const b = cells(() => (hasHormone ? 0.1 : 1));
  for (let hormone = 0.5, step = 1; ; step++) {
    let [leftA, leftB, total] = [a[0], b[0], 0];
    for (let cell = 0; cell < CELLS; cell++) {
      const [own, other, right] = [a[cell], b[cell], Math.min(cell + 1, CELLS - 1)];
      const catalysis = (own * own) / (1 + saturation * own * own);
      const made = competence[cell] * (catalysis + basic) * (hasHormone ? 1 / (other + 0.1) : other);
      const change = hasHormone
        ? competence[cell] * catalysis - Math.min(1, loss / hormone) * other
        : -made - loss * other;
      a[cell] = Math.max(0, own + made - decay * own + spread * (leftA + a[right] - 2 * own));
      b[cell] = Math.max(0, other + supplies[cell] + change + seepage * (leftB + b[right] - 2 * other));
      leftA = own;
      leftB = other;
      total += own;
    }
    hormone += HORMONE_RATE * (total / CELLS - hormone);
    if (step % model.stepsInARow === 0) yield a;
  }
}

function blend(ground: number, ink: number, share: number): number {
  const channel = (shift: number): number =>
    Math.round(((ground >> shift) & 255) * (1 - share) + ((ink >> shift) & 255) * share);
  return 0xff000000 | channel(16) | (channel(8) << 8) | (channel(0) << 16);
}

/**
 * A shell's pigment as a texture. The same seed always gives the same picture. With no pattern it is one pixel.
 *
 * @example const { width, height, pixels } = pigmentOf(makeShell({ Pigment: PATTERNS.indexOf('tents') }));
 */
export function pigmentOf({ Pigment, PigSeed, PigGround, PigInk, omin, omax }: Shell): Pigment {
  const model = MODELS[PATTERNS[Pigment]];
  if (!model) return { width: 1, height: 1, pixels: Uint32Array.of(blend(PigGround, PigInk, 0)) };
  const height = 2 ** Math.min(Math.max(Math.round(Math.log2((ROWS_IN_A_TURN * (omax - omin)) / 360)) || 0, 8), 12);
  const shades = Array.from({ length: 256 }, (_, share) => blend(PigGround, PigInk, share / 255));
  const pixels = new Uint32Array(CELLS * height);
  const [least, most] = model.ink;
  const rows = react(model, seededRandom(PigSeed));
  for (let row = -SETTLING_ROWS; row < height; row++) {
    const { value: edge } = rows.next();
    for (let cell = 0; cell < CELLS && row >= 0; cell++) {
      pixels[row * CELLS + cell] =
        shades[Math.round(255 * Math.min(Math.max((edge[cell] - least) / (most - least), 0), 1))];
    }
  }
  return { width: CELLS, height, pixels };
}

/** The pigment at each vertex, as 0xAABBGGRR. It shows the pattern only on a fine mesh. */
export function vertexColours({ uvs }: Mesh, { width, height, pixels }: Pigment): Uint32Array {
  const nearest = (share: number, size: number): number => Math.min(Math.max(Math.floor(share * size), 0), size - 1);
  return new Uint32Array(uvs.length / 2).map(
    (_, vertex) => pixels[nearest(uvs[2 * vertex + 1], height) * width + nearest(uvs[2 * vertex], width)],
  );
}
