// Lists as text, quoted as tclsh 8.6 quotes them.
import { fail } from './errors.ts';

const SPACE = /[ \t\n\v\f\r]/;
const ESCAPE = /\\(?:([0-3]?[0-7]{1,2})|x([\da-fA-F]{1,2})|u([\da-fA-F]{1,4})|(\n[ \t]*)|([\s\S]))/y;
const CONTROLS: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const LETTERS = Object.fromEntries(Object.entries(CONTROLS).map(([letter, control]) => [control, letter]));

/** The meaning of the backslash at a place, and the length of its sequence. */
export function readEscape(text: string, at: number): [value: string, length: number] {
  ESCAPE.lastIndex = at;
  const [whole, octal, byte, wide, newline, other] = ESCAPE.exec(text) ?? ['\\'];
  const hexadecimal = byte ?? wide;
  if (octal || hexadecimal)
    return [String.fromCharCode(Number.parseInt(octal ?? hexadecimal, octal ? 8 : 16)), whole.length];
  return [newline ? ' ' : (CONTROLS[other] ?? other ?? whole), whole.length];
}

/** The place of the brace that closes the one at `start`, or -1. */
export function closingBrace(text: string, start: number): number {
  for (let [at, depth] = [start, 0]; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at;
  }
  return -1;
}

function split(text: string): string[] {
  const items: string[] = [];
  for (let at = 0; at < text.length; at++) {
    if (SPACE.test(text[at])) continue;
    const opener = text[at];
    let item = '';
    if (opener === '{') {
      const end = closingBrace(text, at);
      if (end < 0) fail('unmatched open brace in list');
      item = text.slice(at + 1, end);
      at = end + 1;
    } else {
      const isEnd = (): boolean => at >= text.length || (opener === '"' ? text[at] === '"' : SPACE.test(text[at]));
      for (at += Number(opener === '"'); !isEnd(); ) {
        const [value, length] = text[at] === '\\' ? readEscape(text, at) : [text[at], 1];
        item += value;
        at += length;
      }
      if (opener === '"' && at++ >= text.length) fail('unmatched open quote in list');
    }
    if (at < text.length && !SPACE.test(text[at]))
      fail(
        `list element in ${opener === '{' ? 'braces' : 'quotes'} followed by "${/^\S{1,20}/.exec(text.slice(at))?.[0]}" instead of space`,
      );
    items.push(item);
  }
  return items;
}

/** Loops index the same few long lists again and again. */
const recent = new Map<string, readonly string[]>();
const [LONG, MOST_RECENT] = [200, 16];

export function parseList(text: string): readonly string[] {
  if (text.length < LONG) return split(text);
  const items = recent.get(text) ?? split(text);
  recent.delete(text);
  recent.set(text, items);
  if (recent.size > MOST_RECENT) recent.delete(recent.keys().next().value as string);
  return items;
}

function canBeBraced(item: string): boolean {
  let depth = 0;
  for (const [token] of item.matchAll(/\\[\s\S]?|[{}]/g)) {
    depth += Number(token === '{') - Number(token === '}');
    if (depth < 0 || token === '\\' || token === '\\\n') return false;
  }
  return depth === 0;
}

/** The first item must not read as a comment. */
export function quote(item: string, isFirst: boolean): string {
  const escaping = (pattern: RegExp): string =>
    item.replace(pattern, (character) => `\\${LETTERS[character] ?? character}`);
  const hash = isFirst && item.startsWith('#');
  if (!canBeBraced(item)) return (hash ? '\\' : '') + escaping(/[{}[\]$;"\\ \t\n\v\f\r]/g);
  return hash || /^$|^[{"]|[[$;\\ \t\n\v\f\r]/.test(item) ? `{${item}}` : escaping(/[\]"]/g);
}

export const formatList = (items: readonly string[]): string =>
  items.map((item, index) => quote(item, index === 0)).join(' ');

export const concat = (texts: readonly string[]): string =>
  texts
    .map((text) => text.trim())
    .filter(Boolean)
    .join(' ');
