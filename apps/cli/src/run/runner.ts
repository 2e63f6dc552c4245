import type { Ending, Stream } from '@retro-sgi/desktop';
import type { Bundle } from './bundle.ts';

/** A started program, wherever its worker is. */
export interface Runner {
  readonly ended: Promise<Ending>;
  /** What its stack traces refer to. */
  readonly bundle: Bundle;
  /** Resolves when the program has been handed to its worker. */
  readonly started: Promise<unknown>;
  /** Asks the program to end with a status. */
  stop(status: number): void;
  /** Makes a program that has not answered `stop` report its ending, where the means exist. */
  interrupt(): Promise<void>;
  close(): Promise<void>;
}

/** Resolves when the stream has taken the bytes, which slows a program down to the pace of its reader. */
export function print(stream: Stream, bytes: Uint8Array): Promise<unknown> {
  return new Promise((resolve) => (stream === 1 ? process.stdout : process.stderr).write(bytes, resolve));
}

let input: AsyncIterator<Uint8Array> | undefined;

/** The next bytes of standard input, or none at its end. The stream is not touched until a program asks. */
export async function readStandardInput(): Promise<Uint8Array> {
  input ??= process.stdin[Symbol.asyncIterator]();
  return (await input.next().catch(() => undefined))?.value ?? new Uint8Array(0);
}
