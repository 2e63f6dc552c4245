import { readdirSync, readFileSync } from 'node:fs';
import { HEADERS } from '../headers/index.ts';
import { cached, cacheKey, defaultCacheDirectory } from './cache.ts';
import { CompileError } from './error.ts';
import { link, type Module, undeclaredFloats } from './link.ts';
import { gatherFiles, restorePaths, SYSTEM_INCLUDES, virtualPath } from './sources.ts';
import type { Files } from './toolchain.ts';
import { translate } from './translate.ts';

const FLOATS_HEADER = '/floats.h';

export interface CompileOptions {
  /** The paths of the C files. */
  readonly sources: readonly string[];
  /** As for `cc -I`. */
  readonly includeDirectories?: readonly string[];
  /** `NAME` or `NAME=VALUE`, as for `cc -D`. */
  readonly defines?: readonly string[];
  /** As for `cc -U`. */
  readonly undefines?: readonly string[];
  /** Where compiled programs are kept, or null for nowhere. The default is SGI_CACHE, or else the user's cache folder. */
  readonly cacheDirectory?: string | null;
}

/** This package's own code and its compiler's version: a change to either outdates the cache. */
function toolchainFingerprint(): Uint8Array[] {
  const folders = ['./', '../runtime/', '../gutil/', '../audio/'].map((folder) => new URL(folder, import.meta.url));
  const code = folders.flatMap((folder) =>
    readdirSync(folder)
      .sort()
      .map((name) => readFileSync(new URL(name, folder))),
  );
  return [...code, readFileSync(new URL('../../package.json', import.meta.url))];
}

/** A module that does declare one of them as an int stays as it is. */
async function withFloatsDeclared(module: Module, names: string[], files: Files, flags: string[]): Promise<Module> {
  const declarations = names.map((name) => `float ${name}();\n`).join('');
  const text = await translate(module.source, new Map([...files, [FLOATS_HEADER, declarations]]), [
    ...flags,
    '-include',
    FLOATS_HEADER,
  ]).catch(() => module.text);
  return { ...module, text };
}

/**
 * Compiles and links K&R or ANSI C to a WebAssembly module for `cProgram`.
 *
 * @example const wasm = await compile({ sources: ['hello.c'], defines: ['SIZE=400'] });
 */
export async function compile(options: CompileOptions): Promise<Uint8Array<ArrayBuffer>> {
  const { sources, defines = [], undefines = [], cacheDirectory = defaultCacheDirectory() } = options;
  const directories = (options.includeDirectories ?? []).filter((directory) => !SYSTEM_INCLUDES.test(directory));
  const gathered = gatherFiles(sources, directories);
  const files = new Map([...gathered].map(([path, bytes]) => [virtualPath(path), bytes]));
  const flags = [
    ...directories.map((directory) => `-I${virtualPath(directory)}`),
    ...defines.map((define) => `-D${define}`),
    ...undefines.map((name) => `-U${name}`),
  ];

  const build = async (): Promise<Uint8Array<ArrayBuffer>> => {
    try {
      const modules: Module[] = [];
      for (const source of sources.map(virtualPath))
        modules.push({ source, text: await translate(source, files, flags) });
      for (const [index, names] of undeclaredFloats(modules).entries()) {
        if (names.length > 0) modules[index] = await withFloatsDeclared(modules[index], names, files, flags);
      }
      return await link(modules);
    } catch (error) {
      throw error instanceof CompileError ? new CompileError(restorePaths(error.message, gathered.keys())) : error;
    }
  };
  if (cacheDirectory === null) return build();
  const inputs = [
    JSON.stringify([sources.map(virtualPath), flags]),
    ...[...files].flat(),
    ...Object.values(HEADERS),
    ...toolchainFingerprint(),
  ];
  return cached(cacheDirectory, cacheKey(inputs), build);
}
