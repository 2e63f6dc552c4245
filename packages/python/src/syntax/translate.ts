// Old Python, as Python that Skulpt takes. What Skulpt lacks becomes a call of a helper, whose name starts with _sgi_.
import {
  findOutside,
  nesting,
  parseStatements,
  SourceError,
  type Statement,
  splitOutside,
  stringValue,
  type Token,
} from './tokens.ts';

/** Where a line of the translation came from. */
export interface Origin {
  readonly line: number;
  readonly scope: string;
}

export interface Translation {
  readonly text: string;
  readonly origins: readonly Origin[];
}

export const KEYWORDS = new Set(
  `and as assert break class continue def del elif else except exec finally for from global if import in is lambda not or pass
  print raise return try while with yield None True False`.split(/\s+/),
);
/** These became keywords later. */
const LATE_KEYWORDS = ['as', 'assert', 'with', 'yield', 'True', 'False', 'nonlocal', 'async', 'await', 'debugger'];
/** These look at the variables of their caller. */
const SCOPED = new Set(['eval', 'execfile', 'globals', 'locals', 'vars', 'dir', 'input']);

type Tokens = readonly Token[];

const quoted = (value: string): string =>
  `'${value.replace(/[^ -&(-[\]-~]/g, (letter) => `\\x${letter.charCodeAt(0).toString(16).padStart(2, '0')}`)}'`;
const endsOperand = (token: Token | undefined): boolean =>
  token !== undefined &&
  (token.kind === 'operator' ? nesting(token) < 0 : !KEYWORDS.has(token.text) || /^[A-Z]/.test(token.text));

/** The late keywords that a file uses as names of its own. */
function ownKeywords(statements: readonly Statement[]): Set<string> {
  function isName({ text }: Token, at: number, tokens: Tokens): boolean {
    const [before, after] = [tokens[at - 1]?.text ?? '', tokens[at + 1]?.text ?? ''];
    if (after === '=' || before === 'def' || before === '.') return true;
    if (text === 'True' || text === 'False') return after === ',' && findOutside(tokens, '=') > at;
    return text !== 'yield' && /^[.,)]$/.test(after);
  }
  const found = statements.flatMap(({ tokens }) =>
    tokens.filter((token, at) => LATE_KEYWORDS.includes(token.text) && isName(token, at, tokens)),
  );
  return new Set(found.map(({ text }) => text));
}

class Translator {
  private readonly statements: readonly Statement[];
  private readonly renamed: ReadonlySet<string>;
  private readonly printsByFunction: boolean;
  /** The places of the def and class statements round the present one. */
  private scopes: number[] = [];

  constructor(source: string) {
    this.statements = parseStatements(source);
    this.renamed = ownKeywords(this.statements);
    this.printsByFunction = this.statements.some(
      ({ tokens }) => tokens[1]?.text === '__future__' && tokens.some(({ text }) => text === 'print_function'),
    );
  }

  /** The caller's globals, by way of a function that it makes, and a way to read each name that may be a local. */
  private scope(): string {
    const start = this.scopes.at(-1);
    if (start === undefined) return 'lambda: 0, None';
    const end = this.statements.findIndex(({ depth }, at) => at > start && depth <= this.statements[start].depth);
    const names = this.statements
      .slice(start, end < 0 ? undefined : end)
      .flatMap(({ tokens }) =>
        tokens.filter(
          ({ kind, text }, at) =>
            kind === 'name' && !KEYWORDS.has(text) && !this.renamed.has(text) && tokens[at - 1]?.text !== '.',
        ),
      );
    return `lambda: 0, [${[...new Set(names.map(({ text }) => text))].map((name) => `('${name}', lambda: ${name})`).join(', ')}]`;
  }

