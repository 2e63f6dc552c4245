// Files and folders as a program sees them. A path is relative to the folder that it started in, or absolute.
import { type Files, memoryFiles } from '@retro-sgi/image';

export interface FileStatus {
  readonly isFolder: boolean;
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly modified: number;
}

/** Each method throws where it is refused, with the cause as the message. */
export interface FileSystem extends Files {
  /** Returns null if nothing has this name. */
  status(path: string): FileStatus | null;
  list(folder: string): string[];
  /** Removes a file or an empty folder. */
  remove(path: string): void;
  rename(path: string, to: string): void;
  makeFolder(path: string): void;
}

/** The folder that a program starts in, as the program knows it. */
export const HOME = '/usr/people/guest';

/** The absolute form of a program's path, with no `.` or `..` in it. */
export function guestPath(path: string): string {
  const names: string[] = [];
  for (const name of (path.startsWith('/') ? path : `${HOME}/${path}`).split('/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return `/${names.join('/')}`;
}

const folderStatus: FileStatus = { isFolder: true, size: 0, modified: 0 };

/** Files that stay in memory. One that is given as a function is loaded when it is first used. */
export function memoryFileSystem(initial: Readonly<Record<string, Uint8Array | (() => Uint8Array)>> = {}): FileSystem {
  /** Null marks a folder that was made; any other folder exists by having something in it. */
  const entries = new Map<string, Uint8Array | (() => Uint8Array) | null>([
    [HOME, null],
    ...Object.entries(initial).map(([path, content]) => [guestPath(path), content] as const),
  ]);
  const prefixOf = (folder: string): string => guestPath(folder).replace(/\/?$/, '/');
  const below = (folder: string): string[] => [...entries.keys()].filter((path) => path.startsWith(prefixOf(folder)));
  function read(path: string): Uint8Array | null {
    const entry = entries.get(guestPath(path)) ?? null;
    if (typeof entry !== 'function') return entry;
    entries.set(guestPath(path), entry());
    return read(path);
  }
  return {
    read,
    write(path, bytes, position) {
      const file = memoryFiles({ file: (position !== undefined && read(path)) || new Uint8Array(0) });
      file.write('file', bytes, position);
      entries.set(guestPath(path), file.read('file'));
    },
    status(path) {
      const bytes = read(path);
      if (bytes) return { isFolder: false, size: bytes.length, modified: 0 };
      return entries.has(guestPath(path)) || below(path).length > 0 ? folderStatus : null;
    },
    list: (folder) =>
      [...new Set(below(folder).map((path) => path.slice(prefixOf(folder).length).split('/')[0]))].sort(),
    remove(path) {
      if (below(path).length > 0) throw new Error('the folder is not empty.');
      entries.delete(guestPath(path));
    },
    rename(path, to) {
      for (const old of [guestPath(path), ...below(path)]) {
        const entry = entries.get(old);
        entries.delete(old);
        if (entry !== undefined) entries.set(guestPath(to) + old.slice(guestPath(path).length), entry);
      }
    },
    makeFolder: (path) => void entries.set(guestPath(path), null),
  };
}

/** Gives files that can only be read and written the rest of the interface. */
export function asFileSystem(files: Files | FileSystem): FileSystem {
  if ('status' in files) return files;
  const refuse = (): never => {
    throw new Error('these files can only be read and written.');
  };
  return {
    read: (path) => files.read(path),
    write: (path, bytes, position) => files.write(path, bytes, position),
    status(path) {
      if (guestPath(path) === HOME) return folderStatus;
      const bytes = files.read(path);
      return bytes && { isFolder: false, size: bytes.length, modified: 0 };
    },
    list: refuse,
    remove: refuse,
    rename: refuse,
    makeFolder: refuse,
  };
}
