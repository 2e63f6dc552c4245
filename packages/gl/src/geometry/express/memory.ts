// The geometry kernel and its memory, which holds its state, the queue of commands and the batch.
import { geometry } from '#kernel';
import { compileKernel, memoryOf } from '../../core/kernels.ts';
import { BATCH_CAPACITY, FULL_STRIDE } from '../../raster/types.ts';

/** A command is four operands and then its operation. These are in doubles. */
export const COMMAND_SIZE = 5;
export const QUEUE_SIZE = 2 ** 15 * COMMAND_SIZE;

// In bytes. The kernel's own stack and data come first.
const STATE = 2 ** 14;
const QUEUE = STATE + 2 ** 12;
const BATCH = QUEUE + 8 * (QUEUE_SIZE + COMMAND_SIZE);
const END = BATCH + 4 * BATCH_CAPACITY * FULL_STRIDE;

type Run = (state: number, batch: number, from: number, to: number) => number;

/** The kernel has no exponential function, so it asks for this. */
export const fogCurve = { factorAt: (distance: number): number => distance };

function open(): { buffer: ArrayBuffer; run?: Run } {
  try {
    const memory = memoryOf(END);
    const env = { memory, power: Math.pow, fog: (distance: number) => fogCurve.factorAt(distance) };
    return {
      buffer: memory.buffer,
      run: new WebAssembly.Instance(compileKernel(geometry), { env }).exports.run as Run,
    };
  } catch {
    // WebAssembly is forbidden, or has no SIMD.
    return { buffer: new ArrayBuffer(END) };
  }
}

const { buffer, run } = open();

export const HAS_KERNEL = run !== undefined;
export const stateWords = new Int32Array(buffer, STATE, 18);
export const stateNumbers = new Float64Array(buffer, STATE + stateWords.byteLength, 256);
export const queueNumbers = new Float64Array(buffer, QUEUE, QUEUE_SIZE + COMMAND_SIZE);
export const queueWords = new Int32Array(buffer, QUEUE, 2 * queueNumbers.length);
export const batchVertices = new Float32Array(buffer, BATCH, BATCH_CAPACITY * FULL_STRIDE);

/** Runs part of the queue, up to a primitive that the kernel cannot draw, and returns that place. */
export function runKernel(from: number, to: number): number {
  return run ? (run(STATE, BATCH, QUEUE + 8 * from, QUEUE + 8 * to) - QUEUE) >> 3 : from;
}
