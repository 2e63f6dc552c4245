// Tcl's numbers. An integer is a bigint, and a double a number.
import { fail } from './errors.ts';

export type Numeric = bigint | number;

const INTEGER = /^([-+]?)(0x[\da-f]+|0b[01]+|0o?[0-7]+|[1-9]\d*|0)$/i;
const DOUBLE = /^[-+]?((\d+\.\d*|\.\d+)(e[-+]?\d+)?|\d+e[-+]?\d+|inf(inity)?)$/i;

export function parseNumber(text: string): Numeric | undefined {
  const word = text.trim();
  const [, sign, digits] = INTEGER.exec(word) ?? [];
  if (digits) return BigInt(digits.replace(/^0(?=\d)/, '0o')) * (sign === '-' ? -1n : 1n);
  return DOUBLE.test(word) ? Number(word.replace(/inf.*/i, 'Infinity')) : undefined;
}

export function toInteger(text: string): number {
  const value = parseNumber(text);
  return typeof value === 'bigint' ? Number(value) : fail(`expected integer but got "${text}"`);
}

export const toDouble = (text: string): number =>
  Number(parseNumber(text) ?? fail(`expected floating-point number but got "${text}"`));

export function parseBoolean(text: string): boolean | undefined {
  const value = parseNumber(text);
  if (value !== undefined) return Number(value) !== 0;
  const abbreviates = (word: string): boolean => text !== '' && text !== 'o' && word.startsWith(text.toLowerCase());
  return ['true', 'yes', 'on'].some(abbreviates) || (['false', 'no', 'off'].some(abbreviates) ? false : undefined);
}

export const toBoolean = (text: string): boolean =>
  parseBoolean(text) ?? fail(`expected boolean value but got "${text}"`);

export function formatNumber(value: Numeric): string {
  if (typeof value === 'bigint') return String(value);
  if (!Number.isFinite(value)) return value > 0 ? 'Inf' : '-Inf';
  if (value !== 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e17)) return value.toExponential();
  return `${Object.is(value, -0) ? '-' : ''}${value}${Number.isInteger(value) ? '.0' : ''}`;
}

/** A place in a list or string whose last place is `end`. */
export function toIndex(text: string, end: number): number {
  const [, base, offset = '0'] = /^\s*(end|[-+]?\w+)([-+]\d+)?\s*$/.exec(text) ?? [];
  const start = base === 'end' ? BigInt(end) : parseNumber(base ?? '');
  return typeof start === 'bigint'
    ? Number(start) + Number(offset)
    : fail(`bad index "${text}": must be integer?[+-]integer? or end?[+-]integer?`);
}
