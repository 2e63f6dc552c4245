// Just enough of LLVM's text form to find functions and direct calls in what Clang emits.

/** Types as LLVM writes them: i8, i16, i32, i64, ptr, float, double or void. */
export interface Signature {
  readonly result: string;
  readonly parameters: readonly string[];
  readonly variadic: boolean;
}

export interface FunctionHeader extends Signature {
  readonly name: string;
  readonly isDefinition: boolean;
  readonly isLocal: boolean;
}

export interface CallSite {
  /** The name of the value that the call makes, if any. */
  readonly value: string | undefined;
  readonly result: string;
  readonly name: string;
  /** Each whole, as in `i32 signext %x`. */
  readonly args: readonly string[];
  readonly variadic: boolean;
}

const HEADER = /^(define|declare) ([^@]*?)(\S+) @([\w.$]+)\((.*)$/;
const CALL =
  /^ {2}(?:(%[\w.]+) = )?call (?:[a-z_]+(?:\([^)]*\))? |align \d+ )*?(void|ptr|float|double|fp128|i\d+) (\([^@]*\) )?@([\w.$]+)\((.*)$/;

/** Splits at the commas of a list, up to the bracket that closes it. */
function splitList(text: string): string[] {
  const items: string[] = [];
  let depth = 0;
  let start = 0;
  for (let index = 0; index < text.length && depth >= 0; index++) {
    if ('([{<'.includes(text[index])) depth++;
    else if (')]}>'.includes(text[index])) depth--;
    if (depth < 0 || (depth === 0 && text[index] === ',')) {
      items.push(text.slice(start, index).trim());
      start = index + 1;
    }
  }
  return items.filter(Boolean);
}

export const typeOf = (operand: string): string => operand.split(' ', 1)[0];

export function parseHeader(line: string): FunctionHeader | null {
  const match = HEADER.exec(line);
  if (!match) return null;
  const [, keyword, linkage, result, name, rest] = match;
  const types = splitList(rest).map(typeOf);
  return {
    name,
    result,
    parameters: types.filter((type) => type !== '...'),
    variadic: types.includes('...'),
    isDefinition: keyword === 'define' && !linkage.includes('available_externally'),
    isLocal: linkage.includes('internal'),
  };
}

export function parseCall(line: string): CallSite | null {
  const match = CALL.exec(line);
  return (
    match && {
      value: match[1],
      result: match[2],
      variadic: match[3] !== undefined,
      name: match[4],
      args: splitList(match[5]),
    }
  );
}

export function parameterList({ parameters, variadic }: Signature): string {
  return `(${[...parameters, ...(variadic ? ['...'] : [])].join(', ')})`;
}

/** Renames globals, and leaves string constants alone. */
export function renameGlobals(text: string, names: ReadonlyMap<string, string>): string {
  return text.replace(/"[^"]*"|@([\w.$]+)/g, (whole, name?: string) =>
    name && names.has(name) ? `@${names.get(name)}` : whole,
  );
}
