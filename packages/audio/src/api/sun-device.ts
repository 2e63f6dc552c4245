// The Sun audio device, and the objects through which a program has it open.
import type { Codec } from '../codecs.ts';
import type { Channel } from '../engine/channel.ts';
import { currentEngine, currentHost } from '../engine/host.ts';
import type { Failure, Wait } from '../engine/waiting.ts';
import { MAX_READ, needBytes, needInteger } from './errors.ts';
import { Monitor } from './monitor.ts';
import { closeDescriptor, openDescriptor } from './select.ts';
import { SunSide } from './sun-side.ts';
import {
  COUNTERS,
  checked,
  codecOf,
  type Fields,
  FORMAT_FIELDS,
  fieldsOf,
  makeStatus,
  originalOf,
  type Status,
} from './sun-status.ts';

/** Any failure of the device. The message names the cause. */
export class SunAudioError extends Error {
  override readonly name = 'sunaudiodev.error';
}

const WATCH_MILLISECONDS = 10;

const player = new SunSide('output');
const recorder = new SunSide('input');
const SIDES = [
  ['i_', recorder],
  ['o_', player],
] as const;
const shared = { monitor_gain: 0, output_muted: 0 };
const monitor = new Monitor();
const listening = new Set<AudioDevice>();
let watcher: ReturnType<typeof setTimeout> | undefined;

const failureOf =
  (call: string): Failure =>
  (problem) =>
    new SunAudioError(`${call}() ${problem}`);

function signal(count = 1): void {
  for (let index = 0; index < count; index++)
    for (const device of [...listening]) device.dispatchEvent(new Event('SIGPOLL'));
  watch();
}

function follow(): void {
  if (player.channel || recorder.channel) currentEngine().update();
  signal(player.follow() + recorder.follow());
}

/** Looks for events while something can still cause one, so that an idle listener does not keep a program alive. */
function watch(): void {
  const mayHappen = SIDES.some(([, side]) => side.isActive && (side === player || side.fields.error === 0));
  if (watcher !== undefined || listening.size === 0 || !mayHappen) return;
  watcher = setTimeout(() => {
    watcher = undefined;
    follow();
  }, WATCH_MILLISECONDS);
}

/** Events reach a blocked program too. */
function* following<Result>(wait: Wait<Result>): Wait<Result> {
  for (;;) {
    const step = wait.next();
    follow();
    if (step.done) return step.value;
    yield listening.size > 0 ? Math.min(step.value, WATCH_MILLISECONDS) : step.value;
  }
}

/** An open audio device. It sends a `SIGPOLL` event for each change of status, error, end-of-file mark, open and close. */
export class AudioDevice extends EventTarget {
  private readonly sides: SunSide[] = [];
  private descriptor: number;

  /** `device` is '' for the default one, and null for one that is silent. */
  constructor(mode: string, device: string | null) {
    super();
    const fail = failureOf('open');
    if (!['r', 'w', 'rw', 'control'].includes(mode))
      throw fail(`got the mode "${mode}", but takes "r", "w", "rw" or "control".`, 'EINVAL');
    const wanted = mode === 'control' ? [] : [...mode].map((letter) => (letter === 'r' ? recorder : player));
    const busy = wanted.find(({ channel }) => channel);
    if (busy)
      throw fail(
        `found the ${busy === player ? 'player' : 'recorder'} busy: it is already open. Close it first.`,
        'EBUSY',
      );
    try {
      for (const side of wanted) {
        side.open(device, fail);
        this.sides.push(side);
      }
    } catch (error) {
      for (const side of this.sides) side.close();
      throw error;
    }
    this.descriptor = openDescriptor((direction) => {
      const side = direction === 'r' ? recorder : player;
      const stream = this.sides.includes(side) ? side.channel?.check(failureOf('select')) : undefined;
      return stream !== undefined && (direction === 'r' ? stream.queued : stream.room) > 0;
    });
    if (wanted.length > 0) signal();
  }

  override addEventListener(...args: Parameters<EventTarget['addEventListener']>): void {
    super.addEventListener(...args);
    if (this.descriptor >= 0) listening.add(this);
    watch();
  }

  private checked(call: string): Failure {
    const fail = failureOf(call);
    if (this.descriptor < 0) throw fail('got a device that is closed.', 'EBADF');
    return fail;
  }

  private channelOf(call: string, side: SunSide): Channel {
    const fail = this.checked(call);
    if (side.channel && this.sides.includes(side)) return side.channel;
    throw fail(`needs a device opened with the mode "${side === player ? 'w' : 'r'}" or "rw".`, 'EBADF');
  }

  private run<Result>(call: string, side: SunSide, wait: Wait<Result>): Result {
    return this.channelOf(call, side).run(following(wait), failureOf(call));
  }

  private async runAsync<Result>(call: string, side: SunSide, wait: Wait<Result>): Promise<Result> {
    return this.channelOf(call, side).turns.take(following(wait));
  }

  private wholeFrames(call: string, { fields }: SunSide, bytes: number): Codec {
    const codec = codecOf(fields) as Codec;
    const frame = codec.bytes * fields.channels;
    if (bytes % frame !== 0)
      throw failureOf(call)(`got ${bytes} bytes, which is not a whole number of ${frame}-byte frames.`, 'EINVAL');
    return codec;
  }

