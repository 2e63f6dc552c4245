// Scripts, words and substitutions.
import { type Place, TclError } from './errors.ts';
import { closingBrace, readEscape } from './lists.ts';

export type Piece =
  string | { readonly variable: string; readonly index?: readonly Piece[] } | { readonly script: Script };

export interface Word {
  readonly pieces: readonly Piece[];
  readonly place: Place;
  /** What stood between its braces, with every line end. */
  readonly source?: string;
  /** It began with {*}. */
  readonly expands: boolean;
}

/** A script that cannot be read to its end runs up to there, as in tclsh. */
export type Script = readonly (readonly Word[] | TclError)[];

const BLANKS = /(?:[ \t\v\f\r]|\\\n)*/y;
const BETWEEN_COMMANDS = /(?:[\s;]|\\\n|#(?:\\[\s\S]|[^\n])*)*/y;
const VARIABLE_NAME = /(?:\w|::+)*/y;

export class Parser {
  readonly text: string;
  at = 0;
  private readonly file: string;
  private line: number;
  private counted = 0;

  constructor(text: string, { file, line }: Place) {
    this.text = text;
    this.file = file;
    this.line = line;
  }

  get place(): Place {
    for (; this.counted < this.at; this.counted++) if (this.text[this.counted] === '\n') this.line++;
    return { file: this.file, line: this.line };
  }

  /** Moves past what a sticky pattern matches here, and returns that. */
  take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0] ?? '';
    this.at += found.length;
    return found;
  }

  script(): Script {
    const commands: Script[number][] = [];
    try {
      this.readCommands(commands, false);
    } catch (error) {
      if (!(error instanceof TclError)) throw error;
      commands.push(error);
    }
    return commands;
  }

  private readCommands(commands: Script[number][], isNested: boolean): void {
    const endsWord = (): boolean =>
      this.at >= this.text.length ||
      /^([\s;]|\\\n)/.test(this.text.substr(this.at, 2)) ||
      (isNested && this.text[this.at] === ']');
    for (this.take(BETWEEN_COMMANDS); !endsWord(); this.take(BETWEEN_COMMANDS)) {
      const words: Word[] = [];
      for (; !endsWord(); this.take(BLANKS)) words.push(this.word(endsWord));
      commands.push(words);
    }
  }

  private word(endsWord: () => boolean): Word {
    const { place } = this;
    const expands = this.take(/\{\*\}(?=[^\s;])/y) !== '';
    const opener = this.text[this.at];
    if (opener !== '{' && opener !== '"') return { pieces: this.pieces(endsWord), place, expands };
    const source = opener === '{' ? this.braced() : undefined;
    const pieces =
      source === undefined
        ? this.quoted()
        : [source.replace(/\\(?:\n[ \t]*|([\s\S]))/g, (whole, other) => (other ? whole : ' '))];
    if (!endsWord())
      throw new TclError(`extra characters after close-${opener === '{' ? 'brace' : 'quote'}`, this.place);
    return { pieces, place, source, expands };
  }

  braced(): string {
    const [start, end] = [this.at, closingBrace(this.text, this.at)];
    if (end < 0) throw new TclError('missing close-brace', this.place);
    this.at = end + 1;
    return this.text.slice(start + 1, end);
  }

  quoted(): Piece[] {
    return this.upTo('"');
  }

  /** The pieces between the character here and the one that closes it. */
  private upTo(closer: string): Piece[] {
    const { place } = this;
    this.at++;
    const pieces = this.pieces(() => this.text[this.at] === closer);
    if (this.text[this.at++] !== closer) throw new TclError(`missing ${closer}`, place);
    return pieces;
  }

  pieces(isEnd: () => boolean): Piece[] {
    const pieces: Piece[] = [];
    while (this.at < this.text.length && !isEnd()) {
      const [piece, last] = [this.piece(), pieces.at(-1)];
      if (typeof piece === 'string' && typeof last === 'string') pieces[pieces.length - 1] = last + piece;
      else pieces.push(piece);
    }
    return pieces;
  }

  /** One character, or one substitution. */
  piece(): Piece {
    const { text, place } = this;
    const [character, length] = text[this.at] === '\\' ? readEscape(text, this.at) : [text[this.at], 1];
    const first = text[this.at];
    this.at += length;
    if (first === '[') {
      const script: Script[number][] = [];
      this.readCommands(script, true);
      if (text[this.at++] !== ']') throw new TclError('missing close-bracket', place);
      return { script };
    }
    if (first !== '$') return character;
    const inBraces = this.take(/\{[^}]*\}/y);
    if (inBraces) return { variable: inBraces.slice(1, -1) };
    const variable = this.take(VARIABLE_NAME);
    return variable === '' ? '$' : { variable, index: text[this.at] === '(' ? this.upTo(')') : undefined };
  }
}
