// File descriptors for ports and devices, and a way to wait for them.
import { currentHost } from '../engine/host.ts';
import { block, blockAsync, type Wait } from '../engine/waiting.ts';
import { failureOf, needInteger } from './errors.ts';

/** A descriptor, or what has one. */
export type Selectable = number | { fileno(): number };

export type Direction = 'r' | 'w';
type Readiness = (direction: Direction) => boolean;

/** Above those of a C program's files, and below the limit of its `select`. */
const FIRST_DESCRIPTOR = 100;
const NAP_MILLISECONDS = 1;

const descriptors = new Map<number, Readiness>();

export function openDescriptor(isReady: Readiness): number {
  let descriptor = FIRST_DESCRIPTOR;
  while (descriptors.has(descriptor)) descriptor++;
  descriptors.set(descriptor, isReady);
  return descriptor;
}

export function closeDescriptor(descriptor: number): void {
  descriptors.delete(descriptor);
}

/** Whether a descriptor is ready, or undefined if it is not one of ours. */
export function readinessOf(descriptor: number, direction: Direction): boolean | undefined {
  return descriptors.get(descriptor)?.(direction);
}

function* ready<Item extends Selectable>(
  reading: readonly Item[],
  writing: readonly Item[],
  seconds: number,
): Wait<[Item[], Item[]]> {
  const isReady = (item: Selectable, direction: Direction): boolean => {
    const descriptor = typeof item === 'object' ? item.fileno() : needInteger('select', item);
    const answer = readinessOf(descriptor, direction);
    if (answer === undefined)
      throw failureOf('select')(`got ${descriptor}, which is no open audio descriptor.`, 'AL_BAD_PORT');
    return answer;
  };
  const { now } = currentHost();
  const start = now();
  for (;;) {
    const lists: [Item[], Item[]] = [
      reading.filter((item) => isReady(item, 'r')),
      writing.filter((item) => isReady(item, 'w')),
    ];
    const left = 1000 * seconds - (now() - start);
    if (lists.flat().length > 0 || !(left > 1e-6)) return lists;
    yield Math.min(left, NAP_MILLISECONDS);
  }
}

/**
 * Waits until a port can be read or written, by its fill point, or some seconds have passed. Returns those that can.
 *
 * @example port.setfillpoint(4096); select([], [port]);
 */
export function select<Item extends Selectable>(
  reading: readonly Item[],
  writing: readonly Item[] = [],
  seconds = Infinity,
): [Item[], Item[]] {
  return block(ready(reading, writing, seconds), failureOf('select'));
}

/** `select` for code that must not block. */
export function selectAsync<Item extends Selectable>(
  reading: readonly Item[],
  writing: readonly Item[] = [],
  seconds = Infinity,
): Promise<[Item[], Item[]]> {
  return blockAsync(ready(reading, writing, seconds));
}
