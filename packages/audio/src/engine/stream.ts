// What a program and the audio thread share for each port: a ring of stereo frames and a few numbers.
// Each number has one writer, so neither side ever waits for the other.

/** A monitor is recorded into and played from by the engine alone. */
const ROLES = ['output', 'input', 'monitor'] as const;
export type Role = (typeof ROLES)[number];

const STATES = ['starting', 'running', 'finished', 'refused', 'missing'] as const;
export type State = (typeof STATES)[number];

export const MIN_RATE = 1000;
export const MAX_RATE = 192_000;
/** A gain of 1. Every level from 0 to 255, and every balance, is a whole number of these. */
export const UNITY = 255 * 32;

/** The program's fields, then the ring's two counts, then the engine's fields. */
export const FIELD = {
  role: 0,
  rate: 1,
  channels: 2,
  limit: 3,
  leftGain: 4,
  rightGain: 5,
  paused: 6,
  closed: 7,
  discardTo: 8,
  written: 9,
  read: 10,
  state: 11,
  errors: 12,
  errorAt: 13,
  errorLength: 14,
} as const;
const FIELD_COUNT = 16;

export type Side = 'program' | 'engine';

/** What one side has changed, for pages that cannot share memory. */
export interface Changes {
  readonly fields: readonly (readonly [field: number, value: number])[];
  readonly from: number;
  readonly frames: Float32Array;
}

export class Stream {
  readonly memory: ArrayBufferLike;
  readonly samples: Float32Array;
  private readonly fields: Int32Array;
  private readonly mask: number;
  private reported = 0;

  constructor(memory: ArrayBufferLike) {
    this.memory = memory;
    this.fields = new Int32Array(memory, 0, FIELD_COUNT);
    this.samples = new Float32Array(memory, 4 * FIELD_COUNT);
    this.mask = this.samples.length / 2 - 1;
  }

  /** The ring is a power of two, so that it wraps where the counts do. */
  static create(role: Role, frames: number, isShared: boolean): Stream {
    const bytes = 4 * FIELD_COUNT + 8 * 2 ** Math.ceil(Math.log2(Math.max(frames, 1)));
    const stream = new Stream(isShared ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes));
    stream.set(FIELD.role, ROLES.indexOf(role));
    return stream;
  }

  /** Counts wrap at 2^32. */
  get(field: number): number {
    return Atomics.load(this.fields, field) >>> 0;
  }

  set(field: number, value: number): void {
    Atomics.store(this.fields, field, value);
  }

  get role(): Role {
    return ROLES[this.get(FIELD.role)];
  }

  get state(): State {
    return STATES[this.get(FIELD.state)];
  }

  set state(state: State) {
    this.set(FIELD.state, STATES.indexOf(state));
  }

  /** The oldest frame before `end` that has been neither read nor discarded. */
  headBefore(end: number): number {
    const read = this.get(FIELD.read);
    const discarded = this.get(FIELD.discardTo);
    // Once the reader has passed the mark, its distance wraps round to a huge number.
    return (discarded - read) >>> 0 <= (end - read) >>> 0 ? discarded : read;
  }

  get queued(): number {
    // The reader may move between the two looks, but never beyond what is written by the second.
    const head = this.headBefore(this.get(FIELD.written));
    return (this.get(FIELD.written) - head) >>> 0;
  }

  get room(): number {
    return Math.max(0, this.get(FIELD.limit) - this.queued);
  }

  /** Where a frame's left sample is. */
  indexOf(frame: number): number {
    return 2 * (frame & this.mask);
  }

  discard(): void {
    this.set(FIELD.discardTo, this.get(FIELD.written));
  }

  private writerOf(field: number): Side {
    if (field === FIELD.written) return this.role === 'output' ? 'program' : 'engine';
    if (field === FIELD.read) return this.role === 'input' ? 'program' : 'engine';
    return field < FIELD.written ? 'program' : 'engine';
  }

  changesBy(side: Side): Changes {
    const fields = Object.values(FIELD).flatMap((field) =>
      this.writerOf(field) === side ? [[field, this.get(field)] as const] : [],
    );
    const from = this.reported;
    if (this.role !== 'monitor' && this.writerOf(FIELD.written) === side) this.reported = this.get(FIELD.written);
    const frames = new Float32Array(2 * ((this.reported - from) >>> 0)).map(
      (_, index) => this.samples[this.indexOf(from + (index >> 1)) + (index & 1)],
    );
    return { fields, from, frames };
  }

  apply({ fields, from, frames }: Changes): void {
    for (let index = 0; index < frames.length; index++)
      this.samples[this.indexOf(from + (index >> 1)) + (index & 1)] = frames[index];
    for (const [field, value] of fields) this.set(field, value);
  }
}
