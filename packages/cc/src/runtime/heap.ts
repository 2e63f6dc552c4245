import { GLError } from '@retro-sgi/gl';

export type View = Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;
export type ViewType = {
  new (buffer: ArrayBuffer, offset?: number, length?: number): View;
  readonly BYTES_PER_ELEMENT: number;
};

/** A program's memory. */
export class Heap {
  private memory: WebAssembly.Memory | null = null;
  private table: WebAssembly.Table | null = null;
  private readonly views = new Map<ViewType, View>();

  attach(memory: WebAssembly.Memory, table: WebAssembly.Table): void {
    this.memory = memory;
    this.table = table;
  }

  private get buffer(): ArrayBuffer {
    return (this.memory as WebAssembly.Memory).buffer;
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

  /** C strings are Latin-1. */
  string(address: number): string {
    const bytes = this.array(Uint8Array, address);
    let text = '';
    for (let index = 0; index < bytes.length && bytes[index] !== 0; index++) text += String.fromCharCode(bytes[index]);
    return text;
  }

  /** JavaScript may call a function with any number of arguments, as old C did. */
  callback(call: string, pointer: number): (...args: number[]) => unknown {
    const target: unknown = pointer > 0 && pointer < (this.table?.length ?? 0) ? this.table?.get(pointer) : null;
    if (typeof target !== 'function')
      throw new GLError(call, `got ${pointer} where it needs the address of a function.`);
    return (...args) => target(...args);
  }
}
