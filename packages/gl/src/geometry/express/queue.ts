// The express lane. While a window's modes are plain, the calls that make faces are only queued, and the kernel runs
// them in bulk. Any other call drains the queue first, so a program cannot tell. A call is queued only where it is
// valid, so errors still come at once.
import type { Context } from '../../core/context.ts';
import { session } from '../../core/session.ts';
import { operands } from '../operands.ts';
import { COMMAND_SIZE, QUEUE_SIZE, queueNumbers, queueWords, runKernel, stateWords } from './memory.ts';
import {
  COLOUR,
  COORDINATES,
  END_MESH,
  END_POLYGON,
  END_STRIP,
  INDEX,
  type Instruction,
  MESH,
  NORMAL,
  POLYGON,
  STRIP,
  SWAP,
  VERTEX,
} from './operations.ts';
import { COUNT, IS_FULL, OUTSIDE, readCurrent, suitsKernel, writeCurrent, writeModes } from './state.ts';

/** Small enough to stay in the cache. */
const DRAINED_AT = 2048 * COMMAND_SIZE;
const BEGINS = (1 << POLYGON) | (1 << MESH) | (1 << STRIP);
const VALUES = (1 << NORMAL) | (1 << COORDINATES);
const ENDINGS = [1 << END_POLYGON, (1 << END_MESH) | (1 << SWAP), 1 << END_STRIP];

// An engine treats a module's own constant arrays as known addresses, but not imported ones.
const numbers = queueNumbers;
const words = queueWords;
/** The queue's length, a bit for each operation that it would now take, and the bits of those that set a value. */
const lane = new Int32Array(3);

/** How each operation is run without the kernel. */
const runners: Instruction['run'][] = [];

export function defineOperation(operation: number, run: Instruction['run']): void {
  runners[operation] = run;
}

export const runOperation = (context: Context, operation: number): void => runners[operation](context);

/** Gives the next command its operands. */
export function stage(x: number, y: number, z: number, w: number): void {
  const at = lane[0];
  numbers[at] = x;
  numbers[at + 1] = y;
  numbers[at + 2] = z;
  numbers[at + 3] = w;
}

export function truncateStaged(): void {
  for (let at = lane[0]; at < lane[0] + 4; at++) numbers[at] = Math.trunc(numbers[at]);
}

/** Queues the staged command, if the lane is open and can take it. */
export function enqueue(operation: number): boolean {
  const at = lane[0];
  if ((lane[1] & (1 << operation)) === 0 || at === QUEUE_SIZE) return false;
  words[2 * at + 8] = operation;
  lane[0] = at + COMMAND_SIZE;
  if (operation > SWAP) passBracket(operation);
  return true;
}

function passBracket(operation: number): void {
  lane[1] = lane[2] | (operation >= POLYGON ? (1 << VERTEX) | ENDINGS[operation - POLYGON] : BEGINS);
  if (operation < POLYGON && lane[0] >= DRAINED_AT) drain();
}

/** Opens the lane for a command that begins a primitive, and queues it, if the modes allow. */
export function tryExpress(context: Context, operation: number): boolean {
  if (operation < POLYGON || !suitsKernel(context)) return false;
  lane[2] = VALUES | (1 << (context.isRgb ? COLOUR : INDEX));
  lane[1] = BEGINS;
  return enqueue(operation);
}

function takeOperands(at: number): void {
  for (let index = 0; index < 4; index++) operands[index] = numbers[at + index];
}

/** Drains the queue, and moves the staged operands to where a call that runs at once finds them. */
export function unstage(): void {
  const at = lane[0];
  drain();
  takeOperands(at);
}

/** Runs the primitive that starts here the ordinary way, as far as it has got, and returns the place after it. */
function replay(context: Context, from: number, end: number): number {
  let at = from;
  do {
    takeOperands(at);
    runners[words[2 * at + 8]](context);
    at += COMMAND_SIZE;
  } while (at < end && context.assembler.bracket !== null);
  return at;
}

function runQueue(): void {
  const { batch } = session;
  const context = session.context as Context;
  const end = lane[0];
  lane[0] = lane[1] = 0;
  writeModes(context);
  for (let at = 0; at < end; ) {
    batch.use(context, context.fillState, end >= DRAINED_AT && at === 0);
    writeCurrent(context);
    stateWords[COUNT] = batch.count;
    at = runKernel(at, end);
    batch.count = stateWords[COUNT];
    readCurrent(context);
    if (stateWords[OUTSIDE] !== 0) context.names.noteClipping(stateWords[OUTSIDE]);
    if (stateWords[IS_FULL] !== 0 && batch.count > 0) batch.flush();
    else if (at < end) at = replay(context, at, end);
  }
}

/** Runs what is queued, and closes the lane. */
export function drain(): void {
  if (lane[1] !== 0) runQueue();
}
