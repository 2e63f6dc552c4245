// The parameters that all AL ports share.
import type { Channel, Settings } from '../engine/channel.ts';
import { MAX_RATE, MIN_RATE } from '../engine/stream.ts';
import { AL } from './constants.ts';
import { failureOf, needInteger, needIntegers, ValueError } from './errors.ts';
import { Monitor } from './monitor.ts';

export type Pairs = number[] | Int32Array;

interface Parameter {
  readonly name: string;
  readonly initial: number;
  readonly min: number;
  readonly max: number;
  /** RANGE_VALUE or ENUM_VALUE, negated if it is read-only. */
  readonly kind: number;
}

export const MAX_PORTS = 32;
const DEFAULT_RATE = 44_100;

const range = (name: string, initial: number): Parameter => ({ name, initial, min: 0, max: 255, kind: AL.RANGE_VALUE });
const choice = (name: string, initial: number, min: number, max: number): Parameter => ({
  name,
  initial,
  min,
  max,
  kind: AL.ENUM_VALUE,
});
const count = (name: string, initial: number): Parameter => ({
  name,
  initial,
  min: 0,
  max: MAX_PORTS,
  kind: -AL.RANGE_VALUE,
});

const PARAMETERS = new Map<number, Parameter>([
  [AL.INPUT_SOURCE, choice('Input Source', AL.INPUT_MIC, AL.INPUT_LINE, AL.INPUT_DIGITAL)],
  [AL.LEFT_INPUT_ATTEN, range('Left Input Atten', 0)],
  [AL.RIGHT_INPUT_ATTEN, range('Right Input Atten', 0)],
  [AL.INPUT_RATE, choice('Input Rate', DEFAULT_RATE, MIN_RATE, MAX_RATE)],
  [AL.OUTPUT_RATE, choice('Output Rate', DEFAULT_RATE, MIN_RATE, MAX_RATE)],
  [AL.LEFT_SPEAKER_GAIN, range('Left Output Gain', 255)],
  [AL.RIGHT_SPEAKER_GAIN, range('Right Output Gain', 255)],
  [AL.INPUT_COUNT, count('Input Count', 0)],
  [AL.OUTPUT_COUNT, count('Output Count', 0)],
  [AL.UNUSED_COUNT, count('Unused Count', MAX_PORTS)],
  [AL.SYNC_INPUT_TO_AES, choice('Sync Input to AES', 0, 0, 1)],
  [AL.SYNC_OUTPUT_TO_AES, choice('Sync Output to AES', 0, 0, 1)],
  [AL.MONITOR_CTL, choice('Monitor Control', AL.MONITOR_OFF, AL.MONITOR_OFF, AL.MONITOR_ON)],
  [AL.LEFT_MONITOR_ATTEN, range('Left Monitor Atten', 0)],
  [AL.RIGHT_MONITOR_ATTEN, range('Right Monitor Atten', 0)],
  [AL.SPEAKER_MUTE_CTL, choice('Speaker Mute Control', AL.SPEAKER_MUTE_OFF, AL.SPEAKER_MUTE_OFF, AL.SPEAKER_MUTE_ON)],
]);

const values = new Map<number, number>();
const monitor = new Monitor();
export const portChannels = new Set<Channel>();

function current(parameter: number): number {
  const inputs = [...portChannels].filter(({ stream }) => stream.role === 'input').length;
  if (parameter === AL.INPUT_COUNT) return inputs;
  if (parameter === AL.OUTPUT_COUNT) return portChannels.size - inputs;
  if (parameter === AL.UNUSED_COUNT) return MAX_PORTS - portChannels.size;
  return values.get(parameter) ?? (PARAMETERS.get(parameter) as Parameter).initial;
}

const sides = (gainOf: (side: number) => number): Settings['gains'] => [gainOf(0), gainOf(1)];
const passed = (attenuation: number): number => 1 - current(attenuation) / 255;
const speakerGain = (side: number): number =>
  current(AL.SPEAKER_MUTE_CTL) ? 0 : current(AL.LEFT_SPEAKER_GAIN + side) / 255;

