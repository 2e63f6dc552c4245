// What a program sees of the disk: the folder it was started in, the files named in its arguments, and what is mounted.
import {
  closeSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmdirSync,
  statSync,
  unlinkSync,
  writeSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { type FileSystem, guestPath } from '@retro-sgi/desktop';
import type { Mount } from '../arguments.ts';
import { reasonOf } from '../errors.ts';
import { writeWhole } from '../write-whole.ts';

export const MAX_FILE_BYTES = 2 ** 30;

export interface Access {
  readonly programArguments: readonly string[];
  readonly mounts: readonly Mount[];
}

/** Follows the links in as much of a path as exists. */
export function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

export function programFiles({ programArguments, mounts }: Access): FileSystem {
  const named = new Set(programArguments.map((word) => realPath(resolve(word))));
  const deepestFirst = mounts
    .map(({ host, guest }) => ({ host, guest: guestPath(guest) }))
    .sort((a, b) => b.guest.length - a.guest.length);
  const roots = ['.', ...mounts.map(({ host }) => host)].map((root) => realPath(resolve(root)));

  /** The path on this machine, and where that leads. */
  function locate(path: string): { host: string; real: string } {
    const mount = deepestFirst.find(({ guest }) => `${guestPath(path)}/`.startsWith(guest.replace(/\/?$/, '/')));
    const host = mount ? join(resolve(mount.host), guestPath(path).slice(mount.guest.length)) : resolve(path);
    const real = realPath(host);
    if (named.has(real) || roots.some((root) => isWithin(root, real))) return { host, real };
    throw new Error(
      'a program sees only the folder it was started in and the files named in its arguments. To add more, use --mount',
    );
  }

  /** For calls that act on a link rather than on what it leads to. */
  function entry(path: string): string {
    const { host, real } = locate(path);
    const place = join(realPath(dirname(host)), basename(host));
    if (place !== real && !roots.some((root) => isWithin(root, place)))
      throw new Error("it is a link outside the program's folders");
    if (roots.includes(place) && statSync(place).isDirectory())
      throw new Error('the program was given that folder to work in');
    return place;
  }

  const files: FileSystem = {
    status(path) {
      const status = statSync(locate(path).real, { throwIfNoEntry: false });
      return status ? { isFolder: status.isDirectory(), size: status.size, modified: status.mtimeMs } : null;
    },
    read(path) {
      const { real } = locate(path);
      const status = statSync(real, { throwIfNoEntry: false });
      if (status && !status.isFile())
        throw new Error(status.isDirectory() ? 'it is a folder' : 'it is not a plain file');
      if (status && status.size > MAX_FILE_BYTES) throw new Error('it is larger than 1 GB');
      return status ? readFileSync(real) : null;
    },
    write(path, bytes, position) {
      const { real } = locate(path);
      if (lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()) throw new Error('it is a link to nothing');
      if (position === undefined) return writeWhole(real, bytes);
      const descriptor = openSync(real, 'r+');
      try {
        writeSync(descriptor, bytes, 0, bytes.length, position);
      } finally {
        closeSync(descriptor);
      }
    },
    list: (path) => readdirSync(locate(path).real).sort(),
    remove: (path) => (lstatSync(entry(path)).isDirectory() ? rmdirSync : unlinkSync)(entry(path)),
    rename: (path, to) => renameSync(entry(path), entry(to)),
    makeFolder: (path) => mkdirSync(locate(path).real),
  };

  const plainly = Object.entries(files).map(([name, method]) => [
    name,
    (...args: unknown[]) => {
      try {
        return method(...args);
      } catch (error) {
        throw new Error(`${reasonOf(error)}.`);
      }
    },
  ]);
  return Object.fromEntries(plainly);
}
