// The compiler sees only the files that it is given, so the headers that a program needs are gathered first.
import { readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, parse, relative, resolve, sep } from 'node:path';
import { decodeText } from '@retro-sgi/desktop';
import { CompileError } from './error.ts';

const MAX_FILE_BYTES = 64 * 2 ** 20;
const VIRTUAL_ROOT = '/src/';
/** A header named by an #include, or by a #define that an #include may use. */
const HEADER_NAME = /^([ \t]*#[ \t]*(?:include|define[ \t]+\w+)[ \t]*)[<"]([^>"\r\n]+)[>"]/gm;
const BYTE_ORDER_MARK = '\xef\xbb\xbf';
const DOS_END_OF_FILE = '\x1a';

/** Sources and Makefiles name the IRIX headers by this folder. On this machine it holds another system's. */
export const SYSTEM_INCLUDES = /^\/usr\/include(\/|$)/;

/** Where a file of this machine appears to the compiler. */
export function virtualPath(path: string): string {
  const absolute = resolve(path);
  return VIRTUAL_ROOT + absolute.slice(parse(absolute).root.length).split(sep).join('/');
}

/** Puts the paths in the compiler's messages back as the user would write them. */
export function restorePaths(message: string, paths: Iterable<string>): string {
  const shown = (path: string): string => (relative('.', path).startsWith('..') ? path : relative('.', path));
  return [...paths].reduce((text, path) => text.replaceAll(virtualPath(path), () => shown(path)), message);
}

/** A character for each byte: Clang reads any 8-bit text, and string constants must keep their bytes. */
function readSource(path: string): string {
  if (statSync(path).size > MAX_FILE_BYTES)
    throw new CompileError(`${path}: a source file may have at most ${MAX_FILE_BYTES >> 20} MB.`);
  const bytes = readFileSync(path);
  const isUtf16 = bytes.subarray(0, 4).includes(0);
  const text = (isUtf16 ? Buffer.from(decodeText(bytes)) : bytes).toString('latin1');
  return text.slice(
    text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0,
    text.endsWith(DOS_END_OF_FILE) ? -1 : undefined,
  );
}

/** Reads the sources and every file that they may include, by absolute path. */
export function gatherFiles(
  sources: readonly string[],
  includeDirectories: readonly string[],
): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  const visit = (path: string): void => {
    if (files.has(path)) return;
    // Claimed before it is read, since headers include each other.
    files.set(path, new Uint8Array(0));
    const text = readSource(path).replace(HEADER_NAME, (whole, directive: string, name: string) => {
      if (directive.includes('include') && SYSTEM_INCLUDES.test(name))
        return `${directive}<${name.replace(SYSTEM_INCLUDES, '')}>`;
      const candidates = [dirname(path), ...includeDirectories].map((directory) => resolve(directory, name));
      const found = directive.includes('include') || name.endsWith('.h') ? candidates.filter(isFile) : [];
      found.forEach(visit);
      // The compiler's file system knows neither `..` nor this machine's root.
      const needsPath = found.length > 0 && directive.includes('include') && (name.includes('..') || isAbsolute(name));
      return needsPath ? `${directive}"${Buffer.from(virtualPath(found[0])).toString('latin1')}"` : whole;
    });
    files.set(path, Buffer.from(text, 'latin1'));
  };
  for (const source of sources) visit(resolve(source));
  return files;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