export function deviceSettings(isInput: boolean): Pick<Settings, 'rate' | 'gains'> {
  if (isInput) return { rate: current(AL.INPUT_RATE), gains: sides((side) => passed(AL.LEFT_INPUT_ATTEN + side)) };
  return { rate: current(AL.OUTPUT_RATE), gains: sides(speakerGain) };
}

function checkDevice(call: string, device: number): void {
  if (needInteger(call, device) !== AL.DEFAULT_DEVICE)
    throw failureOf(call)(`got device ${device}, but there is only DEFAULT_DEVICE.`, 'AL_BAD_DEVICE');
}

/** The places of the keys in a list of pairs. */
export function keysOf(call: string, pairs: Pairs): number[] {
  needIntegers(call, pairs);
  if (pairs.length % 2 !== 0)
    throw failureOf(call)(`needs pairs, but got ${pairs.length} numbers.`, 'AL_BAD_BUFFERLENGTH_ODD');
  return Array.from({ length: pairs.length / 2 }, (_, pair) => 2 * pair);
}

function describe(call: string, device: number, parameter: number): Parameter {
  checkDevice(call, device);
  const found = PARAMETERS.get(parameter);
  if (!found) throw new ValueError(`${call}() got ${parameter}, which is no parameter of the device.`);
  return found;
}

/** Returns pairs of a parameter and its kind. */
export function queryparams(device: number): number[] {
  checkDevice('queryparams', device);
  return [...PARAMETERS].flatMap(([parameter, { kind }]) => [parameter, kind]);
}

/** Fills in the values of a list of pairs. Unknown parameters are skipped. */
export function getparams(device: number, pairs: Pairs): void {
  checkDevice('getparams', device);
  for (const at of keysOf('getparams', pairs)) if (PARAMETERS.has(pairs[at])) pairs[at + 1] = current(pairs[at]);
}

/**
 * Sets parameters from a list of pairs. Gains are limited to their range; unknown and read-only parameters are skipped.
 *
 * @example al.setparams(AL.DEFAULT_DEVICE, [AL.OUTPUT_RATE, AL.RATE_8000]);
 */
export function setparams(device: number, pairs: Pairs): void {
  const fail = failureOf('setparams');
  checkDevice('setparams', device);
  const changes = keysOf('setparams', pairs).flatMap((at) => {
    const [parameter, value] = [PARAMETERS.get(pairs[at]), pairs[at + 1]];
    if (!parameter || parameter.kind < 0) return [];
    const { name, min, max, kind } = parameter;
    if (kind === AL.ENUM_VALUE && (value < min || value > max))
      throw fail(`got ${value} for "${name}", which must be from ${min} to ${max}.`, 'AL_BAD_PARAM');
    return [[pairs[at], Math.min(Math.max(value, min), max)]];
  });
  for (const [parameter, value] of changes) values.set(parameter, value);
  for (const channel of portChannels) channel.change(deviceSettings(channel.stream.role === 'input'));
  const monitored = (side: number): number =>
    current(AL.MONITOR_CTL) *
    passed(AL.LEFT_INPUT_ATTEN + side) *
    passed(AL.LEFT_MONITOR_ATTEN + side) *
    speakerGain(side);
  monitor.set(sides(monitored), current(AL.OUTPUT_RATE), fail);
}

/** Returns a parameter's name in words. */
export function getname(device: number, parameter: number): string {
  return describe('getname', device, parameter).name;
}

/** Returns the value that a parameter starts with. */
export function getdefault(device: number, parameter: number): number {
  return describe('getdefault', device, parameter).initial;
}

/** Returns a parameter's range. */
export function getminmax(device: number, parameter: number): [min: number, max: number] {
  const { min, max } = describe('getminmax', device, parameter);
  return [min, max];
}
