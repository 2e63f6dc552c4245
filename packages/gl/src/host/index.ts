// For code that runs IRIS GL programs: a desktop, or the bindings of another language.

import { reporting } from '../core/errors.ts';
import { resetSession, session } from '../core/session.ts';
import { drain } from '../geometry/express/queue.ts';
import { likelyItemSize } from '../pixels/packing.ts';
import { closeAllWindows } from '../window/manager.ts';
import type { Host } from './types.ts';

export { pause, refresh, waitForEvent } from '../core/blocking.ts';
export { RETRACE_MILLISECONDS, SCREEN_HEIGHT, SCREEN_WIDTH } from '../core/machine.ts';
export { bulkCaller } from '../geometry/express/bulk.ts';
export { QUEUE_DESCRIPTOR } from '../input/devices.ts';
export { characterFor, keyFor } from '../input/keyboard.ts';
export { argumentFlags } from '../menu/menu.ts';
export { softBackend } from '../raster/soft/index.ts';
export type { Frame, Picture, RasterBackend } from '../raster/types.ts';
export { fitSize, type SizeLimits } from '../window/constraints.ts';
export { createOffscreenHost } from './offscreen.ts';
export * from './types.ts';

/**
 * Starts IRIS GL afresh on a host: windows close, and definitions and colour maps return to their defaults.
 *
 * @example setHost({ ...createOffscreenHost(), present: (window) => save(window.picture()) });
 */
export function setHost(host: Host): void {
  drain();
  closeAllWindows();
  resetSession(host);
}

/** When forgiving, misuse that the original survived gives one warning instead of a `GLError`. C programs run so. */
export function setForgiving(forgiving: boolean): void {
  reporting.forgiving = forgiving;
}

/** Passes a warning to the host, the first time that its key is seen. */
export { warnOnce } from '../core/errors.ts';

/** The size in bytes of the items that pixels are most likely kept in, for bindings that have only an address. */
export function pixelItemSize(direction: 'input' | 'output'): number {
  const modes = session.context?.pixelModes;
  return modes ? likelyItemSize(modes, modes[direction]) : 4;
}
