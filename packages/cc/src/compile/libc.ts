// Asks the linker which of some names the C library has, and with what signatures.
import type { Signature } from './ir/parse.ts';
import { runTool } from './toolchain.ts';

export const LIBRARIES = [
  '-L/usr/lib/wasm32-wasip1',
  '-lc-printscan-long-double',
  '-lc',
  '-lsetjmp',
  '-lwasi-emulated-mman',
  '/usr/lib/wasm32-unknown-wasip1/libclang_rt.builtins.a',
];

/** In WebAssembly their variable arguments look like one more pointer. */
const VARIADIC = /^((f|s|sn|as|d)?printf|[fs]?scanf|(err|warn)x?)$/;
const VALUE_TYPES: Record<number, string> = { 127: 'i32', 126: 'i64', 125: 'float', 124: 'double' };
const [TYPE_SECTION, IMPORT_SECTION, FUNCTION_SECTION, EXPORT_SECTION] = [1, 2, 3, 7];

const [FUNCTION_KIND, GLOBAL_KIND] = [0, 3];

/** The compiler turns these into exceptions. */
const JUMPS: [string, Signature][] = [
  ['setjmp', { result: 'i32', parameters: ['ptr'], variadic: false }],
  ['longjmp', { result: 'void', parameters: ['ptr', 'i32'], variadic: false }],
];

export interface Library {
  readonly functions: Map<string, Signature>;
  readonly variables: Set<string>;
}

class Reader {
  position = 8;
  private readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  number(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.bytes[this.position++];
      value |= (byte & 127) << shift;
      if (byte < 128) return value;
    }
  }

  list<Item>(read: () => Item): Item[] {
    return Array.from({ length: this.number() }, read);
  }

  name(): string {
    return String.fromCharCode(...this.list(() => this.bytes[this.position++]));
  }
}

/** The module imports functions only. JavaScript has no way yet to ask for a function's type. */
function readExports(bytes: Uint8Array): Library {
  const reader = new Reader(bytes);
  const valueTypes = (): string[] => reader.list(() => VALUE_TYPES[reader.number()]);
  let types: Signature[] = [];
  const functions: number[] = [];
  const exported: Library = { functions: new Map(), variables: new Set() };
  while (reader.position < bytes.length) {
    const section = reader.number();
    const end = reader.number() + reader.position;
    if (section === TYPE_SECTION) {
      types = reader.list(() => {
        reader.number();
        return { parameters: valueTypes(), result: valueTypes()[0] ?? 'void', variadic: false };
      });
    } else if (section === IMPORT_SECTION) {
      functions.push(
        ...reader.list(() => [reader.name(), reader.name(), reader.number(), reader.number()][3] as number),
      );
    } else if (section === FUNCTION_SECTION) {
      functions.push(...reader.list(() => reader.number()));
    } else if (section === EXPORT_SECTION) {
      for (const [name, kind, index] of reader.list(() => [reader.name(), reader.number(), reader.number()] as const)) {
        if (kind === FUNCTION_KIND) exported.functions.set(name, types[functions[index]]);
        if (kind === GLOBAL_KIND) exported.variables.add(name);
      }
    }
    reader.position = end;
  }
  return exported;
}

export async function searchLibc(names: readonly string[]): Promise<Library> {
  if (names.length === 0) return { functions: new Map(), variables: new Set() };
  const wanted = names.map((name) => `--export-if-defined=${name}`);
  const { output, messages } = await runTool(
    ['wasm-ld', '--no-entry', '--allow-undefined', ...wanted, ...LIBRARIES],
    new Map(),
  );
  if (!output) throw new Error(`The C library could not be read: ${messages}`);
  const { functions, variables } = readExports(output);
  for (const [name, { result, parameters }] of functions) {
    if (VARIADIC.test(name)) functions.set(name, { result, parameters: parameters.slice(0, -1), variadic: true });
  }
  return { functions: new Map([...functions, ...JUMPS]), variables };
}
