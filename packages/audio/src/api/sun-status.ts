// The status object of sunaudiodev, and which values it may have.
import { CODECS, type Codec } from '../codecs.ts';
import { MAX_RATE, MIN_RATE } from '../engine/stream.ts';
import type { Failure } from '../engine/waiting.ts';
import { SUNAUDIODEV } from './constants.ts';

const WORD = 2 ** 32 - 1;

/** The fields of one direction that can be set, with their ranges. */
export const RANGES = {
  sample_rate: [MIN_RATE, MAX_RATE],
  channels: [1, 2],
  precision: [8, 32],
  encoding: [SUNAUDIODEV.ENCODING_ULAW, SUNAUDIODEV.ENCODING_LINEAR],
  gain: [SUNAUDIODEV.MIN_GAIN, SUNAUDIODEV.MAX_GAIN],
  port: [0, 7],
  balance: [SUNAUDIODEV.LEFT_BALANCE, SUNAUDIODEV.RIGHT_BALANCE],
  buffer_size: [0, WORD],
  avail_ports: [0, WORD],
  samples: [0, WORD],
  eof: [0, WORD],
  pause: [0, 255],
  error: [0, 255],
  waiting: [0, 255],
} as const;
export const FORMAT_FIELDS = ['sample_rate', 'channels', 'precision', 'encoding'] as const;
/** These move by themselves, so a status sets one only if the program has changed it. */
export const COUNTERS = ['samples', 'eof', 'error'] as const;

export type Fields = Record<keyof typeof RANGES, number>;
export type Prefix = 'i_' | 'o_';

/** A copy of the device's state. `i_` fields are the recorder's, and `o_` fields the player's. */
export type Status = Record<`${Prefix}${keyof Fields}` | 'monitor_gain' | 'output_muted', number> &
  Readonly<Record<`${Prefix}${'open' | 'active'}`, number>>;

const originals = new WeakMap<Status, Status>();

export function makeStatus(values: Status): Status {
  const status = { ...values };
  for (const name of ['i_open', 'o_open', 'i_active', 'o_active'])
    Object.defineProperty(status, name, { writable: false });
  originals.set(status, values);
  return Object.seal(status);
}

/** A status as `getinfo` gave it. */
export function originalOf(status: Status): Status {
  const original = originals.get(status);
  if (!original) throw new TypeError('setinfo() needs a status from getinfo().');
  return original;
}

export function codecOf({ encoding, precision }: Fields): Codec | undefined {
  if (encoding === SUNAUDIODEV.ENCODING_LINEAR)
    return { 8: CODECS.pcm8, 16: CODECS.pcm16, 32: CODECS.pcm32 }[precision];
  if (precision !== 8) return undefined;
  return encoding === SUNAUDIODEV.ENCODING_ULAW ? CODECS.ulaw : CODECS.alaw;
}

export function checked(
  status: Status,
  name: keyof Status,
  [low, high]: readonly [number, number],
  fail: Failure,
): number {
  const value = Number(status[name]);
  if (Number.isInteger(value) && value >= low && value <= high) return value;
  throw fail(`got ${status[name]} for ${name}, which must be from ${low} to ${high}.`, 'EINVAL');
}

export function fieldsOf(status: Status, prefix: Prefix, fail: Failure): Fields {
  const names = Object.keys(RANGES) as (keyof Fields)[];
  const fields = Object.fromEntries(
    names.map((name) => [name, checked(status, `${prefix}${name}`, RANGES[name], fail)]),
  ) as Fields;
  if (codecOf(fields)) return fields;
  throw fail(
    `got ${fields.precision} for ${prefix}precision: u-LAW and A-law have 8 bits, and linear samples 8, 16 or 32.`,
    'EINVAL',
  );
}
