// File objects, the standard streams, and the print statement.
import type { System } from '@retro-sgi/desktop/worker';
import { toLatin1 } from '@retro-sgi/gutil/text';
import { type Exposed, exception, expose, functions, rawFunction } from './natives.ts';
import { type Namespace, type PyObject, Sk } from './skulpt.js';
import { attribute, call, decode, NONE, strOf, toBytes } from './values.ts';

const MOST_UNSAVED = 2 ** 16;
export const [ENOENT, EBADF, EACCES] = [2, 9, 13];

/** What a file stands on. */
interface Medium {
  /** Gives more to read, or '' at the end. */
  more?(): string;
  save?(data: string, position: number): void;
  readonly descriptor?: number;
}

/** A refusal becomes an exception with the cause. */
export function withDisk<Result>(type: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof Error && !(error instanceof TypeError) ? exception(type, EACCES, error.message) : error;
  }
}

class PythonFile {
  readonly fields: { name: string; mode: string; closed: boolean; softspace: number };
  private readonly medium: Medium;
  private readonly pending: Set<PythonFile>;
  /** Of a stream, only what is unread. */
  private data: string;
  private position: number;
  private unsaved = '';

  constructor(name: string, mode: string, data: string, medium: Medium, pending: Set<PythonFile>) {
    this.fields = { name, mode, closed: false, softspace: 0 };
    this.data = data;
    this.medium = medium;
    this.pending = pending;
    this.position = mode.startsWith('a') ? data.length : 0;
  }

  private get isStream(): boolean {
    return this.medium.descriptor !== undefined;
  }

  private check(modes: RegExp): void {
    if (this.fields.closed) throw exception('ValueError', 'I/O operation on closed file');
    if (!modes.test(this.fields.mode)) throw exception('IOError', EBADF, 'Bad file number');
  }

  read(size = -1, isLine = false): string {
    this.check(/[r+]/);
    this.flush();
    const lineEnd = (): number => (isLine ? this.data.indexOf('\n', this.position) + 1 : 0) || Number.POSITIVE_INFINITY;
    const wanted = (): number => Math.min(size < 0 ? Number.POSITIVE_INFINITY : this.position + size, lineEnd());
    while (wanted() > this.data.length) {
      const more = this.medium.more?.();
      if (!more) break;
      [this.data, this.position] = [this.data.slice(this.position) + more, 0];
    }
    const taken = this.data.slice(this.position, wanted());
    this.position += taken.length;
    return taken;
  }

  write(data: string): void {
    this.check(/[wa+]/);
    this.fields.softspace = 0;
    this.unsaved += data;
    this.pending.add(this);
    if (this.unsaved.length > MOST_UNSAVED || (this.isStream && (data.includes('\n') || this.medium.descriptor === 2)))
      this.flush();
  }

  flush(): void {
    const { unsaved, data } = this;
    this.unsaved = '';
    this.pending.delete(this);
    if (unsaved === '') return;
    const start = this.fields.mode.startsWith('a') ? data.length : this.position;
    withDisk('IOError', () => this.medium.save?.(unsaved, start));
    if (this.isStream) return;
    this.position = start + unsaved.length;
    this.data =
      (start === data.length ? data : data.slice(0, start).padEnd(start, '\0')) + unsaved + data.slice(this.position);
  }

  seek(offset: number, whence = 0): void {
    this.check(/./);
    this.flush();
    const position = [0, this.position, this.data.length][whence] + offset;
    if (this.isStream || !(position >= 0)) throw exception('IOError', 29, 'Illegal seek');
    this.position = position;
  }

  lines(): string[] {
    return this.read().match(/.*?\n|.+/gs) ?? [];
  }

