// The device itself. The same code runs in the AudioWorklet and on a virtual clock.
import { Resampler } from './resampler.ts';
import { FIELD, type Stream, UNITY } from './stream.ts';

function between(resampler: Resampler | undefined, from: number, to: number): Resampler {
  return resampler?.from === from && resampler.to === to ? resampler : new Resampler(from, to);
}

class Voice {
  readonly stream: Stream;
  private playing: Resampler | undefined;
  private recording: Resampler | undefined;
  private isFailing = false;

  constructor(stream: Stream) {
    this.stream = stream;
  }

  get isSounding(): boolean {
    const { stream } = this;
    return (
      stream.role !== 'input' && ((stream.queued > 0 && !stream.get(FIELD.paused)) || this.playing?.isSpent === false)
    );
  }

  /** Counts underflow or overflow: how often it began, where it last did, and how long that has lasted. */
  private account(moved: number, lost: number, position: number): void {
    const { stream } = this;
    if (moved > 0) this.isFailing = false;
    if (lost === 0) return;
    stream.set(FIELD.errorLength, lost + (this.isFailing ? stream.get(FIELD.errorLength) : 0));
    if (this.isFailing) return;
    this.isFailing = true;
    stream.set(FIELD.errorAt, position);
    stream.set(FIELD.errors, stream.get(FIELD.errors) + 1);
  }

  /** Adds the stream to a block, and returns how far into the block its sound reaches. */
  play(left: Float32Array, right: Float32Array, rate: number): number {
    const { stream } = this;
    const { samples } = stream;
    const resampler = between(this.playing, stream.get(FIELD.rate), rate);
    this.playing = resampler;
    const leftGain = stream.get(FIELD.leftGain) / UNITY;
    const rightGain = stream.get(FIELD.rightGain) / UNITY;
    const isPaused = stream.get(FIELD.paused) !== 0;
    const end = stream.get(FIELD.written);
    const start = stream.headBefore(end);
    const available = isPaused ? 0 : (end - start) >>> 0;
    let taken = 0;
    let lost = 0;
    let reach = 0;
    for (let frame = 0; frame < left.length; frame++) {
      while (resampler.needsFrame) {
        if (taken < available) {
          const at = stream.indexOf(start + taken++);
          resampler.push(samples[at], samples[at + 1]);
        } else {
          resampler.pushSilence();
          lost++;
        }
      }
      resampler.pull();
      left[frame] += leftGain * resampler.left;
      right[frame] += rightGain * resampler.right;
      if (!resampler.isSpent) reach = frame + 1;
    }
    stream.set(FIELD.read, start + taken);
    if (!isPaused) this.account(taken, lost, start + taken);
    return reach;
  }

  /** Lets frames of silence pass without making them. */
  idle(frames: number, rate: number): void {
    const { stream } = this;
    if (!stream.get(FIELD.paused))
      this.account(0, Math.round((frames * stream.get(FIELD.rate)) / rate), stream.get(FIELD.written));
  }

  record(left: Float32Array, right: Float32Array, rate: number): void {
    const { stream } = this;
    if (stream.get(FIELD.paused) || stream.get(FIELD.closed)) return;
    const { samples, room } = stream;
    const resampler = between(this.recording, rate, stream.get(FIELD.rate));
    this.recording = resampler;
    // A monitor's gain is applied as it plays.
    const leftGain = stream.role === 'input' ? stream.get(FIELD.leftGain) / UNITY : 1;
    const rightGain = stream.role === 'input' ? stream.get(FIELD.rightGain) / UNITY : 1;
    const start = stream.get(FIELD.written);
    let made = 0;
    for (let frame = 0; frame < left.length; frame++) {
      resampler.push(left[frame], right[frame]);
      for (; !resampler.needsFrame; made++) {
        resampler.pull();
        if (made >= room) continue;
        const at = stream.indexOf(start + made);
        samples[at] = leftGain * resampler.left;
        samples[at + 1] = rightGain * resampler.right;
      }
    }
    const kept = Math.min(made, room);
    stream.set(FIELD.written, start + kept);
    this.account(kept, made - kept, start + kept);
  }
}

export class Mixer {
  private voices: Voice[] = [];

  add(stream: Stream): void {
    this.voices.push(new Voice(stream));
    stream.state = 'running';
  }

  get isListening(): boolean {
    return this.voices.some(({ stream }) => stream.role !== 'output');
  }

  /** The first stream that has something to play, if any has. */
  get sounding(): Stream | undefined {
    return this.voices.find((voice) => voice.isSounding)?.stream;
  }

  /** Gives a block from the microphone to every stream that listens. */
  record(left: Float32Array, right: Float32Array, rate: number): void {
    for (const voice of this.voices) if (voice.stream.role !== 'output') voice.record(left, right, rate);
  }

  /** Fills a block for the speaker, and returns how far into it any sound reaches. */
  play(left: Float32Array, right: Float32Array, rate: number): number {
    left.fill(0);
    right.fill(0);
    let reach = 0;
    for (const voice of this.voices)
      if (voice.stream.role !== 'input') reach = Math.max(reach, voice.play(left, right, rate));
    return reach;
  }

  /** `play`, for when nothing is sounding. */
  idle(frames: number, rate: number): void {
    for (const voice of this.voices) if (voice.stream.role !== 'input') voice.idle(frames, rate);
  }

  /** Lets go of the streams that are closed and have played out. */
  tidy(): void {
    if (!this.voices.some(({ stream }) => stream.get(FIELD.closed))) return;
    this.voices = this.voices.filter(({ stream, isSounding }) => {
      if (stream.get(FIELD.closed) && !isSounding) stream.state = 'finished';
      return stream.state !== 'finished';
    });
  }
}
