// Where the calls that take a file's name find the file.
import { ImageError } from './error.ts';

export interface Files {
  /** Returns null if there is no such file, and throws for any other failure. */
  read(path: string): Uint8Array | null;
  /** Replaces the file or, given a position, that part of it. */
  write(path: string, bytes: Uint8Array, position?: number): void;
}

/**
 * Files that exist only in memory.
 *
 * @example setFiles(memoryFiles({ 'logo.rgb': bytes }));
 */
export function memoryFiles(initial: Readonly<Record<string, Uint8Array>> = {}): Files {
  const files = new Map(Object.entries(initial));
  return {
    read: (path) => files.get(path) ?? null,
    write(path, bytes, position) {
      const kept = (position !== undefined && files.get(path)) || [];
      const content = new Uint8Array(Math.max(kept.length, (position ?? 0) + bytes.length));
      content.set(kept);
      content.set(bytes, position);
      files.set(path, content);
    },
  };
}

interface NodeFileSystem {
  readFileSync(path: string): Uint8Array;
  writeFileSync(path: string, bytes: Uint8Array): void;
  openSync(path: string, flags: string): number;
  writeSync(descriptor: number, bytes: Uint8Array, offset: number, length: number, position: number): void;
  closeSync(descriptor: number): void;
}

/** An import of `node:fs` would stop bundlers for the browser. */
function diskFiles(): Files | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): NodeFileSystem } };
  const disk = process?.getBuiltinModule?.('node:fs');
  return (
    disk && {
      read(path) {
        try {
          return disk.readFileSync(path);
        } catch (error) {
          if ((error as { code?: string }).code === 'ENOENT') return null;
          throw error;
        }
      },
      write(path, bytes, position) {
        if (position === undefined) return disk.writeFileSync(path, bytes);
        const descriptor = disk.openSync(path, 'r+');
        try {
          disk.writeSync(descriptor, bytes, 0, bytes.length, position);
        } finally {
          disk.closeSync(descriptor);
        }
      },
    }
  );
}

let current: Files | undefined;

/** The files in use: by default the disk under Node.js, and memory elsewhere. */
export function currentFiles(): Files {
  current ??= diskFiles() ?? memoryFiles();
  return current;
}

/** Chooses the files that `iopen`, `longimagedata` and their kin see. */
export function setFiles(files: Files): void {
  current = files;
}

/** Uses the files, and gives any failure as an ImageError. */
export function withFiles<Result>(action: (files: Files) => Result): Result {
  try {
    return action(currentFiles());
  } catch (error) {
    throw new ImageError((error as Error).message, { cause: error });
  }
}