  exposed(): PyObject {
    const methods = functions({
      'read |n': (size?: number) => this.read(size),
      'readline |n': (size?: number) => this.read(size, true),
      readlines: () => this.lines(),
      'write s': (data: string) => this.write(data),
      'writelines l': (lines: string[]) => this.write(lines.join('')),
      'seek n|n': (offset: number, whence?: number) => this.seek(offset, whence),
      tell: () => this.position + this.unsaved.length,
      flush: () => this.flush(),
      isatty: () => false,
      fileno: () => this.medium.descriptor ?? -1,
      close: () => {
        this.flush();
        this.fields.closed = true;
      },
    });
    const iterate = (): PyObject => call(Sk.builtins.iter as PyObject, this.lines());
    return Object.assign(expose('file', { target: this, methods, fields: this.fields }), { tp$iter: iterate });
  }
}

export class Files {
  private readonly system: System;
  private readonly sys: Namespace;
  private readonly pending = new Set<PythonFile>();
  /** The files of the program's own making whose last print ended with a comma. */
  private readonly spaced = new WeakSet<PyObject>();

  constructor(system: System, sys: Namespace) {
    this.system = system;
    this.sys = sys;
    const more = (): string => {
      this.flush();
      return toLatin1(system.read(MOST_UNSAVED));
    };
    const stdout = this.stream('<stdout>', 'w', { descriptor: 1, save: (data) => system.write(1, toBytes(data)) });
    const save = (data: string): void => {
      stdout.flush();
      system.write(2, toBytes(data));
    };
    sys.stdin = this.stream('<stdin>', 'r', { descriptor: 0, more }).exposed();
    sys.stdout = stdout.exposed();
    sys.stderr = this.stream('<stderr>', 'w', { descriptor: 2, save }).exposed();
    system.onEnd(() => this.finish());
  }

  private stream(name: string, mode: string, medium: Medium): PythonFile {
    return new PythonFile(name, mode, '', medium, this.pending);
  }

  flush(): void {
    for (const file of this.pending) file.flush();
  }

  /** A last print with a comma gets its line ended. */
  finish(): void {
    const file = (this.sys.stdout as Partial<Exposed> | undefined)?.target;
    if (file instanceof PythonFile && file.fields.softspace && !file.fields.closed) file.write('\n');
    this.flush();
  }

  private open(name: string, mode = 'r'): PyObject {
    if (!/^[rwa]/.test(mode)) throw exception('IOError', 22, 'Invalid argument');
    const [{ files }, path] = [this.system, decode(name)];
    this.flush();
    if (path === '/dev/null') return this.stream(name, mode, {}).exposed();
    const content = mode.startsWith('w') ? null : withDisk('IOError', () => files.read(path));
    if (!content && mode.startsWith('r')) throw exception('IOError', ENOENT, 'No such file or directory');
    if (!content) withDisk('IOError', () => files.write(path, new Uint8Array(0)));
    const save = (data: string, position: number): void => files.write(path, toBytes(data), position);
    return new PythonFile(name, mode, content ? toLatin1(content) : '', { save }, this.pending).exposed();
  }

  /** With no item, ends the line. */
  private print(to: PyObject, item?: PyObject): void {
    const file = to === NONE ? (this.sys.stdout as PyObject) : to;
    const { target } = file as Partial<Exposed>;
    const own = target instanceof PythonFile ? target : undefined;
    const write = (data: string): unknown => (own ? own.write(data) : call(attribute(file, 'write'), data));
    const data = item ? strOf(item) : '\n';
    if (item && (own ? own.fields.softspace : this.spaced.has(file))) write(' ');
    write(data);
    const wantsSpace = !/[\t-\r]$/.test(data) || (item !== undefined && !(item instanceof Sk.builtin.str));
    if (own) own.fields.softspace = Number(wantsSpace);
    else this.spaced[wantsSpace ? 'add' : 'delete'](file);
  }

  builtins(): Record<string, PyObject> {
    const { open } = functions({ 'open s|sn': (name: string, mode?: string) => this.open(name, mode) });
    return { open, file: open, _sgi_print: rawFunction('print', (to, item) => this.print(to, item)) };
  }
}
