import type { Rectangle } from '../../core/math.ts';
import { SoftRaster } from '../soft/index.ts';
import type {
  ClearValues,
  DisplayView,
  Frame,
  Layer,
  Picture,
  PixelSource,
  Raster,
  RasterBackend,
  RasterState,
} from '../types.ts';
import { Device } from './device.ts';
import { GpuRaster } from './raster.ts';
import { supports, supportsClear } from './support.ts';

/** Draws on the GPU until the program asks for what WebGL cannot do exactly, then carries on in software. */
class ExactRaster implements Raster {
  private active: GpuRaster | SoftRaster;
  private readonly width: number;
  private readonly height: number;

  constructor(device: Device, width: number, height: number) {
    this.active = new GpuRaster(device, width, height);
    this.width = width;
    this.height = height;
  }

  private choose(gpuWillDo: boolean): Raster {
    if (!gpuWillDo && this.active instanceof GpuRaster) {
      const software = new SoftRaster(this.width, this.height);
      this.active.exportTo(software.planes);
      this.active.dispose();
      this.active = software;
    }
    return this.active;
  }

  draw(state: RasterState, vertices: Float32Array, vertexCount: number): void {
    this.choose(supports(state)).draw(state, vertices, vertexCount);
  }

  clear(state: RasterState, values: ClearValues): void {
    this.choose(supportsClear(state)).clear(state, values);
  }

  write(state: RasterState, area: Rectangle, pixels: Uint32Array, asDepth: boolean): void {
    this.choose(!asDepth && supports(state)).write(state, area, pixels, asDepth);
  }

  read(source: PixelSource, area: Rectangle): Uint32Array {
    return this.active.read(source, area);
  }

  swap(layer: Layer): void {
    this.active.swap(layer);
  }

  picture(view: DisplayView): Picture {
    return this.active.picture(view);
  }

  frame(view: DisplayView): Frame {
    return this.active.frame(view);
  }

  dispose(): void {
    this.active.dispose();
  }
}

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
