import { CellError } from './error.ts';
import { checked, list, tuple, whole } from './shapes.ts';

const MAX_SIDE = 2048;
const BYTE = whole(0, 255);

export interface TextureImage {
  /** Less the border on each side, these must be powers of two. */
  readonly width: number;
  readonly height: number;
  /** 0, the default, or 1. */
  readonly border?: number;
  /** Red, green and blue from 0 to 255, row after row from t = 0: as triples, or as bytes. */
  readonly pixels: readonly (readonly [number, number, number])[] | Uint8Array;
}

/**
 * An image for the `textures` option of models.
 *
 * @example const checks = new Texture({ width: 2, height: 1, pixels: [[0, 0, 0], [255, 255, 255]] });
 */
export class Texture {
  readonly width: number;
  readonly height: number;
  readonly border: number;
  private content: Uint8Array | null;

  constructor({ width, height, border = 0, pixels }: TextureImage) {
    this.width = width;
    this.height = height;
    this.border = border;
    this.content = CellError.within({ subject: 'texture' }, () => {
      if (border !== 0 && border !== 1) throw new CellError(`the border must be 0 or 1, but is ${border}`);
      for (const [name, side] of Object.entries({ width, height })) {
        const inner = side - 2 * border;
        if (!(inner >= 1 && inner <= MAX_SIDE && Number.isInteger(Math.log2(inner))))
          throw new CellError(`the ${name} is ${side}; less the border, it must be a power of two, up to ${MAX_SIDE}`);
      }
      const bytes = Uint8Array.from(
        pixels instanceof Uint8Array ? pixels : (checked(list(tuple(BYTE, BYTE, BYTE)), pixels) as number[][]).flat(),
      );
      if (bytes.length !== 3 * width * height)
        throw new CellError(`${width} x ${height} needs ${width * height} pixels, but there are ${bytes.length / 3}`);
      return bytes;
    });
  }

  /** Three for each pixel, or null once the texture is destroyed. */
  get bytes(): Uint8Array | null {
    return this.content;
  }

  /** Frees the image. Models that use it lose it when they are next drawn. */
  destroy(): void {
    this.content = null;
  }
}
