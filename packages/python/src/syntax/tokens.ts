// Source text as statements. The text has a character for each byte.

export interface Token {
  readonly kind: 'name' | 'number' | 'string' | 'operator';
  readonly text: string;
  readonly line: number;
}

/** A simple statement, or the header of a compound one, without its colon. */
export interface Statement {
  readonly tokens: readonly Token[];
  readonly depth: number;
  readonly opensBlock: boolean;
}

export class SourceError extends Error {
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}

const TAB = 8;
const TOKEN =
  /(?<skip>[ \t\f]+|\\\n|#[^\n]*)|(?<end>\n)|(?<string>[ub]?r?(?:'''(?:\\[\s\S]|[^\\])*?'''|"""(?:\\[\s\S]|[^\\])*?"""|'(?!'')(?:\\[\s\S]|[^\\'\n])*'|"(?!"")(?:\\[\s\S]|[^\\"\n])*"))|(?<number>0x[\da-f]+l?|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?[lj]?)|(?<name>[a-z_]\w*)|(?<operator>(?:\*\*|\/\/|<<|>>|[-+*/%&|^<=>])=|<>|!=|\*\*|\/\/|<<|>>|[-+*/%&|^~<=>()[\]{},:;.`@])/iy;
const COMPOUND = /^(if|elif|else|while|for|try|except|finally|def|class|with)$/;
const ESCAPES: Record<string, string> = {
  '\n': '',
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\\': '\\',
  "'": "'",
  '"': '"',
};

export const nesting = ({ text }: Token): number => Number(/^[([{]$/.test(text)) - Number(/^[)\]}]$/.test(text));

/** The place of the first token with one of these texts that is not in brackets or in a lambda's parameters, or -1. */
export function findOutside(tokens: readonly Token[], ...texts: string[]): number {
  let [depth, lambdas, isQuoted] = [0, 0, false];
  return tokens.findIndex((token) => {
    const isOutside = depth === 0 && lambdas === 0 && !isQuoted;
    depth += nesting(token);
    if (depth === 0 && token.text === '`') isQuoted = !isQuoted;
    if (depth === 0) lambdas = Math.max(0, lambdas + Number(token.text === 'lambda') - Number(token.text === ':'));
    return isOutside && texts.includes(token.text);
  });
}

export function splitOutside(tokens: readonly Token[], text: string): (readonly Token[])[] {
  const parts: (readonly Token[])[] = [];
  let rest = tokens;
  for (let at = findOutside(rest, text); at >= 0; at = findOutside(rest, text)) {
    parts.push(rest.slice(0, at));
    rest = rest.slice(at + 1);
  }
  return [...parts, rest];
}

/** What a string literal stands for. */
export function stringValue(literal: string): string {
  const [, prefix, , body] = /^(\w*)('''|"""|'|")([\s\S]*)\2$/.exec(literal) as RegExpExecArray;
  if (/r/i.test(prefix)) return body;
  return body.replace(
    /\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|([\s\S]))/g,
    (whole, octal?: string, hexadecimal?: string, other = '') =>
      octal || hexadecimal
        ? String.fromCharCode(Number.parseInt(octal ?? hexadecimal ?? '', octal ? 8 : 16) & 255)
        : (ESCAPES[other] ?? whole),
  );
}

function* logicalLines(source: string): Generator<{ tokens: Token[]; column: number }> {
  const text = `${source}\n`;
  const open: Token[] = [];
  let tokens: Token[] = [];
  let [line, column] = [1, 0];
  for (let at = 0; at < text.length; ) {
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(text);
    if (!match) throw new SourceError(/['"]/.test(text[at]) ? 'the string is not closed' : 'invalid token', line);
    const { skip, end, string, number, name } = match.groups as Record<string, string | undefined>;
    at += match[0].length;
    if (skip && tokens.length === 0) {
      for (const space of /^\s*/.exec(skip)?.[0] ?? '')
        column = space === '\f' ? 0 : space === '\t' ? TAB * (Math.floor(column / TAB) + 1) : column + 1;
    } else if (end && open.length === 0) {
      if (tokens.length > 0) yield { tokens, column };
      [tokens, column] = [[], 0];
    } else if (!skip && !end) {
      const token: Token = {
        kind: string ? 'string' : number ? 'number' : name ? 'name' : 'operator',
        text: match[0],
        line,
      };
      tokens.push(token);
      if (nesting(token) > 0) open.push(token);
      if (nesting(token) < 0 && !open.pop()) throw new SourceError(`unmatched "${token.text}"`, line);
    }
    line += match[0].split('\n').length - 1;
  }
  if (open.length > 0) throw new SourceError(`"${open[0].text}" is never closed`, open[0].line);
}

export function parseStatements(source: string): Statement[] {
  const statements: Statement[] = [];
  const columns = [0];
  for (const { tokens, column } of logicalLines(source)) {
    const mustIndent = statements.at(-1)?.opensBlock ?? false;
    const indents = column > columns[columns.length - 1];
    if (indents !== mustIndent)
      throw new SourceError(indents ? 'unexpected indent' : 'expected an indented block', tokens[0].line);
    if (indents) columns.push(column);
    if (!columns.includes(column)) throw new SourceError('inconsistent dedent', tokens[0].line);
    columns.length = columns.indexOf(column) + 1;

    const depth = columns.length - 1;
    const colon = COMPOUND.test(tokens[0].text) ? findOutside(tokens, ':') : -1;
    if (colon >= 0) statements.push({ tokens: tokens.slice(0, colon), depth, opensBlock: true });
    for (const simple of splitOutside(tokens.slice(colon + 1), ';')) {
      if (simple.length > 0) statements.push({ tokens: simple, depth: depth + Number(colon >= 0), opensBlock: false });
    }
  }
  const last = statements.at(-1);
  if (last?.opensBlock) throw new SourceError('expected an indented block', last.tokens[0].line);
  return statements;
}

/** With one kind of line end, and without the marks that editors put at either end of a file. */
export const normalised = (source: string): string =>
  source
    .replace(/^\xef\xbb\xbf/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/\cZ\s*$/, '');
