import { alaw2lin, lin2alaw, lin2ulaw, ulaw2lin } from '@retro-sgi/audio';
import { exceptionClass, functions } from '../runtime/natives.ts';
import type { PyObject } from '../runtime/skulpt.js';
import { float, fromPython, toBytes, tuple } from '../runtime/values.ts';
import { readSamples, rescale, writeSamples } from './samples.ts';

/** The step sizes of IMA's ADPCM. */
// biome-ignore format: a table
const STEPS = [
  7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97, 107, 118, 130,
  143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724, 796, 876, 963, 1060, 1166, 1282,
  1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484, 7132, 7845, 8630,
  9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767,
];

const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);
const sum = (values: ArrayLike<number>, of: (value: number, at: number) => number = Number): number =>
  Array.from(values, of).reduce((a, b) => a + b, 0);
const clipped = (samples: ArrayLike<number>, width: number): Uint8Array =>
  writeSamples(
    Array.from(samples, (value) => Math.floor(clamp(value, -(2 ** (8 * width - 1)), 2 ** (8 * width - 1) - 1))),
    width,
  );

class Adpcm {
  private value: number;
  private index: number;

  constructor(state: PyObject) {
    [this.value, this.index] = (fromPython(state) as number[] | undefined) ?? [0, 0];
  }

  get state(): PyObject {
    return tuple([this.value, this.index]);
  }

  decode(code: number): number {
    const step = STEPS[this.index];
    const change = (step >> 3) + (code & 4 ? step : 0) + (code & 2 ? step >> 1 : 0) + (code & 1 ? step >> 2 : 0);
    this.value = clamp(this.value + (code & 8 ? -change : change), -32768, 32767);
    this.index = clamp(this.index + (code & 4 ? 2 * (code & 3) + 2 : -1), 0, STEPS.length - 1);
    return this.value;
  }

  encode(sample: number): number {
    let [code, left] = [sample < this.value ? 8 : 0, Math.abs(sample - this.value)];
    for (let bit = 4, step = STEPS[this.index]; bit > 0; bit >>= 1, step >>= 1) {
      if (left >= step) [code, left] = [code | bit, left - step];
    }
    this.decode(code);
    return code;
  }
}

/** The differences between each peak and the trough before it. */
function swings(samples: Int32Array): number[] {
  const distinct = samples.filter((value, at) => value !== samples[at - 1]);
  const turns = distinct.filter((value, at) => (value - distinct[at - 1]) * (distinct[at + 1] - value) < 0);
  return Array.from(turns.subarray(1), (value, at) => Math.abs(value - turns[at]));
}

export function audioopModule(): Record<string, PyObject> {
  const error = exceptionClass('audioop.error');
  const measuring = (measure: (samples: Int32Array) => unknown) => (data: string, width: number) =>
    measure(readSamples(data, width));
  const mean = (values: ArrayLike<number>, of?: (value: number) => number): number =>
    sum(values, of) / (values.length || 1);
  const greatest = (values: ArrayLike<number>, start = 0): number =>
    Array.from(values).reduce((a, b) => Math.max(a, b), start);
  const toWords = (data: string, width: number): Int32Array => rescale(readSamples(data, width), width, 2);
  const fromWords = (words: ArrayLike<number>, width: number): Uint8Array =>
    writeSamples(rescale(words, 2, width), width);
  function both(first: string, second: string, width: number): [Int32Array, Int32Array] {
    if (first.length !== second.length) throw new Error('Lengths should be the same');
    return [readSamples(first, width), readSamples(second, width)];
  }

  const table = {
    'max sn': measuring((samples) => greatest(Array.from(samples, Math.abs))),
    'minmax sn': measuring((samples) =>
      tuple([
        -greatest(
          Array.from(samples, (value) => -value),
          1 - 2 ** 31,
        ),
        greatest(samples, -(2 ** 31)),
      ]),
    ),
    'avg sn': measuring((samples) => Math.floor(mean(samples))),
    'rms sn': measuring((samples) => Math.floor(Math.sqrt(mean(samples, (value) => value * value)))),
    'avgpp sn': measuring((samples) => Math.floor(mean(swings(samples)))),
    'maxpp sn': measuring((samples) => greatest(swings(samples))),
    'cross sn': measuring(
      (samples) => sum(samples, (value, at) => Number(at === 0 || value < 0 !== samples[at - 1] < 0)) - 1,
    ),
    'getsample snn'(data: string, width: number, index: number) {
      const [value] = index < 0 ? [] : readSamples(data.substr(index * width, width), width);
      if (value === undefined) throw new Error('Index out of range');
      return value;
    },
    'findfactor ss'(data: string, reference: string) {
      const [a, b] = both(data, reference, 2);
      return float(sum(a, (value, at) => value * b[at]) / sum(b, (value) => value * value));
    },
    'mul snn': (data: string, width: number, factor: number) =>
      clipped(
        Array.from(readSamples(data, width), (value) => value * factor),
        width,
      ),
    'add ssn'(first: string, second: string, width: number) {
      const [a, b] = both(first, second, width);
      return clipped(
        Array.from(a, (value, at) => value + b[at]),
        width,
      );
    },
    'bias snn': (data: string, width: number, bias: number) =>
      writeSamples(
        readSamples(data, width).map((value) => value + bias),
        width,
      ),
    'reverse sn': (data: string, width: number) => writeSamples(readSamples(data, width).reverse(), width),
    'tomono snnn'(data: string, width: number, left: number, right: number) {
      const samples = readSamples(data, width);
      return clipped(
        Array.from({ length: samples.length >> 1 }, (_, at) => samples[2 * at] * left + samples[2 * at + 1] * right),
        width,
      );
    },
    'tostereo snnn': (data: string, width: number, left: number, right: number) =>
      clipped(
        [...readSamples(data, width)].flatMap((value) => [value * left, value * right]),
        width,
      ),
    'lin2lin snn': (data: string, width: number, to: number) =>
      writeSamples(rescale(readSamples(data, width), width, to), to),
    'lin2ulaw sn': (data: string, width: number) => lin2ulaw(toWords(data, width)),
    'lin2alaw sn': (data: string, width: number) => lin2alaw(toWords(data, width)),
    'ulaw2lin sn': (data: string, width: number) => fromWords(ulaw2lin(toBytes(data)), width),
    'alaw2lin sn': (data: string, width: number) => fromWords(alaw2lin(toBytes(data)), width),
    'lin2adpcm sno'(data: string, width: number, state: PyObject) {
      const coder = new Adpcm(state);
      const codes = toWords(data, width).map((sample) => coder.encode(sample));
      return tuple([
        new Uint8Array(codes.length >> 1).map((_, at) => (codes[2 * at] << 4) | codes[2 * at + 1]),
        coder.state,
      ]);
    },
    'adpcm2lin sno'(data: string, width: number, state: PyObject) {
      const coder = new Adpcm(state);
      const words = [...toBytes(data)].flatMap((byte) => [coder.decode(byte >> 4), coder.decode(byte & 15)]);
      return tuple([fromWords(words, width), coder.state]);
    },
  };
  return { error, ...functions(table, error) };
}
