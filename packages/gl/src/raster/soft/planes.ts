import { DEPTH_BITS, type Layer, type RasterState } from '../types.ts';

/** Added to a signed z value to store it, so that stored values run from 0 to DEPTH_BITS. */
export const DEPTH_BIAS = 0x800000;

/** The memory of one window, bottom row first. A buffer is made when it is first used. */
export class Planes {
  readonly width: number;
  readonly height: number;
  private readonly front = new Map<Layer, Int32Array>();
  private readonly back = new Map<Layer, Int32Array>();
  private depthBuffer: Int32Array | null = null;
  private stencilBuffer: Uint8Array | null = null;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
  }

  colour(layer: Layer, back: boolean): Int32Array {
    const buffers = back ? this.back : this.front;
    let buffer = buffers.get(layer);
    if (!buffer) {
      buffer = new Int32Array(this.width * this.height);
      buffers.set(layer, buffer);
    }
    return buffer;
  }

  /** The front buffer of a layer, if anything was ever drawn there. */
  shown(layer: Layer): Int32Array | undefined {
    return this.front.get(layer);
  }

  /** The colour buffers that a state draws into. */
  targets(state: RasterState): Int32Array[] {
    const targets = state.toBack ? [this.colour(state.layer, true)] : [];
    if (state.toFront) targets.push(this.colour(state.layer, false));
    return targets;
  }

  get depth(): Int32Array {
    this.depthBuffer ??= new Int32Array(this.width * this.height).fill(DEPTH_BITS);
    return this.depthBuffer;
  }

  get stencil(): Uint8Array {
    this.stencilBuffer ??= new Uint8Array(this.width * this.height);
    return this.stencilBuffer;
  }

  swap(layer: Layer): void {
    const front = this.colour(layer, false);
    this.front.set(layer, this.colour(layer, true));
    this.back.set(layer, front);
  }
}
