// Puts streams on a Web Audio context: the browser's, or that of node-web-audio-api.
import { FIELD, type State, Stream } from '../engine/stream.ts';
import { PROCESSOR_NAME, type StreamMessage } from './messages.ts';
import { PROCESSOR_SOURCE } from './processor-source.js';

export interface SpeakerPlatform {
  /** '' is the default device. Resolves to null if there is none of that name. */
  openContext(device: string): Promise<AudioContext | null>;
  readonly WorkletNode: typeof AudioWorkletNode;
  /** Resolves to null if there is no microphone, and rejects if it is refused. */
  openMicrophone(): Promise<MediaStream | null>;
}

interface Output {
  readonly context: AudioContext;
  readonly node: AudioWorkletNode;
  microphone?: Promise<MediaStreamAudioSourceNode | null>;
}

interface Entry {
  readonly stream: Stream;
  readonly device: string;
  /** Resolves once the worklet has been sent the stream, or never will be. */
  readonly sent: Promise<Output | null>;
  /** What was last sent of a stream that is not shared. */
  fields?: string;
}

/** The microphone and the context are let go when they have been unused for this long, or up to twice that. */
const LINGER_MILLISECONDS = 1000;

export class Speaker {
  private readonly platform: SpeakerPlatform;
  private readonly outputs = new Map<string, Promise<Output | null>>();
  private readonly entries = new Map<number, Entry>();
  private lastId = 0;
  private timer: ReturnType<typeof setInterval> | undefined;

  constructor(platform: SpeakerPlatform) {
    this.platform = platform;
  }

  /** Starts the stream in some memory. Returns a function that silences it for good, as when its program has gone. */
  attach(memory: ArrayBufferLike, device: string): () => void {
    const [stream, id] = [new Stream(memory), ++this.lastId];
    // A copy is sent as it is now, and all that follows as changes.
    const message = { id, memory: memory instanceof ArrayBuffer ? memory.slice(0) : memory };
    const refuse = (state: State): null => {
      stream.state = state;
      return null;
    };
    const send = async (): Promise<Output | null> => {
      const output = await this.outputFor(device).catch(() => null);
      if (!output) return refuse('missing');
      if (stream.role !== 'output') await this.listen(output);
      output.node.port.postMessage(message satisfies StreamMessage);
      return output;
    };
    this.entries.set(id, { stream, device, sent: send().catch(() => refuse('refused')) });
    this.timer ??= setInterval(() => void this.release(), LINGER_MILLISECONDS);
    return () => {
      stream.discard();
      stream.set(FIELD.closed, 1);
    };
  }

  /** Sends the worklet what has changed in the streams that it does not share. */
  update(): void {
    for (const [id, entry] of this.entries) {
      const changes = entry.stream.memory instanceof ArrayBuffer ? entry.stream.changesBy('program') : undefined;
      if (!changes || entry.fields === String(changes.fields)) continue;
      entry.fields = String(changes.fields);
      void entry.sent.then((output) => output?.node.port.postMessage({ id, changes } satisfies StreamMessage));
    }
  }

  private outputFor(device: string): Promise<Output | null> {
    const output = this.outputs.get(device) ?? this.open(device);
    this.outputs.set(device, output);
    return output;
  }

  private async open(device: string): Promise<Output | null> {
    const context = await this.platform.openContext(device);
    if (!context) return null;
    const url = URL.createObjectURL(new Blob([PROCESSOR_SOURCE], { type: 'text/javascript' }));
    await context.audioWorklet.addModule(url).finally(() => URL.revokeObjectURL(url));
    const node = new this.platform.WorkletNode(context, PROCESSOR_NAME, { outputChannelCount: [2] });
    node.port.onmessage = ({ data }: MessageEvent<StreamMessage>) =>
      'changes' in data && this.entries.get(data.id)?.stream.apply(data.changes);
    node.connect(context.destination);
    return { context, node };
  }

  private async listen(output: Output): Promise<void> {
    output.microphone ??= this.platform.openMicrophone().then((microphone) => {
      const source = microphone && output.context.createMediaStreamSource(microphone);
      source?.connect(output.node);
      return source;
    });
    await output.microphone;
  }

  private async release(): Promise<void> {
    const used = [...this.entries.values()];
    for (const [id, { stream }] of this.entries)
      if (stream.state !== 'starting' && stream.state !== 'running') this.entries.delete(id);
    const unused = [...this.outputs].map(([device, opening]) => {
      const streams = used.filter((entry) => entry.device === device).map(({ stream }) => stream);
      if (streams.length === 0) this.outputs.delete(device);
      return { opening, closes: streams.length === 0, deafens: streams.every(({ role }) => role === 'output') };
    });
    if (this.outputs.size === 0) {
      clearInterval(this.timer);
      this.timer = undefined;
    }
    for (const { opening, closes, deafens } of unused) {
      const output = await opening.catch(() => null);
      if (output && deafens) deafen(output);
      if (closes) await output?.context.close();
    }
  }
}

function deafen(output: Output): void {
  const stop = (source: MediaStreamAudioSourceNode | null): void => {
    source?.disconnect();
    // node-web-audio-api's streams have no tracks.
    for (const track of source?.mediaStream?.getTracks?.() ?? []) track.stop();
  };
  output.microphone?.then(stop, () => undefined);
  output.microphone = undefined;
}
