import { statSync } from 'node:fs';
import { basename, extname, resolve } from 'node:path';
import type { CommandLine } from '../arguments.ts';
import { withCProgram } from '../c-program.ts';
import { reasonOf, UserError, usageError } from '../errors.ts';

/** A program that is ready for a worker: compiled C, or the entry of a JavaScript or TypeScript one. */
export type Source = { readonly wasm: Uint8Array<ArrayBuffer> } | { readonly entry: string };

const SCRIPT_EXTENSIONS = ['.ts', '.mts', '.js', '.mjs'];

/** What the program sees as argv[0]. */
export function programName({ paths: [first], target }: CommandLine): string {
  return target ?? basename(resolve(first), extname(first));
}

/** The one file that the command line names, if it is not C. */
export function scriptOf({ paths, command }: CommandLine): string | undefined {
  if (paths.length === 0)
    throw usageError(`${command} needs a program: .c files, a folder of them, or a .ts or .js file.`);
  const [path, ...others] = new Set(paths.map((each) => resolve(each)));
  if (others.length > 0 || !SCRIPT_EXTENSIONS.includes(extname(path))) return undefined;
  try {
    return statSync(path).isDirectory() ? undefined : path;
  } catch (error) {
    throw new UserError(`cannot ${command} ${paths[0]}: ${reasonOf(error)}.`);
  }
}

export async function prepareSource(line: CommandLine): Promise<Source> {
  const entry = scriptOf(line);
  return entry ? { entry } : { wasm: await withCProgram(line, (cc, options) => cc.compile(options)) };
}
