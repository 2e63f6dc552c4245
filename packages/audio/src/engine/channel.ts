// A program's end of a stream. Each of the three APIs is a face on this.
import { type Codec, quantise, viewOf } from '../codecs.ts';
import { currentEngine, currentHost, type Engine } from './host.ts';
import { FIELD, type Role, Stream, UNITY } from './stream.ts';
import { block, type Failure, Turns, type Wait } from './waiting.ts';

export interface Settings {
  rate: number;
  channels: number;
  /** The most frames that may be queued. */
  limit: number;
  /** From 0 to 1. */
  gains: readonly [left: number, right: number];
  paused: boolean;
}

/** A live engine is looked at again after this long, so that a blocked program notices a change of pace. */
const LONGEST_NAP = 50;
const SHORTEST_NAP = 1;
/** On a virtual clock, looks at a count are free up to this many in a row. After that they take time, so a loop ends. */
const FREE_POLLS = 16;
const PROBLEMS = {
  refused: 'cannot record: access to the microphone was refused. Allow it, and run the program again.',
  missing: 'found no such audio device; check AUDIODEV.',
};

const openChannels = new Set<Channel>();

export class Channel {
  readonly stream: Stream;
  private readonly engine: Engine = currentEngine();
  readonly turns = new Turns();
  private polls = 0;
  /** The left sample of a stereo frame that has been half written, or the right one of a frame half read. */
  private held: number | null = null;

  /** `capacity` is the greatest limit that the channel will be given. */
  constructor(role: Role, settings: Settings, fail: Failure, capacity = settings.limit, device = '') {
    this.stream = Stream.create(role, capacity, this.engine.isShared);
    this.change(settings);
    this.engine.attach(this.stream, device);
    // A refusal is best reported by the call that opens.
    if (currentHost().sleep && (role === 'input' || device !== '')) block(this.started(fail), fail);
    this.check(fail);
    openChannels.add(this);
  }

  private *started(fail: Failure): Wait {
    for (this.check(fail); this.stream.state === 'starting'; this.check(fail)) yield 5 * SHORTEST_NAP;
  }

  get isClosed(): boolean {
    return this.stream.get(FIELD.closed) !== 0;
  }

  get isPaused(): boolean {
    return this.stream.get(FIELD.paused) !== 0;
  }

  private get channels(): number {
    return this.stream.get(FIELD.channels);
  }

  /** Brings the counts up to date, and throws if the channel cannot be used. */
  check(fail: Failure): Stream {
    this.engine.update();
    const { state } = this.stream;
    if (state === 'refused' || state === 'missing') throw fail(PROBLEMS[state], 'AL_BAD_DEVICE_ACCESS');
    if (this.isClosed) throw fail('was called on something that is closed.', 'AL_BAD_PORT');
    return this.stream;
  }

  /** `check`, for a call that a program may spin on. */
  poll(fail: Failure): Stream {
    const { isVirtual, sleep } = currentHost();
    if (isVirtual && ++this.polls > FREE_POLLS)
      sleep?.(Math.min(SHORTEST_NAP, this.timeOf(this.check(fail).queued || Infinity)));
    return this.check(fail);
  }

  change({ rate, channels, limit, gains, paused }: Partial<Settings>): void {
    this.engine.update();
    const [leftGain, rightGain] = gains?.map((gain) => Math.round(gain * UNITY)) ?? [];
    for (const [name, value] of Object.entries({ rate, channels, limit, leftGain, rightGain, paused })) {
      if (value !== undefined) this.stream.set(FIELD[name as keyof typeof FIELD], Number(value));
    }
    this.engine.update();
  }

  /** The samples in the queue. */
  get filled(): number {
    return this.stream.queued * this.channels + Number(this.held !== null);
  }

  private timeOf(frames: number): number {
    return (1000 * frames) / this.stream.get(FIELD.rate);
  }

  private napFor(frames: number): number {
    const time = this.timeOf(frames);
    return currentHost().isVirtual && !this.isPaused ? time : Math.min(Math.max(time, SHORTEST_NAP), LONGEST_NAP);
  }

  private get halfQueue(): number {
    return Math.ceil(this.stream.get(FIELD.limit) / 2);
  }

  /** Queues big-endian samples. */
  *write(bytes: Uint8Array, codec: Codec, fail: Failure): Wait {
    const view = viewOf(bytes);
    const count = Math.floor(bytes.length / codec.bytes);
    this.polls = 0;
    for (let index = 0; ; ) {
      const stream = this.check(fail);
      const isMono = this.channels === 1;
      let frame = stream.get(FIELD.written);
      for (const end = frame + stream.room; index < count && frame < end; index++) {
        const level = Math.min(Math.max(codec.get(view, index * codec.bytes, false) / codec.fullScale, -1), 1) || 0;
        const left: number | null = isMono ? level : this.held;
        this.held = left === null ? level : null;
        if (left === null) continue;
        const at = stream.indexOf(frame++);
        stream.samples[at] = left;
        stream.samples[at + 1] = level;
      }
      stream.set(FIELD.written, frame);
      this.engine.update();
      if (index === count) return;
      yield this.napFor(Math.min(Math.ceil((count - index) / this.channels), this.halfQueue));
    }
  }

  /** Takes big-endian samples. Mono is the mean of left and right. */
  *read(count: number, codec: Codec, fail: Failure): Wait<Uint8Array<ArrayBuffer>> {
    const view = new DataView(new ArrayBuffer(count * codec.bytes));
    this.polls = 0;
    for (let index = 0; ; ) {
      const stream = this.check(fail);
      const end = stream.get(FIELD.written);
      let frame = stream.headBefore(end);
      for (; index < count && (this.held !== null || frame >>> 0 !== end); index++) {
        let level = this.held;
        this.held = null;
        if (level === null) {
          const at = stream.indexOf(frame++);
          level = this.channels === 1 ? (stream.samples[at] + stream.samples[at + 1]) / 2 : stream.samples[at];
          if (this.channels === 2) this.held = stream.samples[at + 1];
        }
        codec.set(view, index * codec.bytes, quantise(codec, level), false);
      }
      stream.set(FIELD.read, frame);
      this.engine.update();
      if (index === count) return new Uint8Array(view.buffer);
      yield this.napFor(Math.min(Math.ceil((count - index) / this.channels), this.halfQueue));
    }
  }

  /** Waits until an input's queue is full. */
  *fill(fail: Failure): Wait {
    while (this.check(fail).room > 0) yield this.napFor(this.stream.room);
  }

  /** Waits until what is queued has been played. Some milliseconds of it may be left, to avoid a gap. */
  *drain(fail: Failure, lead = 0): Wait {
    const left = (lead * this.stream.get(FIELD.rate)) / 1000;
    while (this.check(fail).queued > left) yield this.napFor(this.stream.queued - left);
  }

  run<Result>(wait: Wait<Result>, fail: Failure): Result {
    return block(wait, fail, () => this.isPaused && 'the device is paused');
  }

  discard(): void {
    this.engine.update();
    this.held = null;
    this.stream.discard();
    this.engine.update();
  }

  /** What is still queued is played out. */
  close(): void {
    this.change({ paused: false });
    this.stream.set(FIELD.closed, 1);
    this.engine.update();
    openChannels.delete(this);
  }
}

/** Blocks until every open output that is not paused has played. For the end of a program. */
export function drainAll(): void {
  const fail: Failure = (problem) => new Error(problem);
  for (const channel of openChannels) {
    const { role, state } = channel.stream;
    if (role === 'output' && !channel.isPaused && state !== 'missing') channel.run(channel.drain(fail), fail);
  }
}
