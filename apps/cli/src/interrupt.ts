import { constants } from 'node:os';

/** Calls `stop` on Ctrl-C or a request to terminate, with the status that a shell gives a program ended so. */
export function onInterrupt(stop: (status: number) => void): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.once(signal, () => stop(128 + constants.signals[signal]));
}
