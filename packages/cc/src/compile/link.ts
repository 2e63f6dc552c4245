// Joins a program's files to each other, to IRIS GL and to the C library.

import { FLOAT_MATHS } from '../headers/index.ts';
import { IMPORT_PREFIX } from '../runtime/names.ts';
import { adaptCalls } from './adapt.ts';
import { CompileError } from './error.ts';
import { replaceIdleLoops } from './idle-loops.ts';
import { IMPORTS } from './imports.ts';
import { type FunctionHeader, parseHeader, renameGlobals, type Signature } from './ir.ts';
import { LIBRARIES, libcSignatures } from './libc.ts';
import { runTool } from './toolchain.ts';

export interface Module {
  /** For messages. */
  readonly source: string;
  readonly text: string;
}

const STACK_BYTES = 16 * 2 ** 20;
const MAIN = 'sgi.main';
/** Clang names main after its parameters. */
const MAIN_NAMES = new Map([
  ['main', MAIN],
  ['__main_argc_argv', MAIN],
]);
const ENTRY = `
define i32 @__main_argc_argv(i32 %count, ptr %words) {
  %status = call i32 @${MAIN}(i32 %count, ptr %words, ptr null)
  ret i32 %status
}`;

function headersOf(text: string): FunctionHeader[] {
  return text.split('\n').flatMap((line) => parseHeader(line) ?? []);
}

/** Whether a declaration already has the shape that WebAssembly will check. */
function agrees(declared: Signature, actual: Signature): boolean {
  const shape = ({ result, parameters, variadic }: Signature): string =>
    `${[result, ...parameters]} ${variadic}`.replace(/ptr|i8|i16/g, 'i32');
  return shape(declared) === shape(actual);
}

function definitionsOf(modules: readonly Module[]): Map<string, FunctionHeader> {
  const definitions = new Map<string, FunctionHeader & { source: string }>();
  for (const { source, text } of modules) {
    for (const header of headersOf(text).filter(({ isDefinition, isLocal }) => isDefinition && !isLocal)) {
      const earlier = definitions.get(header.name);
      const name = header.name === MAIN ? 'main' : header.name;
      if (earlier)
        throw new CompileError(
          `${name}() is defined in both ${earlier.source} and ${source}; name only the files of one program.`,
        );
      definitions.set(header.name, { ...header, source });
    }
  }
  if (!definitions.has(MAIN))
    throw new CompileError(
      `${modules.map(({ source }) => source).join(', ')}: there is no main(); name the file that has it too.`,
    );
  return definitions;
}

function prepare({ source, text }: Module): Module {
  const plain = text
    .replace(/^@__main_void = .*$/m, '')
    // `int x;` may stand in several files. The back end has no common symbols, but weak ones merge too.
    .replace(/^(@\S+ = )common /gm, '$1weak ');
  const renamed = renameGlobals(plain, MAIN_NAMES);
  return {
    source,
    text: headersOf(renamed).some(({ name, isDefinition }) => name === MAIN && isDefinition)
      ? renamed + ENTRY
      : renamed,
  };
}

/**
 * For each module, the functions of ours that return a float but that it takes to return an int, as C does for a
 * function that was never declared.
 */
export function undeclaredFloats(modules: readonly Module[]): string[][] {
  const headers = modules.map(({ text }) => headersOf(text));
  const own = new Set(headers.flat().flatMap(({ name, isDefinition }) => (isDefinition ? name : [])));
  const returnsFloat = (name: string): boolean =>
    !own.has(name) && (FLOAT_MATHS.has(name) || IMPORTS.get(name)?.result === 'float');
  return headers.map((list) =>
    list.flatMap(({ name, result }) => (result === 'i32' && returnsFloat(name) ? name : [])),
  );
}

