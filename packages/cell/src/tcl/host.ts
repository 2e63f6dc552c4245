import { decodeText } from '@retro-sgi/gutil/text';
import type { Files } from '@retro-sgi/image';
import { fail } from './errors.ts';

/** What a script needs of its surroundings. The desktop's `System` is one. */
export interface TclHost {
  /** The script's name, then its arguments. */
  readonly argv: readonly string[];
  readonly files: Files;
  write(stream: 1 | 2, bytes: Uint8Array): void;
  /** Standard input: at most `count` bytes, and none at its end. */
  read(count: number): Uint8Array;
  exit(status: number): never;
  /** Milliseconds since 1970. */
  time(): number;
  sleep(milliseconds: number): void;
  /** From 0 up to 1. */
  random(): number;
}

export function withFile<Result>(path: string, action: () => Result | null): Result {
  try {
    return action() ?? fail('no such file or directory');
  } catch (error) {
    return fail(`couldn't open "${path}": ${(error as Error).message}`);
  }
}

export const readFile = ({ files }: TclHost, path: string): Uint8Array => withFile(path, () => files.read(path));

/** With one kind of line end, and up to the end-of-file mark of DOS. */
export const asLines = (text: string): string => text.replace(/\r\n?/g, '\n').split('\x1a')[0];

export const readText = (host: TclHost, path: string): string => asLines(decodeText(readFile(host, path)));