  private expression(tokens: Tokens): string {
    const open: string[] = [];
    let hasClosedQuote = false;
    const words = tokens.map((token, at) => {
      const { kind, text } = token;
      const followsOperand = hasClosedQuote || endsOperand(tokens[at - 1]);
      hasClosedQuote = text === '`' && open.at(-1) === '`' && followsOperand;
      if (text === '`' && !hasClosedQuote) return open.push(text) && '_sgi_repr((';
      // A function takes one tuple in place of its several arguments, so a lambda's need no brackets.
      const isParameters = text === '(' && tokens[at - 1]?.text === 'lambda';
      if (nesting(token) > 0) open.push(isParameters ? 'lambda' : text);
      const closed = nesting(token) < 0 || hasClosedQuote ? open.pop() : undefined;
      if (isParameters || closed === 'lambda') return '';
      if (hasClosedQuote) return '))';
      if (kind === 'string') return quoted(stringValue(text));
      if (
        kind === 'name' &&
        SCOPED.has(text) &&
        tokens[at + 1]?.text === '(' &&
        !/^(\.|def|class)$/.test(tokens[at - 1]?.text ?? '')
      )
        return `_sgi_scoped(${text}, ${this.scope()})`;
      return text === '<>' ? '!=' : this.renamed.has(text) ? `${text}_` : text;
    });
    return words.join(' ');
  }

  private list(tokens: Tokens): string[] {
    return splitOutside(tokens, ',').map((part) => this.expression(part));
  }

  private print(tokens: Tokens): string[] {
    const items = this.list(tokens[0]?.text === '>>' ? tokens.slice(1) : tokens);
    const file = tokens[0]?.text === '>>' ? items.shift() : 'None';
    const staysOnLine = tokens.at(-1)?.text === ',';
    if (staysOnLine || tokens.length === 0) items.pop();
    return [
      ...items.map((item) => `_sgi_print(${file}, (${item || ','}))`),
      ...(staysOnLine ? [] : [`_sgi_print(${file})`]),
    ];
  }

  /** A parameter may be a tuple of names. */
  private definition(tokens: Tokens): string[] {
    if (tokens[2]?.text !== '(' || tokens.at(-1)?.text !== ')') return [this.expression(tokens)];
    const unpackings: string[] = [];
    const parameters = splitOutside(tokens.slice(3, -1), ',').map((parameter, index) => {
      if (parameter[0]?.text !== '(') return this.expression(parameter);
      const [pattern, ...usual] = splitOutside(parameter, '=').map((part) => this.expression(part));
      unpackings.push(`${pattern} = _sgi_tuple${index}`);
      return [`_sgi_tuple${index}`, ...usual].join(' = ');
    });
    return [`${this.expression(tokens.slice(0, 2))}(${parameters.join(', ')})`, ...unpackings];
  }

  /** After a header come the statements that start its block. */
  private lines({ tokens, opensBlock }: Statement): string[] {
    const rest = tokens.slice(1);
    const keyword = tokens[0].text;
    if (keyword === 'print' && !this.printsByFunction) return this.print(rest);
    if (keyword === 'raise' && rest.length > 0) return [`raise _sgi_raised(${this.expression(rest)})`];
    if (keyword === 'def' && opensBlock) return this.definition(tokens);
    if (keyword === 'exec') {
      const at = findOutside(rest, 'in');
      const parts = at < 0 ? [rest] : [rest.slice(0, at), rest.slice(at + 1)];
      return [`_sgi_scoped(_sgi_exec, ${this.scope()})(${parts.map((part) => this.expression(part)).join(', ')})`];
    }
    if (keyword !== 'except') return [this.expression(tokens)];
    const at = findOutside(rest, ',', 'as');
    const header = `except _sgi_handler(${this.expression(at < 0 ? rest : rest.slice(0, at))})`;
    return at < 0 ? [header] : [header, `${this.expression(rest.slice(at + 1))} = _sgi_caught()`];
  }

  translate(): Translation {
    const rows: string[] = [];
    const origins: Origin[] = [];
    for (const [index, statement] of this.statements.entries()) {
      const { tokens, depth, opensBlock } = statement;
      this.scopes = this.scopes.filter((start) => this.statements[start].depth < depth);
      const scope = this.statements[this.scopes.at(-1) ?? -1]?.tokens[1]?.text ?? '?';
      for (const [at, line] of this.lines(statement).entries()) {
        const isHeader = opensBlock && at === 0;
        rows.push(' '.repeat(depth + Number(opensBlock && !isHeader)) + line.trim() + (isHeader ? ':' : ''));
        origins.push({ line: tokens[0].line, scope });
      }
      if (opensBlock && /^(def|class)$/.test(tokens[0].text)) this.scopes.push(index);
    }
    return { text: `${rows.join('\n')}\n`, origins };
  }
}

export function translate(source: string): Translation {
  try {
    return new Translator(source).translate();
  } catch (error) {
    throw error instanceof RangeError ? new SourceError('the source is too large or too deeply nested', 1) : error;
  }
}