export async function link(inputs: readonly Module[]): Promise<Uint8Array<ArrayBuffer>> {
  const modules = inputs.map(prepare);
  const definitions = definitionsOf(modules);
  const externalsOf = (text: string): FunctionHeader[] =>
    headersOf(text).filter(
      ({ name, isDefinition }) => !isDefinition && !definitions.has(name) && !name.startsWith('llvm.'),
    );
  const wanted = new Set(modules.flatMap(({ text }) => externalsOf(text).map(({ name }) => name)));
  const libc = await libcSignatures(
    [...wanted].filter((name) => !IMPORTS.has(name)).map((name) => FLOAT_MATHS.get(name) ?? name),
  );

  const missing = modules.flatMap(({ source, text }) => {
    const names = externalsOf(text)
      .map(({ name }) => name)
      .filter((name) => !IMPORTS.has(name) && !libc.has(FLOAT_MATHS.get(name) ?? name));
    return names.length > 0 ? [`${source}: error: undefined ${names.map((name) => `${name}()`).join(', ')}`] : [];
  });
  if (missing.length > 0) {
    throw new CompileError(
      `${missing.join('\n')}\nNeither the program nor the libraries have these; name the files that define them too.`,
    );
  }

  const objects = new Map<string, Uint8Array>();
  for (const { source, text } of modules) {
    const targets = new Map<string, Signature>(definitions);
    const names = new Map<string, string>();
    for (const header of headersOf(text).filter(({ isLocal }) => isLocal)) targets.set(header.name, header);
    for (const header of externalsOf(text)) {
      const { name } = header;
      const actual = IMPORTS.get(name) ?? (libc.get(FLOAT_MATHS.get(name) ?? name) as Signature);
      if (IMPORTS.has(name) || FLOAT_MATHS.has(name)) names.set(name, FLOAT_MATHS.get(name) ?? IMPORT_PREFIX + name);
      if (IMPORTS.has(name) || !agrees(header, actual)) targets.set(name, actual);
    }
    const adapted = adaptCalls(replaceIdleLoops(text.split('\n')), (name) => targets.get(name)).join('\n');
    objects.set(
      `${objects.size}.o`,
      await assemble(source, withoutRepeatedDeclarations(renameGlobals(adapted, names))),
    );
  }
  return linkObjects(objects, modules);
}

/** fsin and sinf are one function, and a file may declare both. */
function withoutRepeatedDeclarations(text: string): string {
  const seen = new Set<string>();
  return text.replace(/^declare [^@]*@([\w.$]+).*$/gm, (line, name: string) =>
    seen.size < seen.add(name).size ? line : '',
  );
}

async function assemble(source: string, text: string): Promise<Uint8Array> {
  const { output, messages } = await runTool(
    ['clang', '-O2', '-w', '-c', 'module.ll'],
    new Map([['module.ll', Buffer.from(text, 'latin1')]]),
  );
  if (!output) throw new CompileError(`${source}: could not be turned into WebAssembly:\n${messages.trimEnd()}`);
  return output;
}

async function linkObjects(
  objects: ReadonlyMap<string, Uint8Array>,
  modules: readonly Module[],
): Promise<Uint8Array<ArrayBuffer>> {
  const command = [
    'wasm-ld',
    '/usr/lib/wasm32-wasip1/crt1-command.o',
    ...objects.keys(),
    ...LIBRARIES,
    '--import-undefined',
    '--export-table',
    ...['malloc', 'free', 'fwrite', 'fflush', 'chdir', '__stack_pointer'].map((name) => `--export=${name}`),
    '--strip-debug',
    // With the stack at the bottom, an overflow traps instead of spoiling the program's data.
    '--stack-first',
    ...['-z', `stack-size=${STACK_BYTES}`],
  ] as const;
  const { output, messages } = await runTool(command, objects);
  if (output) return output;
  const plain = messages
    .replace(/\b(\d+)\.o\b/g, (name, index: string) => modules[Number(index)]?.source ?? name)
    .replaceAll('wasm-ld: ', '');
  throw new CompileError([...new Set(plain.trimEnd().split('\n'))].join('\n'));
}
