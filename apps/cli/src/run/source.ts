import { readdirSync, statSync } from 'node:fs';
import { basename, extname, join, resolve } from 'node:path';
import type { CommandLine } from '../arguments.ts';
import { reasonOf, UserError, usageError } from '../errors.ts';

/** A program that is ready for a worker: compiled C, or the entry of a JavaScript or TypeScript one. */
export type Source = { readonly wasm: Uint8Array<ArrayBuffer> } | { readonly entry: string };

const SCRIPT_EXTENSIONS = ['.ts', '.mts', '.js', '.mjs'];

/** Sources that came through a DOS disk end in .C. */
const kindOf = (path: string): string => extname(path).replace(/^\.[CH]$/, (ending) => ending.toLowerCase());

function filesAt(path: string): string[] {
  try {
    if (!statSync(path).isDirectory()) return [path];
    const names = readdirSync(path).filter((name) => kindOf(name) === '.c' && !name.startsWith('.'));
    if (names.length === 0) throw new Error('the folder has no .c file');
    return names.sort().map((name) => join(path, name));
  } catch (error) {
    throw new UserError(`cannot run ${path}: ${reasonOf(error)}.`);
  }
}

/** What the program sees as argv[0]. */
export function programName([first]: readonly string[]): string {
  return basename(resolve(first), extname(first));
}

export async function prepareSource({ paths, includeDirectories, defines, undefines }: CommandLine): Promise<Source> {
  if (paths.length === 0) throw usageError('run needs a program: .c files, a folder of them, or a .ts or .js file.');
  const files = [...new Set(paths.flatMap(filesAt).map((path) => resolve(path)))];
  if (files.length === 1 && SCRIPT_EXTENSIONS.includes(kindOf(files[0]))) return { entry: files[0] };
  // Headers are found through #include, but `sgi run *.[ch]` is a natural thing to type.
  const sources = files.filter((path) => kindOf(path) !== '.h');
  const stray = sources.length === 0 ? files[0] : sources.find((path) => kindOf(path) !== '.c');
  if (stray)
    throw usageError(
      `cannot run ${basename(stray)}: give .c files, or one .ts or .js file; arguments for the program go after "--".`,
    );

  const { CompileError, compile } = await import('@retro-sgi/cc');
  try {
    return { wasm: await compile({ sources, includeDirectories, defines, undefines }) };
  } catch (error) {
    const { path } = error as NodeJS.ErrnoException;
    if (path) throw new UserError(`cannot read ${path}: ${reasonOf(error)}.`);
    throw error instanceof CompileError ? new UserError(`the program does not compile.\n${error.message}`) : error;
  }
}
