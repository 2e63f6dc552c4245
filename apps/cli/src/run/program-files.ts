// What a program sees of the disk: the folder it was started in, and the files named in its arguments.
import { closeSync, lstatSync, openSync, readFileSync, realpathSync, statSync, writeSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Files } from '@retro-sgi/image';
import { reasonOf } from '../errors.ts';
import { writeWhole } from '../write-whole.ts';

export const MAX_FILE_BYTES = 2 ** 30;

/** Follows the links in as much of a path as exists. */
function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

function plainly<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new Error(`${reasonOf(error)}.`);
  }
}

export function programFiles(programArguments: readonly string[]): Files {
  const folder = realPath(resolve());
  const named = new Set(programArguments.map((word) => realPath(resolve(word))));
  function allowed(path: string): string {
    const real = realPath(resolve(path));
    if (isWithin(folder, real) || named.has(real)) return real;
    throw new Error('a program sees only the folder it was started in and the files named in its arguments');
  }
  return {
    read: (path) =>
      plainly(() => {
        const real = allowed(path);
        const status = statSync(real, { throwIfNoEntry: false });
        if (status && !status.isFile())
          throw new Error(status.isDirectory() ? 'it is a folder' : 'it is not a plain file');
        if (status && status.size > MAX_FILE_BYTES) throw new Error('it is larger than 1 GB');
        return status ? readFileSync(real) : null;
      }),
    write: (path, bytes, position) =>
      plainly(() => {
        const real = allowed(path);
        if (lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()) throw new Error('it is a link to nothing');
        if (position === undefined) return writeWhole(real, bytes);
        const descriptor = openSync(real, 'r+');
        try {
          writeSync(descriptor, bytes, 0, bytes.length, position);
        } finally {
          closeSync(descriptor);
        }
      }),
  };
}
