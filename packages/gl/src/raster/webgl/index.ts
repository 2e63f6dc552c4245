import { SoftRaster } from '../soft/index.ts';
import type { RasterBackend } from '../types.ts';
import { Device } from './device.ts';
import { ExactRaster } from './exact.ts';

/**
 * Opens the WebGL back end, in a page or in a worker. Returns null where WebGL is missing or too weak.
 *
 * @example const backend = createWebGLBackend() ?? softBackend;
 */
export function createWebGLBackend(): RasterBackend | null {
  let device = Device.open();
  if (!device) return null;
  return {
    name: 'webgl',
    createRaster: (width, height) => (device ? new ExactRaster(device, width, height) : new SoftRaster(width, height)),
    recover() {
      // A blocked worker never hears the restore event, so a new context replaces the lost one.
      if (!device?.gl.isContextLost()) return false;
      device = Device.open();
      return true;
    },
  };
}
