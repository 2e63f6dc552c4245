// Runs a compiled C program in a worker. It needs neither the compiler nor Node.js.

import type { Program } from '@retro-sgi/desktop/worker';
import { setForgiving } from '@retro-sgi/gl/host';
import { audioImports } from '../audio/bindings.ts';
import { GutilBindings } from '../gutil/bindings.ts';
import { HOME } from './files.ts';
import { forgiving, glBinder } from './gl-imports.ts';
import { type Exports, Heap } from './heap.ts';
import type { Binding } from './marshal.ts';
import { IMPORT_PREFIX } from './names.ts';
import { systemImports } from './system-imports.ts';
import { createWasi } from './wasi.ts';

const CALLERS_SHOWN = 4;
/** The stack grows down to address 0. A function that calls no other uses a little without moving the pointer. */
const STACK_SLACK = 1024;

/** A C program broke a rule that WebAssembly enforces, as a segmentation fault would have shown on IRIX. */
class Crash extends Error {
  override readonly name = 'crashed';

  constructor(message: string, stack = '') {
    const names = Array.from(stack.matchAll(/at (?:\S*\.)?(\w+) \(wasm:/g), ([, name]) => name).filter(
      (name) => !name.startsWith('_'),
    );
    const callers = [...new Set(names)].slice(0, CALLERS_SHOWN).map((name) => `${name}()`);
    super(`${message}${callers.length > 0 ? ` in ${callers.join(', called from ')}` : ''}.`);
  }
}

/**
 * Makes a program of a module that `compile` produced.
 *
 * @example serveInBrowser(cProgram(() => fetch('hello.wasm').then((response) => response.arrayBuffer())));
 */
export function cProgram(load: () => BufferSource | Promise<BufferSource>): Program {
  return async (system) => {
    const module = await WebAssembly.compile(await load());
    const heap = new Heap();
    // This comes before the files are saved.
    system.onEnd(() => heap.libc.fflush(0));
    const wasi = createWasi(system, heap);
    const irix: Record<string, Binding> = { ...systemImports(system), ...audioImports(heap) };
    const bindGl = glBinder(heap);
    const gutil = new GutilBindings(heap, system);
    const bind = (name: string): Binding => irix[name] ?? forgiving(bindGl(name) ?? (gutil.bind(name) as Binding));
    const ours = WebAssembly.Module.imports(module).filter((wanted) => wanted.module === 'env');
    const env = Object.fromEntries(ours.map(({ name }) => [name, bind(name.slice(IMPORT_PREFIX.length))]));
    const instance = await WebAssembly.instantiate(module, { env, wasi_snapshot_preview1: wasi.wasiImport });
    const exports = instance.exports as unknown as Exports;
    heap.attach(exports);
    setForgiving(true);
    wasi.inst = { exports };
    exports.chdir(heap.allocate(Uint8Array, new TextEncoder().encode(`${HOME}\0`)));
    const stackTop: number = exports.__stack_pointer.value;
    try {
      wasi.start({ exports });
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError || error instanceof RangeError)) throw error;
      const overflowed = exports.__stack_pointer.value < STACK_SLACK || /call stack/.test(error.message);
      // The flush at the end needs a stack.
      exports.__stack_pointer.value = stackTop;
      throw new Crash(overflowed ? 'stack overflow' : error.message, error.stack);
    }
  };
}
