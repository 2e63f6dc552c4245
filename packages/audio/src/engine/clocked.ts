import { CODECS, quantise } from '../codecs.ts';
import { type Sound, SoundError } from '../files/sound.ts';
import type { Engine } from './host.ts';
import { Mixer } from './mixer.ts';
import { FIELD, MAX_RATE, MIN_RATE, type Stream } from './stream.ts';

export interface ClockedOptions {
  /** Milliseconds, real or virtual. */
  now(): number;
  /** What the microphone hears while anything listens. Without it, and after it, there is silence. */
  readonly microphone?: Sound;
  /** Whether to keep what the speaker plays, for `finish`. */
  readonly keepsOutput?: boolean;
}

/** The monitor's delay, and the most that is mixed at once. */
const BLOCK_MILLISECONDS = 10;
/** Keeps a clock that was set to the time of a frame from reading as just before it. */
const SLACK_FRAMES = 1e-3;
const MAX_KEPT_SAMPLES = 2 ** 28;
const DEFAULT_RATE = 8000;

/** Counts off the frames of one rate. */
class FrameClock {
  readonly rate: number;
  private due = SLACK_FRAMES;

  constructor(rate: number) {
    this.rate = rate;
  }

  framesIn(milliseconds: number): number {
    this.due += (milliseconds * this.rate) / 1000;
    const frames = Math.floor(this.due);
    this.due -= frames;
    return frames;
  }
}

/** A device with no hardware: whenever it is asked, it catches up with a clock. */
export class ClockedEngine implements Engine {
  readonly isShared = false;
  private options: ClockedOptions;
  private readonly mixer = new Mixer();
  private time: number;
  private heard = 0;
  private input: FrameClock | undefined;
  private output: FrameClock | undefined;
  private firstOutput: Stream | undefined;
  private channels = 1;
  private readonly kept: { at: number; samples: Int16Array }[] = [];
  /** Frames since the first output opened or, until their rate is known, milliseconds. */
  private position = 0;

  constructor(options: ClockedOptions) {
    this.options = options;
    this.time = options.now();
    const rate = options.microphone && Math.round(options.microphone.rate);
    if (rate === undefined) return;
    if (rate < MIN_RATE || rate > MAX_RATE)
      throw new SoundError(`the rate is ${rate}, but the device takes ${MIN_RATE} to ${MAX_RATE}.`);
    this.input = new FrameClock(rate);
  }

  attach(stream: Stream, device: string): void {
    this.update();
    if (device !== '') {
      stream.state = 'missing';
      return;
    }
    this.mixer.add(stream);
    if (stream.role !== 'input') this.firstOutput ??= stream;
    if (stream.role !== 'output') this.input ??= new FrameClock(stream.get(FIELD.rate));
  }

  update(): void {
    const now = this.options.now();
    const { mixer } = this;
    for (mixer.tidy(); this.time < now; mixer.tidy()) {
      const end = mixer.isListening || mixer.sounding ? Math.min(now, this.time + BLOCK_MILLISECONDS) : now;
      if (mixer.isListening) this.listen(end - this.time);
      this.speak(end - this.time);
      this.time = end;
    }
  }

  private listen(milliseconds: number): void {
    const clock = this.input as FrameClock;
    const frames = clock.framesIn(milliseconds);
    const { samples = [], channels = 1, encoding = 'pcm16' } = this.options.microphone ?? {};
    const side = (channel: number): Float32Array =>
      new Float32Array(frames).map(
        (_, frame) => (samples[(this.heard + frame) * channels + channel] ?? 0) / CODECS[encoding].fullScale,
      );
    this.mixer.record(side(0), side(Math.min(1, channels - 1)), clock.rate);
    this.heard += frames;
  }

  private speak(milliseconds: number): void {
    const { mixer, firstOutput } = this;
    if (!firstOutput) return;
    const { sounding } = mixer;
    // Programs set the rate after opening, so the format is taken when the first sound comes.
    if (!this.output && sounding) {
      const model = firstOutput.get(FIELD.closed) ? sounding : firstOutput;
      this.output = new FrameClock(model.get(FIELD.rate));
      this.channels = model.get(FIELD.channels);
      this.position = this.output.framesIn(this.position);
    }
    const [frames, rate] = this.output ? [this.output.framesIn(milliseconds), this.output.rate] : [milliseconds, 1000];
    if (sounding) {
      const [left, right] = [new Float32Array(frames), new Float32Array(frames)];
      this.keep(left.subarray(0, mixer.play(left, right, rate)), right);
    } else {
      mixer.idle(frames, rate);
    }
    this.position += frames;
  }

  private keep(left: Float32Array, right: Float32Array): void {
    const { channels } = this;
    if (!this.options.keepsOutput || left.length === 0) return;
    const at = this.position * channels;
    if (at > MAX_KEPT_SAMPLES) {
      this.options = { ...this.options, keepsOutput: false };
      throw new SoundError('the output has passed 2^28 samples, which is the most that is kept.');
    }
    const levelAt = (index: number): number =>
      channels === 1 ? (left[index] + right[index]) / 2 : (index & 1 ? right : left)[index >> 1];
    this.kept.push({
      at,
      samples: new Int16Array(left.length * channels).map((_, index) => quantise(CODECS.pcm16, levelAt(index))),
    });
  }

  /** Plays out what is queued, and returns all that was kept, without the silence after the last sound. */
  finish(): Sound {
    this.update();
    while (this.mixer.sounding) this.speak(BLOCK_MILLISECONDS);
    const last = this.kept.at(-1);
    const samples = new Int16Array(last ? last.at + last.samples.length : 0);
    for (const block of this.kept) samples.set(block.samples, block.at);
    const rate = this.output?.rate ?? this.firstOutput?.get(FIELD.rate) ?? DEFAULT_RATE;
    const channels = this.output ? this.channels : (this.firstOutput?.get(FIELD.channels) ?? 1);
    return { rate, channels, encoding: 'pcm16', samples };
  }
}
