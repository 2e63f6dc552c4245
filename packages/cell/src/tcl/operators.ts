// The operators and functions of expr.
import { fail } from './errors.ts';
import { parseList } from './lists.ts';
import { formatNumber, type Numeric, parseNumber, toBoolean } from './numbers.ts';

export type Value = Numeric | string;

const MOST_BITS = 2 ** 20;

export const asText = (value: Value): string => (typeof value === 'string' ? value : formatNumber(value));
export const isTrue = (value: Value): boolean => (typeof value === 'string' ? toBoolean(value) : Number(value) !== 0);
export const fromTruth = (truth: boolean): bigint => (truth ? 1n : 0n);
export const ifNumeric = (value: Value): Numeric | undefined =>
  typeof value === 'string' ? parseNumber(value) : value;

function numeric(value: Value, operator: string): Numeric {
  return (
    ifNumeric(value) ?? fail(`can't use ${value === '' ? 'empty' : 'non-numeric'} string as operand of "${operator}"`)
  );
}

function integer(value: Value, operator: string): bigint {
  const number = numeric(value, operator);
  return typeof number === 'bigint' ? number : fail(`can't use floating-point value as operand of "${operator}"`);
}

const real = (value: number): number =>
  Number.isNaN(value) ? fail('domain error: argument not in valid range') : value;
const modulo = (a: bigint, b: bigint): bigint => (b === 0n ? fail('divide by zero') : ((a % b) + b) % b);
const bounded = (bits: number): number => (bits > MOST_BITS ? fail('integer value too large to represent') : bits);

function power(base: bigint, exponent: bigint): bigint {
  if (base === 0n && exponent < 0n) fail('exponentiation of zero by negative power');
  if (base * base === 1n) return base ** modulo(exponent, 2n);
  bounded(Number(exponent) * Math.log2(Math.abs(Number(base))));
  return exponent < 0n ? 0n : base ** exponent;
}

type Binary = (a: Value, b: Value, operator: string) => Value;

const arithmetic =
  (onIntegers: (a: bigint, b: bigint) => bigint, onDoubles: (a: number, b: number) => number): Binary =>
  (left, right, operator) => {
    const [a, b] = [numeric(left, operator), numeric(right, operator)];
    return typeof a === 'bigint' && typeof b === 'bigint' ? onIntegers(a, b) : real(onDoubles(Number(a), Number(b)));
  };

const onIntegers =
  (run: (a: bigint, b: bigint) => bigint): Binary =>
  (a, b, operator) =>
    run(integer(a, operator), integer(b, operator));

const byValue = (a: Value, b: Value): number => (a < b ? -1 : Number(a > b));

/** As numbers if both are, and otherwise as strings. */
const comparing =
  (holds: (order: number) => boolean): Binary =>
  (left, right) => {
    const numbers = [ifNumeric(left), ifNumeric(right)];
    const [a, b] = numbers.includes(undefined) ? [asText(left), asText(right)] : (numbers as Numeric[]);
    return fromTruth(holds(byValue(a, b)));
  };

const shift = (count: bigint): bigint =>
  count < 0n ? fail('negative shift argument') : BigInt(bounded(Number(count)));

/** Loosest first. `&&` and `||` come before these. */
export const BINARY: readonly Readonly<Record<string, Binary>>[] = [
  { '|': onIntegers((a, b) => a | b) },
  { '^': onIntegers((a, b) => a ^ b) },
  { '&': onIntegers((a, b) => a & b) },
  {
    '==': comparing((order) => order === 0),
    '!=': comparing((order) => order !== 0),
    eq: (a, b) => fromTruth(asText(a) === asText(b)),
    ne: (a, b) => fromTruth(asText(a) !== asText(b)),
    in: (a, b) => fromTruth(parseList(asText(b)).includes(asText(a))),
    ni: (a, b) => fromTruth(!parseList(asText(b)).includes(asText(a))),
  },
  {
    '<': comparing((order) => order < 0),
    '>': comparing((order) => order > 0),
    '<=': comparing((order) => order <= 0),
    '>=': comparing((order) => order >= 0),
  },
  { '<<': onIntegers((a, b) => a << shift(b)), '>>': onIntegers((a, b) => a >> shift(b)) },
  {
    '+': arithmetic(
      (a, b) => a + b,
      (a, b) => a + b,
    ),
    '-': arithmetic(
      (a, b) => a - b,
      (a, b) => a - b,
    ),
  },
  {
    '*': arithmetic(
      (a, b) => a * b,
      (a, b) => a * b,
    ),
    '/': arithmetic(
      (a, b) => (a - modulo(a, b)) / b,
      (a, b) => a / b,
    ),
    '%': onIntegers(modulo),
  },
  { '**': arithmetic(power, (a, b) => a ** b) },
];

export const UNARY: Readonly<Record<string, (value: Value) => Value>> = {
  '-': (value) => -numeric(value, '-'),
  '+': (value) => numeric(value, '+'),
  '~': (value) => ~integer(value, '~'),
  '!': (value) => fromTruth(!isTrue(value)),
};

const toWhole =
  (round: (value: number) => number) =>
  (value: Numeric): bigint =>
    typeof value === 'bigint'
      ? value
      : Number.isFinite(value)
        ? BigInt(round(value))
        : fail('integer value too large to represent');
const MATHS = [
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'sinh',
  'cosh',
  'tanh',
  'exp',
  'log',
  'log10',
  'sqrt',
  'floor',
  'ceil',
] as const;

/** A function that declares no parameters takes one or more. */
export const FUNCTIONS: Readonly<Record<string, (...args: Numeric[]) => Numeric>> = {
  ...Object.fromEntries(MATHS.map((name) => [name, (value: Numeric) => real(Math[name](Number(value)))])),
  ...Object.fromEntries(
    (['atan2', 'pow', 'hypot'] as const).map((name) => [
      name,
      (a: Numeric, b: Numeric) => real(Math[name](Number(a), Number(b))),
    ]),
  ),
  fmod: (a, b) => real(Number(a) % Number(b)),
  abs: (value) => (typeof value === 'number' ? Math.abs(value) : value < 0n ? -value : value),
  double: (value) => Number(value),
  int: (value) => BigInt.asIntN(64, toWhole(Math.trunc)(value)),
  wide: (value) => BigInt.asIntN(64, toWhole(Math.trunc)(value)),
  entier: toWhole(Math.trunc),
  round: toWhole((value) => Math.sign(value) * Math.round(Math.abs(value))),
  min: (...values) => values.toSorted(byValue)[0],
  max: (...values) => values.toSorted((a, b) => byValue(b, a))[0],
};
