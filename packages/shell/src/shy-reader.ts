// Reads .shy files as people save them.
import { decodeText } from '@retro-sgi/gutil/text';
import { ShellError } from './error.ts';
import {
  FORMAT_NAMES,
  type Format,
  MODES,
  type Mode,
  makeShell,
  PARAMETERS,
  type Parameter,
  type Shell,
} from './parameters.ts';

export interface Reading {
  readonly shell: Shell;
  readonly warnings: readonly { readonly line: number; readonly message: string }[];
  /** True for a file that has a generating curve and no other number. It is meant to be loaded over a shell. */
  readonly isCurveOnly: boolean;
}

type Keyword = Parameter | 'GCx' | 'GCy';

const KEYWORDS: readonly Keyword[] = [...PARAMETERS, 'GCx', 'GCy'];
const FLAGS = new Map<string, { mode?: Mode; format?: Format }>([
  ...MODES.map((mode) => [mode, { mode }] as const),
  ...FORMAT_NAMES.map((format) => [format, { format }] as const),
  ['NEWNOD', { mode: 'NODULE' }],
  ['POV', { format: 'BEZ' }],
  ['DXC', { format: 'DXF' }],
  ['DXP', { format: 'DXF' }],
]);
const MAX_LENGTH = 2 ** 24;
/** A longer line is prose, and is not worth searching. */
const SEARCHED_LENGTH = 2000;
/** The number must end cleanly: "1.2.3", "1 200", "1/2" and "8O" are mistakes. */
const NUMBER =
  /^\s*(0x[\da-f]+|[-+]?\s?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?)(?:deg(?:rees)?)?(?![\w']|[.,]\d|\s*[/*]?\s*\d)/i;
const TRAILING_COMMENT = /#|\/\/|\/\*|;/;
const NAME_AND_COLON = /(?<![\p{L}\d_'-])([a-z]\w*)\s*:/giu;

const keywordLike = (word: string): Keyword | undefined =>
  KEYWORDS.find((name) => name === word) ?? KEYWORDS.find((name) => name.toLowerCase() === word.toLowerCase());

class Reader {
  readonly settings: { -readonly [Name in keyof Shell]?: Shell[Name] } = {};
  readonly curve = { GCx: [] as number[], GCy: [] as number[] };
  readonly comments: string[] = [];
  readonly warnings: { line: number; message: string }[] = [];
  lastCurveLine = 0;
  private line = 0;

  private warn(message: string): void {
    this.warnings.push({ line: this.line, message });
  }

  read(text: string): void {
    this.line++;
    const whole = text.trim();
    const [content] = whole
      .slice(0, SEARCHED_LENGTH)
      .normalize('NFKC')
      .replace(/[\u2212\u2013]/g, '-')
      .split(TRAILING_COMMENT);
    const hasKeyword = this.readNumbers(content.trim()) || this.readFlag(content.trim());
    const commentStart = hasKeyword ? whole.search(TRAILING_COMMENT) : 0;
    if (whole !== '' && commentStart >= 0) this.comments.push(whole.slice(commentStart).replace(/^# ?/, ''));
  }

  private readNumbers(content: string): boolean {
    const bare = /^([a-z]\w*)(?:\s*=|\s)\s*([-+.,\d][\d.,e+-]*)$/i.exec(content);
    if (bare && keywordLike(bare[1])) {
      // The manual prints smax without its colon.
      if (bare[1] !== 'smax') this.warn(`"${bare[1]}" is taken as a keyword, though it has no colon.`);
      this.take(bare[1], bare[2]);
      return true;
    }
    const named = Array.from(content.matchAll(NAME_AND_COLON), ({ 0: match, 1: word, index }) => {
      const rest = content.slice(index + match.length);
      return { word, rest, isFirst: index === 0, hasNumber: NUMBER.test(rest) };
    });
    // Within prose, only a keyword in its own case, with a number, counts.
    const [first, ...others] = named.filter(({ word, isFirst, hasNumber }) =>
      isFirst ? keywordLike(word) : hasNumber && keywordLike(word) === word,
    );
    if (!first) {
      if (named[0]?.isFirst && named[0].hasNumber)
        this.warn(`"${named[0].word}:" is not a keyword, so the line is taken as a comment.`);
      if (KEYWORDS.some((name) => name === content)) this.take(content, '');
      return false;
    }
    this.take(first.word, first.rest);
    for (const { word, rest } of others) {
      if (first.word === 'GCx' && word === 'GCy') this.take(word, rest);
      else this.warn(`"${word}:" is ignored, since a line may have only one keyword.`);
    }
    return true;
  }

  private take(word: string, rest: string): void {
    const keyword = keywordLike(word) as Keyword;
    const digits = NUMBER.exec(rest)?.[1] ?? '';
    const value = Number(digits.replace(',', '.').replace(/\s/, '') || Number.NaN);
    if (!Number.isFinite(value)) {
      const found = rest.trim() === '' ? 'nothing' : `"${rest.trim().slice(0, 40)}"`;
      throw new ShellError(`${keyword}: needs a number, but has ${found}.`, { parameter: keyword, line: this.line });
    }
    if (keyword !== word) this.warn(`"${word}:" is taken as "${keyword}:".`);
    if (/^[-+]?[1-9]\d{0,2},\d{3}$/.test(digits))
      this.warn(`${digits} is taken as ${value}; write thousands without a comma.`);
    if (keyword === 'GCx' || keyword === 'GCy') {
      this.curve[keyword].push(value);
      this.lastCurveLine = this.line;
    } else {
      this.settings[keyword] = value;
    }
  }

  /** A flag counts at the start of a line, or as one of two words, but not in the middle of a sentence. */
  private readFlag(content: string): boolean {
    const words = content.split(/[\s:,]+/).filter(Boolean);
    const flag = words.find((word) => FLAGS.has(word));
    if (flag !== undefined && (flag === words[0] || words.length <= 2)) {
      Object.assign(this.settings, FLAGS.get(flag));
      return true;
    }
    if (flag !== undefined) this.warn(`${flag} is ignored in the middle of a sentence; give it a line of its own.`);
    if (words.length === 1 && FLAGS.has(content.toUpperCase()))
      this.warn(`"${content}" is ignored; the keyword is ${content.toUpperCase()}.`);
    return false;
  }
}

/**
 * Reads a .shy file. What it leaves out comes from `base`, or else from the defaults.
 *
 * @example const { shell, warnings } = readShy(readFileSync('nautilus.shy'));
 */
export function readShy(file: string | Uint8Array, base: Shell = makeShell()): Reading {
  if (file.length > MAX_LENGTH) throw new ShellError('the file is larger than 16 MB, so it cannot be a .shy file.');
  const reader = new Reader();
  for (const line of (typeof file === 'string' ? file : decodeText(file)).split(/\r\n|\r|\n/)) reader.read(line);
  const {
    settings,
    curve: { GCx, GCy },
    comments,
    warnings,
  } = reader;
  if (Object.keys(settings).length + GCx.length + GCy.length === 0) {
    throw new ShellError('the file has no keyword; a .shy file has lines such as "alpha: 80".');
  }
  if (GCx.length !== GCy.length) {
    throw new ShellError(
      `the curve has ${GCx.length} GCx: and ${GCy.length} GCy: numbers, but each point needs both.`,
      { line: reader.lastCurveLine },
    );
  }
  const curve = GCx.length > 0 ? GCx.map((x, index) => [x, GCy[index]] as const) : base.curve;
  return {
    shell: { ...base, ...settings, curve, comments: [...base.comments, ...comments] },
    warnings,
    isCurveOnly: GCx.length > 0 && PARAMETERS.every((name) => !(name in settings)),
  };
}
