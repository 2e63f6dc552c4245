import type { System } from '@retro-sgi/desktop/worker';
import type { Binding } from './marshal.ts';
import type { SYSTEM_SIGNATURES } from './names.ts';

const TICK_MILLISECONDS = 10;
const DESCRIPTOR_COUNT = 200;

export function systemImports(system: System): Record<keyof typeof SYSTEM_SIGNATURES | 'hang', Binding> {
  let seed = 1;
  // Programs seed their random numbers with it.
  const processId = 1000 + Math.floor(system.random() * 29000);
  return {
    sginap(ticks) {
      system.sleep(Math.max(0, ticks) * TICK_MILLISECONDS);
      return 0;
    },
    pause: () => system.sleep(Number.POSITIVE_INFINITY),
    hang: () => system.hang(),
    // The generator that the C standard prints, and that System V had: 15 bits.
    rand() {
      seed = (Math.imul(seed, 1103515245) + 12345) | 0;
      return (seed >>> 16) & 0x7fff;
    },
    srand(value) {
      seed = value;
    },
    getpid: () => processId,
    getdtablesize: () => DESCRIPTOR_COUNT,
  };
}
