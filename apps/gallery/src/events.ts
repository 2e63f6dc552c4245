import * as gl from '@retro-sgi/gl';
import { DEVICE } from '@retro-sgi/gl';

/** Draws after each burst of events, until Esc. `take` sees every event first. */
export function drawOnEvents(draw: () => void, take?: (device: number, value: number) => void): void {
  gl.qdevice(DEVICE.ESCKEY);
  for (;;) {
    const [device, value] = gl.qread();
    if (device === DEVICE.ESCKEY) return;
    take?.(device, value);
    if (gl.qtest()) continue;
    gl.reshapeviewport();
    draw();
    gl.swapbuffers();
  }
}
