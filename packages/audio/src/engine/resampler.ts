// Band-limited interpolation with a Kaiser-windowed sinc: flat to 0.39 of the lower rate, and 85 dB down from 0.51.

/** How far the filter reaches on each side, in periods of the lower rate. */
const REACH = 24;
const CUTOFF = 0.45;
const KAISER_BETA = 8.6;
const STEPS_IN_A_PERIOD = 512;

function bessel(x: number): number {
  let sum = 1;
  for (let order = 1, term = 1; order < 32; order++) {
    term *= (x / (2 * order)) ** 2;
    sum += term;
  }
  return sum;
}

let kernel: Float32Array | undefined;

/** One side of the filter, with room to read beyond its end. */
function makeKernel(): Float32Array {
  return Float32Array.from({ length: (REACH + 2) * STEPS_IN_A_PERIOD }, (_, step) => {
    const time = step / STEPS_IN_A_PERIOD;
    if (time >= REACH) return 0;
    const sinc = time === 0 ? 2 * CUTOFF : Math.sin(2 * Math.PI * CUTOFF * time) / (Math.PI * time);
    return (sinc * bessel(KAISER_BETA * Math.sqrt(1 - (time / REACH) ** 2))) / bessel(KAISER_BETA);
  });
}

/** Converts stereo frames from one rate to another. Between equal rates, frames pass unchanged and without delay. */
export class Resampler {
  readonly from: number;
  readonly to: number;
  /** The frame that `pull` made. */
  left = 0;
  right = 0;
  private readonly taps: number;
  /** The last frames, twice over, so that they can be read without wrapping. */
  private readonly history: Float32Array;
  private readonly kernel: Float32Array;
  private oldest = 0;
  /** The time of the next frame to be made, after the newest frame, in units of 1 / (from x to) seconds. */
  private phase: number;
  private silentFrames: number;

  constructor(from: number, to: number) {
    this.from = from;
    this.to = to;
    this.taps = from === to ? 1 : 2 * Math.ceil(REACH * Math.max(1, from / to));
    this.history = new Float32Array(4 * this.taps);
    kernel ??= makeKernel();
    this.kernel = kernel;
    this.phase = to;
    this.silentFrames = this.taps;
  }

  get needsFrame(): boolean {
    return this.phase >= this.to;
  }

  /** True once all that was pushed has come out. */
  get isSpent(): boolean {
    return this.silentFrames >= this.taps;
  }

  push(left: number, right: number): void {
    const { history, taps } = this;
    history[2 * this.oldest] = history[2 * (this.oldest + taps)] = left;
    history[2 * this.oldest + 1] = history[2 * (this.oldest + taps) + 1] = right;
    this.oldest = (this.oldest + 1) % taps;
    this.phase -= this.to;
    this.silentFrames = 0;
  }

  /** Fills a gap. */
  pushSilence(): void {
    const { silentFrames } = this;
    this.push(0, 0);
    this.silentFrames = silentFrames + 1;
  }

  pull(): void {
    const { history, taps, kernel: weights } = this;
    const fraction = this.phase / this.to;
    this.phase += this.from;
    if (taps === 1 || this.isSpent) {
      this.left = history[0];
      this.right = history[1];
      return;
    }
    const squeeze = Math.min(1, this.to / this.from);
    let left = 0;
    let right = 0;
    for (let tap = 0, at = 2 * this.oldest; tap < taps; tap++, at += 2) {
      const place = Math.abs(tap + 1 - taps / 2 - fraction) * squeeze * STEPS_IN_A_PERIOD;
      const step = Math.floor(place);
      const weight = weights[step] + (place - step) * (weights[step + 1] - weights[step]);
      left += weight * history[at];
      right += weight * history[at + 1];
    }
    this.left = left * squeeze;
    this.right = right * squeeze;
  }
}
