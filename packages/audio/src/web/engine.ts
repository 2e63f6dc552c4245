import { ClockedEngine } from '../engine/clocked.ts';
import type { Engine } from '../engine/host.ts';
import { createPageSpeaker } from './page.ts';

/** The engine of a page's own thread. It shares memory with the worklet if it may, and sends messages if not. */
export function createDefaultEngine(): Engine {
  if (typeof AudioWorkletNode === 'undefined') {
    console.warn('There is no Web Audio here, so there is no sound. It needs a page from https or localhost.');
    return new ClockedEngine({ now: () => performance.now() });
  }
  const speaker = createPageSpeaker();
  return {
    isShared: crossOriginIsolated,
    attach: ({ memory }, device) => void speaker.attach(memory, device),
    update: () => speaker.update(),
  };
}
