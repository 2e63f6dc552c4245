import { statSync } from 'node:fs';
import { basename, extname, resolve } from 'node:path';
import { decodeText } from '@retro-sgi/desktop';
import type { CommandLine } from '../arguments.ts';
import { withCProgram } from '../c-program.ts';
import { reasonOf, UserError, usageError } from '../errors.ts';
import { readInput } from '../user-files.ts';

/** A program for an interpreter. */
export interface Script {
  readonly language: 'tcl';
  /** As messages name it. */
  readonly file: string;
  readonly text: string;
}

/** A program that is ready for a worker: compiled C, the entry of a JavaScript or TypeScript one, or a script. */
export type Source = { readonly wasm: Uint8Array<ArrayBuffer> } | { readonly entry: string } | Script;

const SCRIPT_EXTENSIONS = ['.ts', '.mts', '.js', '.mjs', '.tcl'];
const MAX_SCRIPT_BYTES = 64 * 2 ** 20;

function readScript(path: string): string {
  return readInput(path, (bytes) => {
    if (bytes.length > MAX_SCRIPT_BYTES) throw new Error(`a script may have at most ${MAX_SCRIPT_BYTES >> 20} MB`);
    return decodeText(bytes);
  });
}

/** What the program sees as argv[0]. */
export function programName({ paths: [first], target }: CommandLine): string {
  return target ?? basename(resolve(first), extname(first));
}

/** The one file that the command line names, if it is not C. */
export function scriptOf({ paths, command }: CommandLine): string | undefined {
  if (paths.length === 0)
    throw usageError(`${command} needs a program: .c files, a folder of them, or a .ts, .js, .py or .tcl file.`);
  const [path, ...others] = new Set(paths.map((each) => resolve(each)));
  if (others.length > 0 || !SCRIPT_EXTENSIONS.includes(extname(path).toLowerCase())) return undefined;
  try {
    return statSync(path).isDirectory() ? undefined : path;
  } catch (error) {
    throw new UserError(`cannot ${command} ${paths[0]}: ${reasonOf(error)}.`);
  }
}

export async function prepareSource(line: CommandLine): Promise<Source> {
  const entry = scriptOf(line);
  if (entry && /\.tcl$/i.test(entry))
    return {
      language: 'tcl',
      file: line.command === 'build' ? basename(entry) : line.paths[0],
      text: readScript(entry),
    };
  return entry ? { entry } : { wasm: await withCProgram(line, (cc, options) => cc.compile(options)) };
}