  private *reading(size: number): Wait<Uint8Array<ArrayBuffer>> {
    const fail = failureOf('read');
    if (needInteger('read', size) < 0 || size > MAX_READ)
      throw fail(`got the size ${size}, which must be from 0 to ${MAX_READ}.`, 'EINVAL');
    const codec = this.wholeFrames('read', recorder, size);
    return yield* this.channelOf('read', recorder).read(size / codec.bytes, codec, fail);
  }

  private *writing(samples: Uint8Array): Wait {
    const [bytes, channel] = [needBytes('write', samples), this.channelOf('write', player)];
    if (bytes.length === 0) player.mark();
    yield* channel.write(bytes, this.wholeFrames('write', player, bytes.length), failureOf('write'));
  }

  private *draining(): Wait {
    yield* this.channelOf('drain', player).drain(failureOf('drain'));
  }

  /** Waits for this many bytes from the recorder. */
  read(size: number): Uint8Array<ArrayBuffer> {
    return this.run('read', recorder, this.reading(size));
  }

  /** `read` for code that must not block. */
  readAsync(size: number): Promise<Uint8Array<ArrayBuffer>> {
    return this.runAsync('read', recorder, this.reading(size));
  }

  /** Queues samples, waiting for room. Writing none leaves a mark, which raises `o_eof` when it is played. */
  write(samples: Uint8Array): void {
    this.run('write', player, this.writing(samples));
  }

  /** `write` for code that must not block. Leave the bytes alone until it has resolved. */
  writeAsync(samples: Uint8Array): Promise<void> {
    return this.runAsync('write', player, this.writing(samples));
  }

  /** Waits until all that is queued has been played. */
  drain(): void {
    this.run('drain', player, this.draining());
  }

  /** `drain` for code that must not block. */
  drainAsync(): Promise<void> {
    return this.runAsync('drain', player, this.draining());
  }

  /** Discards the output that has not been played. */
  flush(): void {
    this.checked('flush');
    follow();
    player.flush();
  }

  private count(call: string, side: SunSide): number {
    const fail = this.checked(call);
    const frames = side.channel?.poll(fail).queued ?? 0;
    follow();
    return frames;
  }

  /** The frames that can be read without waiting. */
  ibufcount(): number {
    return this.count('ibufcount', recorder);
  }

  /** The frames that have yet to be played. */
  obufcount(): number {
    return this.count('obufcount', player);
  }

  /** Returns a copy of the status. */
  getinfo(): Status {
    this.count('getinfo', player.channel ? player : recorder);
    const entries = SIDES.flatMap(([prefix, { fields, channel, isActive }]) =>
      Object.entries({ ...fields, open: Number(channel !== undefined), active: Number(isActive) }).map(
        ([name, value]) => [prefix + name, value],
      ),
    );
    return makeStatus({ ...Object.fromEntries(entries), ...shared });
  }

  /**
   * Applies a status, all of it or none.
   *
   * @example const status = device.getinfo(); status.o_gain = 128; device.setinfo(status);
   */
  setinfo(status: Status): void {
    const [fail, original] = [this.checked('setinfo'), originalOf(status)];
    const changes = SIDES.map(([prefix, side]) => {
      const fields: Partial<Fields> = fieldsOf(status, prefix, fail);
      const isUntouched = (name: keyof Fields): boolean => status[`${prefix}${name}`] === original[`${prefix}${name}`];
      const fixed = this.sides.length === 0 ? FORMAT_FIELDS : [];
      const touched = fixed.find((name) => !isUntouched(name));
      if (touched) throw fail(`cannot change ${prefix}${touched} through the control device.`, 'EINVAL');
      for (const name of [...COUNTERS, ...fixed].filter(isUntouched)) delete fields[name];
      return { side, fields };
    });
    const [monitorGain, muted] = (['monitor_gain', 'output_muted'] as const).map((name) =>
      checked(status, name, [0, 255], fail),
    );

    follow();
    Object.assign(shared, { monitor_gain: monitorGain, output_muted: muted });
    for (const { side, fields } of changes) side.set(fields, side === player && muted !== 0);
    const monitored = (side: number): number => (monitorGain / 255) * recorder.gains[side] * player.gains[side];
    monitor.set([monitored(0), monitored(1)], player.fields.sample_rate, fail);
    signal();
  }

  /** Returns the device's name, version and configuration. */
  getdev(): [name: string, version: string, config: string] {
    this.checked('getdev');
    return ['SUNW,CS4231', 'a', 'onboard1'];
  }

  /** A descriptor for `select`, or -1 once the device is closed. */
  fileno(): number {
    return this.descriptor;
  }

  private get hasSoundToDrain(): boolean {
    return this.descriptor >= 0 && this.sides.includes(player) && player.channel?.isPaused === false;
  }

  private release(): void {
    if (this.descriptor < 0) return;
    closeDescriptor(this.descriptor);
    this.descriptor = -1;
    listening.delete(this);
    // A paused player could never drain.
    if (this.sides.includes(player) && player.channel?.isPaused) player.flush();
    for (const side of this.sides) side.close();
    if (this.sides.length > 0) signal();
  }

  /** Drains and closes. On a page's own thread it returns at once, and the sound plays on. */
  close(): void {
    if (this.hasSoundToDrain && currentHost().sleep) this.drain();
    this.release();
  }

  /** `close` for code that must not block. */
  async closeAsync(): Promise<void> {
    if (this.hasSoundToDrain) await this.drainAsync();
    this.release();
  }
}
