// What lies beneath sleep and select.
import { wasi } from '@bjorn3/browser_wasi_shim';
import { readinessOf } from '@retro-sgi/audio/host';
import type { System } from '@retro-sgi/desktop/worker';
import { QUEUE_DESCRIPTOR, waitForEvent } from '@retro-sgi/gl/host';

const AUDIO_NAP_MILLISECONDS = 1;

// A file's descriptor sits where a timer has its clock.
const audioReadiness = ({ clockid, eventtype }: wasi.Subscription): boolean | undefined =>
  readinessOf(clockid, eventtype === wasi.EVENTTYPE_FD_READ ? 'r' : 'w');

/** Waits for the event queue and for audio ports, and returns the files that are ready. Any other file always is. */
export function waitForFiles(system: System, files: wasi.Subscription[], milliseconds: number): wasi.Subscription[] {
  const queue = files.find(({ clockid }) => clockid === QUEUE_DESCRIPTOR);
  const others = files.filter((file) => file !== queue);
  const readyOthers = (): wasi.Subscription[] => others.filter((file) => audioReadiness(file) ?? true);
  for (let left = milliseconds; ; ) {
    const nap = readyOthers().length > 0 ? 0 : Math.min(left, others.length > 0 ? AUDIO_NAP_MILLISECONDS : left);
    const start = system.uptime();
    const hasEvent = queue ? waitForEvent(nap) : void system.sleep(nap);
    const ready = [...readyOthers(), ...(queue && hasEvent ? [queue] : [])];
    if (ready.length > 0 || nap >= left) return ready;
    left = Math.max(0, left - (system.uptime() - start));
  }
}
