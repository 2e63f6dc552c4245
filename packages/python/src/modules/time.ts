import type { System } from '@retro-sgi/desktop/worker';
import { functions } from '../runtime/natives.ts';
import { float, tuple } from '../runtime/values.ts';

const DAY = 86_400_000;

export function timeModule(system: System, flush: () => void): Record<string, unknown> {
  /** Seconds west of Greenwich. A run that must repeat is there. */
  const zoneAt = (seconds: number): number =>
    system.isRepeatable ? 0 : 60 * new Date(1000 * seconds).getTimezoneOffset();
  const now = (): number => system.time() / 1000;
  const year = new Date(system.time()).getUTCFullYear();
  const [altzone, timezone] = [0, 6].map((month) => zoneAt(Date.UTC(year, month) / 1000)).sort((a, b) => a - b);

  function calendar(seconds: number, zone: number, isSummer: boolean): number[] {
    const date = new Date(1000 * (seconds - zone));
    const dayOfYear = Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0)) / DAY) + 1;
    const fields = [
      date.getUTCFullYear(),
      date.getUTCMonth() + 1,
      date.getUTCDate(),
      date.getUTCHours(),
      date.getUTCMinutes(),
      date.getUTCSeconds(),
    ];
    return [...fields, (date.getUTCDay() + 6) % 7, dayOfYear, Number(isSummer)];
  }
  const local = (seconds = now()): number[] => calendar(seconds, zoneAt(seconds), zoneAt(seconds) < timezone);
  const asUniversal = ([y, month, day, hours, minutes, seconds]: number[]): number =>
    Date.UTC(y, month - 1, day, hours, minutes, seconds);

  function strftime(format: string, time = local()): string {
    const named = (options: Intl.DateTimeFormatOptions): string =>
      new Date(asUniversal(time)).toLocaleString('en-US', { ...options, timeZone: 'UTC' });
    const digits = (value: number, count = 2, padding = '0'): string => String(value).padStart(count, padding);
    const fields: Record<string, () => string> = {
      ...Object.fromEntries([...'YmdHMS'].map((letter, at) => [letter, () => digits(time[at])])),
      y: () => digits(time[0] % 100),
      e: () => digits(time[2], 2, ' '),
      j: () => digits(time[7], 3),
      I: () => digits(time[3] % 12 || 12),
      p: () => (time[3] < 12 ? 'AM' : 'PM'),
      a: () => named({ weekday: 'short' }),
      A: () => named({ weekday: 'long' }),
      b: () => named({ month: 'short' }),
      B: () => named({ month: 'long' }),
      c: () => strftime('%a %b %e %H:%M:%S %Y', time),
      x: () => strftime('%m/%d/%y', time),
      X: () => strftime('%H:%M:%S', time),
      '%': () => '%',
    };
    return format.replace(/%(.)/g, (whole, letter: string) => fields[letter]?.() ?? whole);
  }

  function sleep(milliseconds: number): void {
    flush();
    system.sleep(Math.max(0, milliseconds));
  }

  return {
    timezone,
    altzone,
    daylight: Number(altzone !== timezone),
    ...functions({
      time: () => float(now()),
      clock: () => float(system.uptime() / 1000),
      millitimer: () => Math.floor(system.uptime()),
      'sleep n': (seconds: number) => sleep(1000 * seconds),
      'millisleep n': sleep,
      'gmtime |n': (seconds = now()) => tuple(calendar(seconds, 0, false)),
      'localtime |n': (seconds?: number) => tuple(local(seconds)),
      'mktime l': (time: number[]) => float(asUniversal(time) / 1000 + zoneAt(asUniversal(time) / 1000 + timezone)),
      'asctime |l': (time?: number[]) => strftime('%c', time),
      'ctime |n': (seconds?: number) => strftime('%c', local(seconds)),
      'strftime s|l': strftime,
    }),
  };
}
