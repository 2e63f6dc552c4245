// Just enough of LLVM's text form to find functions and calls in what Clang emits.

/** Types as LLVM writes them: i32, i64, ptr, float, double or void; or i8 or i16, followed by how it is extended. */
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
  /** `@name`, or `%pointer` for a call through one. */
  readonly callee: string;
  /** Each whole, as in `i32 signext %x`. */
  readonly args: readonly string[];
  /** The types of the fixed parameters, in a call with variable arguments. */
  readonly fixed: readonly string[] | undefined;
}

const HEADER = /^(define|declare) ([^@]*?)(\S+) @([\w.$]+)\((.*)$/;
const CALL =
  /^ {2}(?:(%[\w.]+) = )?call ((?:[a-z_]+(?:\([^)]*\))? |align \d+ )*?)(void|ptr|float|double|fp128|i\d+) (?:\(([^@%]*)\) )?([@%][\w.$]+)\((.*)$/;

/** Splits at the commas of a list, up to the bracket that closes it. */
export function splitList(text: string): string[] {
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

/** A narrow type with its extension, if the attributes give one. */
function extended(type: string, attributes: string): string {
  const extension = /^i(1|8|16)$/.test(type) && /\b(sign|zero)ext\b/.exec(attributes)?.[0];
  return extension ? `${type} ${extension}` : type;
}

export const extendedTypeOf = (operand: string): string => extended(typeOf(operand), operand);

/** As a result's type is written: with the extension first. */
export const asResult = (type: string): string => type.split(' ').reverse().join(' ');

export function parseHeader(line: string): FunctionHeader | null {
  const match = HEADER.exec(line);
  if (!match) return null;
  const [, keyword, linkage, result, name, rest] = match;
  const types = splitList(rest).map(extendedTypeOf);
  return {
    name,
    result: extended(result, linkage),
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
      result: extended(match[3], match[2]),
      fixed: match[4] === undefined ? undefined : splitList(match[4]).slice(0, -1),
      callee: match[5],
      args: splitList(match[6]),
    }
  );
}

export function parameterList({ parameters, variadic }: Signature): string {
  return `(${[...parameters, ...(variadic ? ['...'] : [])].join(', ')})`;
}

/** The call as a helper would make it, whose parameters are the arguments. */
export function withOwnArguments(call: CallSite): CallSite {
  const passing = /^\S+(?: (?:(?:byval|sret)\(.*?\)|align \d+|signext|zeroext|dead_on_unwind|writable))*/;
  return { ...call, args: call.args.map((arg, index) => `${passing.exec(arg)?.[0]} %argument${index}`) };
}

export const viaHelper = (helper: string, { value, result }: CallSite, args: readonly string[]): string =>
  `  ${value ? `${value} = ` : ''}call ${asResult(result)} @${helper}(${args.join(', ')})`;

export const declaration = (name: string, signature: Signature): string =>
  `declare ${asResult(signature.result)} @${name}${parameterList(signature)}`;

export const headersOf = (lines: readonly string[]): FunctionHeader[] =>
  lines.flatMap((line) => parseHeader(line) ?? []);

/** Renaming can leave a name declared twice, or both declared and defined. */
export function withoutRepeats(lines: readonly string[]): string[] {
  const nameOf = (line: string): string | undefined => /^(?:(?:define|declare) [^@]*)?@([\w.$]+)/.exec(line)?.[1];
  const isDeclaration = (line: string): boolean => /^(declare |@\S+ = external )/.test(line);
  const seen = new Set(lines.filter((line) => !isDeclaration(line)).map(nameOf));
  return lines.filter((line) => !isDeclaration(line) || seen.size < seen.add(nameOf(line)).size);
}

/** Renames globals, and leaves string constants alone. */
export function renameGlobals(lines: readonly string[], rename: (name: string) => string | undefined): string[] {
  const renamed = lines.map((line) =>
    line.replace(/"[^"]*"|@([\w.$]+)/g, (whole, name?: string) => (name ? `@${rename(name) ?? name}` : whole)),
  );
  return withoutRepeats(renamed);
}
