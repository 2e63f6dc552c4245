// Shells, matrices, sound and images.
import { lin2ulaw, ulaw2lin } from '@retro-sgi/audio';
import { build_rotmatrix, invertmat, vmultmatrix } from '@retro-sgi/gutil';
import { decodeImage, encodeImage, type Image } from '@retro-sgi/image';
import { makeShell, meshOf, type Shell } from '@retro-sgi/shell';
import alawmulaw from 'alawmulaw';
import { mat4 } from 'gl-matrix';
import { type Comparison, checkSameNumbers, median, race, type Times, timed } from '../measure.ts';
import { command, compilePeer, load, needing, save } from '../outside.ts';
import { seeded } from '../scenes.ts';

const ACROSS = 500;

export const shellOf = (lines: number): Shell =>
  makeShell({
    alpha: 86,
    beta: 30,
    phi: 20,
    my: 5,
    omega: 10,
    smin: -180,
    smax: 180,
    sd: 360 / (ACROSS - 1),
    omax: 1200,
    od: 1200 / (lines - 1),
    P: 10,
    L: 0.4,
    W1: 40,
    W2: 15,
    N: 9,
  });

async function shell(): Promise<Times> {
  const peer = compilePeer('shell', 'a C compiler');
  const made = shellOf(2000);
  const names = [
    'alpha',
    'beta',
    'phi',
    'my',
    'omega',
    'A',
    'a',
    'b',
    'smin',
    'sd',
    'omin',
    'od',
    'P',
    'L',
    'W1',
    'W2',
    'N',
  ] as const;
  save('parameters', Float64Array.from([...names.map((name) => made[name]), ACROSS, 2000]));
  const times = await race(
    timed(() => meshOf(made)),
    peer,
  );
  checkSameNumbers(meshOf(made).positions, new Float32Array(load('points')), 1e-4);
  return times;
}

type Matrices = readonly Float32Array[];
const MATRIX_COUNT = 1000;

/** Each side has its own loop, so that its call is the only one that the optimiser sees there. */
const matrices =
  (ours: (given: Matrices, out: Matrices) => void, theirs: (given: Matrices, out: Matrices) => void, size = 16) =>
  async (): Promise<Times> => {
    const random = seeded();
    const given = Array.from({ length: MATRIX_COUNT + 1 }, () => {
      const values = Float32Array.from({ length: size }, (_, at) => random() + (at % 5 === 0 ? 3 : 0));
      return values.map((value) => value / (size === 4 ? Math.hypot(...values) : 1));
    });
    const outs = [0, 1].map(() => Array.from({ length: MATRIX_COUNT }, () => new Float32Array(16)));
    const [first, second] = [ours, theirs].map((work, side) =>
      timed(() => {
        for (let round = 0; round < 100; round++) work(given, outs[side]);
      }),
    );
    const times = await race(first, second);
    // libgutil's quaternions turn the other way.
    if (size === 4) for (const matrix of outs[1]) mat4.transpose(matrix, matrix);
    for (const [at, matrix] of outs[0].entries()) checkSameNumbers(matrix, outs[1][at], 1e-5);
    return times;
  };

const multiply = matrices(
  (given, out) => {
    for (let at = 0; at < MATRIX_COUNT; at++) vmultmatrix(given[at], given[at + 1], out[at]);
  },
  (given, out) => {
    for (let at = 0; at < MATRIX_COUNT; at++) mat4.multiply(out[at], given[at + 1], given[at]);
  },
);
const invert = matrices(
  (given, out) => {
    for (let at = 0; at < MATRIX_COUNT; at++) invertmat(given[at], out[at]);
  },
  (given, out) => {
    for (let at = 0; at < MATRIX_COUNT; at++) mat4.invert(out[at], given[at]);
  },
);
const quaternion = matrices(
  (given, out) => {
    for (let at = 0; at < MATRIX_COUNT; at++) build_rotmatrix(out[at], given[at]);
  },
  (given, out) => {
    for (let at = 0; at < MATRIX_COUNT; at++) mat4.fromQuat(out[at], given[at]);
  },
  4,
);

export function samplesOf(count: number): Int16Array {
  const random = seeded();
  // A multiple of 4, since the two round the last two bits of a negative sample differently.
  return Int16Array.from({ length: count }, (_, at) => 4 * Math.round(6000 * Math.sin(at / 20) + 1500 * random()));
}

async function ulaw(): Promise<Times> {
  const samples = samplesOf(1_000_000);
  const [ours, theirs] = [
    () => ulaw2lin(lin2ulaw(samples)),
    () => alawmulaw.mulaw.decode(alawmulaw.mulaw.encode(samples)),
  ];
  checkSameNumbers(ours(), theirs(), 0);
  return race(timed(ours), timed(theirs));
}

/** Flat patches, slopes and noise, so that the file has runs and literals of all lengths. */
export function imageOf(xsize: number, ysize: number): Image {
  const random = seeded();
  const data = Uint8Array.from(
    { length: 3 * xsize * ysize },
    (_, at) => [at >> 12, at >> 2, 256 * random()][Math.floor(at / 157) % 3],
  );
  return { xsize, ysize, zsize: 3, data };
}

async function image(): Promise<Times> {
  needing('ImageMagick', () => command('convert', '-version'));
  const file = encodeImage(imageOf(2048, 2048));
  save('large.sgi', file);
  save('small.sgi', encodeImage(imageOf(1, 1)));
  const timeOf = (name: string): number => median(timed(() => command('convert', name, 'null:'))());
  const times = await race(
    timed(() => decodeImage(new Uint8Array(load('large.sgi')))),
    () => [timeOf('large.sgi') - timeOf('small.sgi')],
  );
  command('convert', 'large.sgi', '-flip', '-depth', 8, '-interlace', 'plane', 'rgb:planes');
  checkSameNumbers(decodeImage(file).data, new Uint8Array(load('planes')), 0);
  return times;
}

export const LIBRARIES: Comparison[] = [
  { id: 'shell', work: 'A million-point shell with nodules', peer: 'the formula in C, -O2', target: 0.5, run: shell },
  { id: 'matrix-multiply', work: '100,000 matrix products', peer: 'gl-matrix', target: 1.1, run: multiply },
  { id: 'matrix-invert', work: '100,000 inverses', peer: 'gl-matrix', target: 1.1, run: invert },
  { id: 'matrix-quaternion', work: '100,000 quaternions to matrices', peer: 'gl-matrix', target: 1.1, run: quaternion },
  { id: 'ulaw', work: 'A million samples to u-LAW and back', peer: 'alawmulaw', target: 0.5, run: ulaw },
  {
    id: 'image',
    work: 'Reading an RLE image of 2048x2048',
    peer: 'ImageMagick, less its start-up',
    target: 1,
    run: image,
  },
];
