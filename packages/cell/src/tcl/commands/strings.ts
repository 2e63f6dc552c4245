import { fail, oneOf } from '../errors.ts';
import { type Commands, ensemble } from '../interpreter.ts';
import { parseList } from '../lists.ts';
import { parseBoolean, parseNumber, toDouble, toIndex, toInteger } from '../numbers.ts';

const SPACES = ' \t\n\r\v\f';
const RADIXES: Record<string, number> = { d: 10, i: 10, u: 10, o: 8, x: 16, b: 2 };
const literally = (text: string): string =>
  text.replace(/[^\w\s]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`);

export function globPattern(pattern: string): RegExp {
  const source = pattern.replace(/\*+|\?|\[([^\]]+)\]|\\?([\s\S])/g, (token, set?: string, plain = '') => {
    if (set)
      return `[${set.replace(/(.)-(.)|./gs, (one, from, to) => (from ? [from, to].sort().map(literally).join('-') : literally(one)))}]`;
    return token[0] === '*' ? '.*' : token === '?' ? '.' : literally(plain);
  });
  return new RegExp(`^${source}$`, 's');
}

/** C rounds a true half to the even digit, and JavaScript away from zero. */
function rounded(size: number, digits: number, method: 'toFixed' | 'toExponential'): string {
  const [exact, exponent = ''] = size[method](100).split(/(?=e)/);
  const cut = exact.indexOf('.') + 1 + digits;
  const kept = exact.slice(0, cut).replace(/\.$/, '');
  return /^50*$/.test(exact.slice(cut)) && Number(kept.at(-1)) % 2 === 0 ? kept + exponent : size[method](digits);
}

function formatDouble(size: number, kind: string, precision: number): string {
  if (!Number.isFinite(size)) return 'inf';
  if (kind === 'f')
    return size < 1e21 ? rounded(size, precision, 'toFixed') : `${BigInt(size)}${(0).toFixed(precision).slice(1)}`;
  if (kind === 'e') return rounded(size, precision, 'toExponential').replace(/e(.)(\d)$/, 'e$10$2');
  const digits = Math.max(precision, 1) - 1;
  const exponent = Number(size.toExponential(digits).split('e')[1]);
  const text =
    exponent < -4 || exponent > digits ? formatDouble(size, 'e', digits) : formatDouble(size, 'f', digits - exponent);
  return text.replace(/(\.\d*?)0*(?=e|$)/, '$1').replace(/\.(?=e|$)/, '');
}

function format([template, ...values]: readonly string[]): string {
  const next = (): string => values.shift() ?? fail('not enough arguments for all format specifiers');
  return template.replace(
    /%([-+ 0#]*)(\*|\d*)(?:\.(\*|\d*))?[lh]*(.?)/gs,
    (_, flags: string, wide: string, digits: string | undefined, letter: string) => {
      if (letter === '%') return '%';
      const [width = 0, precision] = [wide, digits].map((text) =>
        text === undefined ? text : text === '*' ? toInteger(next()) : Number(text),
      );
      const kind = letter.toLowerCase();
      const value = next();
      let [sign, text] = ['', letter === 'c' ? String.fromCodePoint(toInteger(value)) : value.slice(0, precision)];
      if (kind in RADIXES || /^[efg]$/.test(kind)) {
        const number = kind in RADIXES ? toInteger(value) : toDouble(value);
        const isSigned = !/[uoxb]/.test(kind);
        const whole = (): bigint => (isSigned ? BigInt(Math.sign(number)) : 1n) * (parseNumber(value) as bigint);
        text =
          kind in RADIXES
            ? BigInt.asUintN(64, whole())
                .toString(RADIXES[kind])
                .padStart(precision ?? 1, '0')
            : formatDouble(Math.abs(number), kind, Math.min(precision ?? 6, 90));
        if (isSigned)
          sign = number < 0 || Object.is(number, -0) ? '-' : (/\+/.exec(flags) ?? / /.exec(flags) ?? [''])[0];
        else if (flags.includes('#') && kind === 'x') sign = `0${letter}`;
        if (kind !== letter) text = text.toUpperCase();
      } else if (letter !== 's' && letter !== 'c') fail(`bad field specifier "${letter}"`);
      if (flags.includes('-')) return (sign + text).padEnd(width);
      return flags.includes('0') ? sign + text.padStart(width - sign.length, '0') : (sign + text).padStart(width);
    },
  );
}

const CLASSES: Record<string, (text: string) => boolean> = {
  integer: (text) => typeof parseNumber(text) === 'bigint',
  double: (text) => parseNumber(text) !== undefined,
  boolean: (text) => parseBoolean(text) !== undefined,
  alpha: (text) => /^\p{L}+$/u.test(text),
  digit: (text) => /^\d+$/.test(text),
  space: (text) => text.trim() === '',
};

const trimming =
  (ends: string) =>
  ([text, marks = SPACES]: readonly string[]): string =>
    text.replace(
      new RegExp(
        ends.replaceAll('_', () => `[${literally(marks)}]+`),
        'g',
      ),
      '',
    );

export const STRING_COMMANDS: Commands = {
  'format formatString ?arg ...?': format,
  'string subcommand ?arg ...?': ensemble('string', {
    'length string': ([text]) => text.length,
    'index string charIndex': ([text, index]) => text[toIndex(index, text.length - 1)],
    'range string first last': ([text, first, last]) =>
      text.slice(Math.max(0, toIndex(first, text.length - 1)), Math.max(0, toIndex(last, text.length - 1) + 1)),
    'equal string1 string2': ([a, b]) => a === b,
    'compare string1 string2': ([a, b]) => (a < b ? -1 : Number(a > b)),
    'match pattern string': ([pattern, text]) => globPattern(pattern).test(text),
    'first needleString haystackString ?startIndex?': ([part, text, start = '0']) =>
      part ? text.indexOf(part, toIndex(start, text.length - 1)) : -1,
    'last needleString haystackString': ([part, text]) => (part ? text.lastIndexOf(part) : -1),
    'toupper string': ([text]) => text.toUpperCase(),
    'tolower string': ([text]) => text.toLowerCase(),
    'reverse string': ([text]) => [...text].reverse().join(''),
    'repeat string count': ([text, count]) => text.repeat(Math.max(0, toInteger(count))),
    'trim string ?chars?': trimming('^_|_$'),
    'trimleft string ?chars?': trimming('^_'),
    'trimright string ?chars?': trimming('_$'),
    'is class ?-strict? string'([name, ...rest]) {
      const text = rest[rest.length - 1];
      return text === '' ? rest.length === 1 : CLASSES[oneOf(name, Object.keys(CLASSES), 'class')](text);
    },
    'map charMap string'([map, text]) {
      const items = parseList(map);
      const keys = items.filter((key, at) => at % 2 === 0 && key !== '');
      const replacement = (key: string): string =>
        items[items.findIndex((item, at) => at % 2 === 0 && item === key) + 1];
      return keys.length === 0 ? text : text.replace(new RegExp(keys.map(literally).join('|'), 'g'), replacement);
    },
  }),
};
