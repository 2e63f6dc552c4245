import { GLError } from '@retro-sgi/gl';
import { outsidePath } from './files.ts';

export type View = Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;
export type ViewType = {
  new (buffer: ArrayBuffer, offset?: number, length?: number): View;
  readonly BYTES_PER_ELEMENT: number;
};

/** The functions of a program's C library that the bindings call. */
export interface Libc {
  malloc(size: number): number;
  free(address: number): void;
  fwrite(address: number, size: number, count: number, file: number): number;
  fflush(file: number): number;
  chdir(path: number): number;
}

export interface Exports extends Libc {
  readonly memory: WebAssembly.Memory;
  readonly __indirect_function_table: WebAssembly.Table;
  readonly __stack_pointer: WebAssembly.Global;
  _start(): unknown;
}

/** A program's memory. */
export class Heap {
  private exports: Exports | null = null;
  private readonly views = new Map<ViewType, View>();

  attach(exports: Exports): void {
    this.exports = exports;
  }

  get libc(): Libc {
    return this.exports as Exports;
  }

  private get buffer(): ArrayBuffer {
    return (this.exports as Exports).memory.buffer;
  }

  /** All of the memory. Growing it empties the old views. */
  whole(type: ViewType): View {
    let view = this.views.get(type);
    if (!view?.length) {
      view = new type(this.buffer);
      this.views.set(type, view);
    }
    return view;
  }

  get data(): DataView {
    return new DataView(this.buffer);
  }

  /** Up to `count` items from an address on: fewer where the memory ends. A misaligned array is copied. */
  array(type: ViewType, address: number, count = Number.POSITIVE_INFINITY): View {
    const { buffer } = this;
    const start = Math.min(address >>> 0, buffer.byteLength);
    const size = type.BYTES_PER_ELEMENT;
    const length = Math.max(0, Math.min(count, Math.floor((buffer.byteLength - start) / size)));
    return start % size === 0 ? new type(buffer, start, length) : new type(buffer.slice(start, start + length * size));
  }

  store(type: ViewType, address: number, values: ArrayLike<number>): void {
    const items = new type(new ArrayBuffer(values.length * type.BYTES_PER_ELEMENT));
    items.set(values);
    const target = this.array(Uint8Array, address, items.byteLength);
    if (target.length < items.byteLength) throw new WebAssembly.RuntimeError('memory access out of bounds');
    target.set(new Uint8Array(items.buffer));
  }

  /** Copies values into memory from malloc, and returns its address. */
  allocate(type: ViewType, values: ArrayLike<number>): number {
    const address = this.libc.malloc(Math.max(1, values.length * type.BYTES_PER_ELEMENT));
    if (address === 0) throw new WebAssembly.RuntimeError('out of memory');
    this.store(type, address, values);
    return address;
  }

  /** A file's name, which is UTF-8 because it comes from the arguments. */
  path(address: number): string {
    const bytes = this.array(Uint8Array, address);
    return outsidePath(new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0))));
  }

  /** C strings are Latin-1. */
  string(address: number): string {
    const bytes = this.array(Uint8Array, address);
    let text = '';
    for (let index = 0; index < bytes.length && bytes[index] !== 0; index++) text += String.fromCharCode(bytes[index]);
    return text;
  }

  /** JavaScript may call a function with any number of arguments, as old C did. */
  callback(call: string, pointer: number): (...args: number[]) => unknown {
    const table = (this.exports as Exports).__indirect_function_table;
    const target: unknown = pointer > 0 && pointer < table.length ? table.get(pointer) : null;
    if (typeof target !== 'function')
      throw new GLError(call, `got ${pointer} where it needs the address of a function.`);
    return (...args) => target(...args);
  }
}
