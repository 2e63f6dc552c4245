// The AudioWorklet.
import { Mixer } from '../engine/mixer.ts';
import { Stream } from '../engine/stream.ts';
import { PROCESSOR_NAME, type StreamMessage } from './messages.ts';

declare const sampleRate: number;
declare class AudioWorkletProcessor {
  readonly port: MessagePort;
}
declare function registerProcessor(name: string, processor: new () => AudioWorkletProcessor): void;

const BLOCKS_BETWEEN_REPORTS = 2;

class Processor extends AudioWorkletProcessor {
  private readonly mixer = new Mixer();
  /** The streams whose memory is a copy of the program's. */
  private readonly copies = new Map<number, Stream>();
  private silence = new Float32Array(0);
  private blocks = 0;

  constructor() {
    super();
    this.port.onmessage = ({ data }: MessageEvent<StreamMessage>) => {
      if ('changes' in data) {
        this.copies.get(data.id)?.apply(data.changes);
        return;
      }
      const stream = new Stream(data.memory);
      if (data.memory instanceof ArrayBuffer) this.copies.set(data.id, stream);
      this.mixer.add(stream);
    };
  }

  process([input]: Float32Array[][], [[left, right]]: Float32Array[][]): boolean {
    const { mixer, copies } = this;
    if (this.silence.length !== left.length) this.silence = new Float32Array(left.length);
    mixer.record(input[0] ?? this.silence, input[1] ?? input[0] ?? this.silence, sampleRate);
    mixer.play(left, right, sampleRate);
    mixer.tidy();
    if (copies.size === 0 || ++this.blocks % BLOCKS_BETWEEN_REPORTS !== 0) return true;
    for (const [id, stream] of copies) {
      this.port.postMessage({ id, changes: stream.changesBy('engine') } satisfies StreamMessage);
      if (stream.state === 'finished') copies.delete(id);
    }
    return true;
  }
}

registerProcessor(PROCESSOR_NAME, Processor);
