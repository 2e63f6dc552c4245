// The files beneath stdio. Each is read whole when it is opened, and what changes is written back.
import { Fd, wasi } from '@bjorn3/browser_wasi_shim';
import { warnOnce } from '@retro-sgi/gl/host';
import type { Files } from '@retro-sgi/image';

/** Where the program thinks it is. This stands for the folder in which it was started. */
export const HOME = '/usr/people/guest';

/** The C library writes this much at a time unless the program flushes. */
const STDIO_BUFFER_BYTES = 1024;
const MOST_UNSAVED_BYTES = 2 ** 20;
const MAX_FILE_BYTES = 2 ** 30;

/** A path of the program's, as `Files` takes it. */
export function outsidePath(path: string): string {
  return path.startsWith(`${HOME}/`) ? path.slice(HOME.length + 1) : path;
}

/** The program gets an error number, and the user the cause. */
function attempt(path: string, action: () => void): number {
  try {
    action();
    return wasi.ERRNO_SUCCESS;
  } catch (error) {
    warnOnce(path, `${path}: ${(error as Error).message}`);
    return wasi.ERRNO_ACCES;
  }
}

function statusOf(type: number, size: number): { ret: number; filestat: wasi.Filestat } {
  return { ret: wasi.ERRNO_SUCCESS, filestat: new wasi.Filestat(0n, type, BigInt(size)) };
}

class OpenFile extends Fd {
  private readonly folder: RootFolder;
  private readonly path: string;
  private readonly rights: bigint;
  private flags: number;
  private bytes: Uint8Array;
  private size: number;
  private position = 0;
  private unsaved: [start: number, end: number] | null = null;

  constructor(folder: RootFolder, path: string, bytes: Uint8Array, rights: bigint, flags: number) {
    super();
    this.folder = folder;
    this.path = path;
    this.rights = rights;
    this.flags = flags;
    this.bytes = bytes;
    this.size = bytes.length;
  }

  override fd_fdstat_get() {
    return { ret: wasi.ERRNO_SUCCESS, fdstat: new wasi.Fdstat(wasi.FILETYPE_REGULAR_FILE, this.flags) };
  }

  override fd_fdstat_set_flags(flags: number): number {
    this.flags = flags;
    return wasi.ERRNO_SUCCESS;
  }

  override fd_filestat_get() {
    return statusOf(wasi.FILETYPE_REGULAR_FILE, this.size);
  }

  override fd_read(count: number) {
    const data = this.bytes.subarray(this.position, Math.min(this.size, this.position + count));
    this.position += data.length;
    return { ret: wasi.ERRNO_SUCCESS, data };
  }

  override fd_seek(offset: bigint, whence: number) {
    const position = [0, this.position, this.size][whence] + Number(offset);
    if (!(position >= 0)) return { ret: wasi.ERRNO_INVAL, offset: 0n };
    this.position = position;
    return this.fd_tell();
  }

  override fd_tell() {
    return { ret: wasi.ERRNO_SUCCESS, offset: BigInt(this.position) };
  }

  override fd_write(data: Uint8Array) {
    if (!(this.rights & BigInt(wasi.RIGHTS_FD_WRITE))) return { ret: wasi.ERRNO_BADF, nwritten: 0 };
    const start = this.flags & wasi.FDFLAGS_APPEND ? this.size : this.position;
    const end = start + data.length;
    if (end > MAX_FILE_BYTES) return { ret: wasi.ERRNO_FBIG, nwritten: 0 };
    if (end > this.bytes.length) {
      const grown = new Uint8Array(Math.min(2 * end, MAX_FILE_BYTES));
      grown.set(this.bytes);
      this.bytes = grown;
    }
    this.bytes.set(data, start);
    this.position = end;
    this.size = Math.max(this.size, end);
    this.unsaved = [Math.min(this.unsaved?.[0] ?? start, start), Math.max(this.unsaved?.[1] ?? end, end)];
    this.folder.unsaved.add(this);
    return { ret: wasi.ERRNO_SUCCESS, nwritten: data.length };
  }

  /** A save may be a round trip to a server, so full buffers are gathered. A short write is a flush, and is not. */
  afterWrite(count: number): number {
    const [start, end] = this.unsaved ?? [0, 0];
    return count < STDIO_BUFFER_BYTES || end - start > MOST_UNSAVED_BYTES ? this.fd_sync() : wasi.ERRNO_SUCCESS;
  }

  override fd_sync(): number {
    const [start, end] = this.unsaved ?? [0, 0];
    this.unsaved = null;
    this.folder.unsaved.delete(this);
    if (start === end) return wasi.ERRNO_SUCCESS;
    return attempt(this.path, () => this.folder.files.write(this.path, this.bytes.subarray(start, end), start));
  }

  override fd_close(): number {
    return this.fd_sync();
  }
}

export const afterWrite = (file: Fd | undefined, count: number): number =>
  file instanceof OpenFile ? file.afterWrite(count) : wasi.ERRNO_SUCCESS;

/** The one folder that the C library is given. Every path comes here, without its first slash. */
export class RootFolder extends Fd {
  readonly files: Files;
  readonly unsaved = new Set<OpenFile>();

  constructor(files: Files) {
    super();
    this.files = files;
  }

  saveAll(): void {
    for (const file of this.unsaved) file.fd_sync();
  }

  override fd_prestat_get() {
    return { ret: wasi.ERRNO_SUCCESS, prestat: wasi.Prestat.dir('/') };
  }

  override fd_fdstat_get() {
    const fdstat = new wasi.Fdstat(wasi.FILETYPE_DIRECTORY, 0);
    fdstat.fs_rights_inherited = 2n ** 64n - 1n;
    return { ret: wasi.ERRNO_SUCCESS, fdstat };
  }

  private read(path: string): { ret: number; bytes: Uint8Array | null } {
    this.saveAll();
    let bytes: Uint8Array | null = null;
    const ret = attempt(path, () => {
      bytes = this.files.read(path);
    });
    return { ret: ret || (bytes ? wasi.ERRNO_SUCCESS : wasi.ERRNO_NOENT), bytes };
  }

  override path_filestat_get(_flags: number, name: string) {
    if (`/${name}` === HOME) return statusOf(wasi.FILETYPE_DIRECTORY, 0);
    const { ret, bytes } = this.read(outsidePath(`/${name}`));
    return bytes ? statusOf(wasi.FILETYPE_REGULAR_FILE, bytes.length) : { ret, filestat: null };
  }

  override path_open(_lookup: number, name: string, mode: number, rights: bigint, _inherited: bigint, flags: number) {
    const path = outsidePath(`/${name}`);
    const refusal = (ret: number) => ({ ret, fd_obj: null });
    if (mode & wasi.OFLAGS_DIRECTORY) return refusal(wasi.ERRNO_NOTSUP);
    const { ret, bytes } = this.read(path);
    if (ret && !(ret === wasi.ERRNO_NOENT && mode & wasi.OFLAGS_CREAT)) return refusal(ret);
    if (bytes && mode & wasi.OFLAGS_EXCL) return refusal(wasi.ERRNO_EXIST);
    const content = bytes && !(mode & wasi.OFLAGS_TRUNC) ? new Uint8Array(bytes) : null;
    const failure = content ? 0 : attempt(path, () => this.files.write(path, new Uint8Array(0)));
    if (failure) return refusal(failure);
    return { ret: wasi.ERRNO_SUCCESS, fd_obj: new OpenFile(this, path, content ?? new Uint8Array(0), rights, flags) };
  }
}
