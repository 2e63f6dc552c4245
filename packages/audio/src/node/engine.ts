import { Worker } from 'node:worker_threads';
import { drainAll } from '../engine/channel.ts';
import { currentHost, type Engine, sharedEngine } from '../engine/host.ts';

/** What has left the queue is still on its way through the sound card. */
const HARDWARE_MILLISECONDS = 120;

/** The context lives in a thread of its own, since it needs an event loop and the program may block. */
export function createDefaultEngine(): Engine {
  const thread = new Worker(new URL('./thread.js', import.meta.url), { execArgv: [] });
  thread.unref();
  process.once('exit', () => {
    drainAll();
    currentHost().sleep?.(HARDWARE_MILLISECONDS);
  });
  return sharedEngine((memory, device) => thread.postMessage({ memory, device }));
}
