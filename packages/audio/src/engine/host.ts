import { createDefaultEngine } from '#default-engine';
import type { Stream } from './stream.ts';

/** Plays and records streams. */
export interface Engine {
  /** Whether streams are to be in shared memory. */
  readonly isShared: boolean;
  /** Starts a stream on a named device, or on the default one for ''. */
  attach(stream: Stream, device: string): void;
  /** Brings the streams' counts, and the engine's view of the streams, up to date. */
  update(): void;
}

export interface AudioHost {
  /** Called when the first device opens. */
  createEngine(): Engine;
  /** Milliseconds since any fixed moment. */
  now(): number;
  /** Blocks. It is null on a thread that must not. */
  readonly sleep: ((milliseconds: number) => void) | null;
  /** True if time passes only in `sleep`. */
  readonly isVirtual?: boolean;
}

function block(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

let host: AudioHost | undefined;
let engine: Engine | undefined;

export function currentHost(): AudioHost {
  const mayBlock = (): boolean =>
    typeof SharedArrayBuffer !== 'undefined' &&
    (typeof document === 'undefined' || typeof AudioContext === 'undefined');
  host ??= { createEngine: createDefaultEngine, now: () => performance.now(), sleep: mayBlock() ? block : null };
  return host;
}

export function currentEngine(): Engine {
  engine ??= currentHost().createEngine();
  return engine;
}

/**
 * Replaces the speaker and the clock, for ports that are opened afterwards.
 *
 * @example setAudioHost({ createEngine: () => new ClockedEngine({ now }), now, sleep, isVirtual: true });
 */
export function setAudioHost(replacement: AudioHost): void {
  host = replacement;
  engine = undefined;
}

/** An engine whose `Speaker` is in another thread. `send` must get its arguments to that speaker's `attach`. */
export function sharedEngine(send: (memory: ArrayBufferLike, device: string) => void): Engine {
  return {
    isShared: true,
    attach: ({ memory }, device) => send(memory, device),
    update: () => undefined,
  };
}
