// What a program imports, without running it. This does not load the interpreter.
import { normalised, parseStatements, SourceError, type Statement, splitOutside } from './tokens.ts';

export interface Import {
  readonly module: string;
  readonly line: number;
  /** For `from`: the names, or `*`. */
  readonly names?: readonly string[];
  /** Whether it stands in a `try`, and so may be allowed to fail. */
  readonly isTried: boolean;
}

export function importsIn(statements: readonly Statement[]): Import[] {
  const headers: string[] = [];
  return statements.flatMap(({ tokens, depth }): Import[] => {
    const [{ text: keyword, line }] = tokens;
    headers.splice(depth, headers.length, keyword);
    const split =
      keyword === 'from' ? tokens.findIndex(({ text }) => text === 'import') : keyword === 'import' ? 0 : -1;
    if (split < 0) return [];
    const listed = splitOutside(
      tokens.slice(split + 1).filter(({ text }) => text !== '(' && text !== ')'),
      ',',
    );
    const names = listed
      .map((part) =>
        part
          .map(({ text }) => text)
          .join(' ')
          .split(' as ')[0]
          .replaceAll(' ', ''),
      )
      .filter(Boolean);
    const isTried = headers.includes('try');
    const from = tokens
      .slice(1, split)
      .map(({ text }) => text)
      .join('');
    return split > 0 ? [{ module: from, line, names, isTried }] : names.map((module) => ({ module, line, isTried }));
  });
}

/** A program for `runPython`. Its sources have a character for each byte. */
export interface PythonProgram {
  /** The folder of its files as messages name it, ending in a separator, or ''. */
  readonly folder: string;
  /** The name of the file to run. */
  readonly main: string;
  /** By their paths in that folder. */
  readonly sources: Readonly<Record<string, string>>;
}

/** The files that may hold a module, from the folder of the program. */
export const filesOfModule = (module: string): string[] => [
  `${module.replaceAll('.', '/')}.py`,
  `${module.replaceAll('.', '/')}/__init__.py`,
];

/**
 * Reads a file, and the files beside it that it imports. `read` gives nothing for a file that is not there.
 *
 * @example runPython(system, { folder: '', main: 'demo.py', sources: gatherSources('demo.py', read) });
 */
export function gatherSources(main: string, read: (path: string) => string | undefined): Record<string, string> {
  const sources = new Map<string, string>();
  const wanted = new Set([main]);
  for (const path of wanted) {
    const source = read(path);
    if (source === undefined) continue;
    sources.set(path, source);
    try {
      for (const { module, names = [] } of importsIn(parseStatements(normalised(source)))) {
        const parts = module.split('.');
        const modules = [
          ...parts.map((_, at) => parts.slice(0, at + 1).join('.')),
          ...names.map((name) => `${module}.${name}`),
        ];
        for (const file of modules.filter((name) => /^\w+(\.\w+)*$/.test(name)).flatMap(filesOfModule))
          wanted.add(file).add(path.replace(/[^/]*$/, file));
      }
    } catch (error) {
      // Running it will report that, with its place.
      if (!(error instanceof SourceError)) throw error;
    }
  }
  return Object.fromEntries(sources);
}
