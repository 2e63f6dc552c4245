import { Channel, type Settings } from '../engine/channel.ts';
import { FIELD, MAX_RATE } from '../engine/stream.ts';
import type { Failure } from '../engine/waiting.ts';
import { SUNAUDIODEV } from './constants.ts';
import type { Fields } from './sun-status.ts';

const AFTER_OPEN = {
  sample_rate: 8000,
  channels: 1,
  precision: 8,
  encoding: SUNAUDIODEV.ENCODING_ULAW,
  samples: 0,
  eof: 0,
  pause: 0,
  error: 0,
};

/** The player or the recorder of the Sun device. Its queue holds one second. */
export class SunSide {
  readonly role: 'input' | 'output';
  readonly fields: Fields = {
    ...AFTER_OPEN,
    gain: 255,
    port: 1,
    balance: SUNAUDIODEV.MID_BALANCE,
    buffer_size: 8000,
    avail_ports: 7,
    waiting: 0,
  };
  channel: Channel | undefined;
  private isMuted = false;
  private isNull = false;
  /** Where in the stream the program has made a write of no length. */
  private marks: number[] = [];
  private countedFrames = 0;
  private countedErrors = 0;

  constructor(role: 'input' | 'output') {
    this.role = role;
  }

  /** With no port chosen, nothing passes. */
  get gains(): Settings['gains'] {
    const { gain, port, balance } = this.fields;
    const level = this.isMuted || this.isNull || port === 0 ? 0 : gain / 255;
    const { MID_BALANCE, RIGHT_BALANCE } = SUNAUDIODEV;
    return [level * Math.min(1, (RIGHT_BALANCE - balance) / MID_BALANCE), level * Math.min(1, balance / MID_BALANCE)];
  }

  private get settings(): Settings {
    const { sample_rate: rate, channels, pause } = this.fields;
    return { rate, channels, limit: rate, gains: this.gains, paused: pause !== 0 };
  }

  get isActive(): boolean {
    const { channel } = this;
    return channel !== undefined && !channel.isPaused && (this.role === 'input' || channel.stream.queued > 0);
  }

  /** A null device keeps time, but is silent. */
  open(device: string | null, fail: Failure): void {
    Object.assign(this.fields, AFTER_OPEN);
    Object.assign(this, { isNull: device === null, marks: [], countedFrames: 0, countedErrors: 0 });
    this.channel = new Channel(this.role, this.settings, fail, MAX_RATE, device ?? '');
  }

  close(): void {
    this.follow();
    this.channel?.close();
    this.channel = undefined;
    this.isNull = false;
    this.fields.pause = 0;
  }

  set(fields: Partial<Fields>, isMuted: boolean): void {
    Object.assign(this.fields, fields);
    this.isMuted = isMuted;
    this.channel?.change(this.settings);
  }

  mark(): void {
    if (this.channel) this.marks.push(this.channel.stream.get(FIELD.written));
  }

  /** Discarded frames do not count as played, and their marks go with them. */
  flush(): void {
    this.channel?.discard();
    this.countedFrames = this.channel?.stream.get(FIELD.written) ?? 0;
    this.marks = [];
  }

  /** Brings the counters up to date with the stream, and returns how many events there were. */
  follow(): number {
    const { channel, fields } = this;
    if (!channel) return 0;
    const { stream } = channel;
    const written = stream.get(FIELD.written);
    const position = this.role === 'input' ? written : stream.headBefore(written);
    fields.samples = (fields.samples + position - this.countedFrames) >>> 0;
    this.countedFrames = position;

    const reached = this.marks.filter((mark) => ((position - mark) | 0) >= 0).length;
    this.marks.splice(0, reached);
    fields.eof += reached;
    // A player that has yet to be given anything has not run dry.
    const hasFailed = stream.get(FIELD.errors) !== this.countedErrors && stream.get(FIELD.errorAt) !== 0;
    this.countedErrors = stream.get(FIELD.errors);
    if (hasFailed) fields.error = 1;
    return reached + Number(hasFailed);
  }
}
