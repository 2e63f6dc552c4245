// The 512 bytes at the start of an SGI image file.
import { ImageError } from './error.ts';

export const IMAGIC = 474;
export const CM_NORMAL = 0;
/** One channel, with red in bits 0-2, green in 3-5 and blue in 6-7. */
export const CM_DITHERED = 1;
/** One channel of colour indices. */
export const CM_SCREEN = 2;
/** The file is a colour map, not a picture. */
export const CM_COLORMAP = 3;

/** The most values, over all channels, that an image may have. */
export const MAX_SAMPLES = 2 ** 28;
export const HEADER_BYTES = 512;
const MAX_SIDE = 0xffff;
const NAME_START = 24;
const NAME_BYTES = 80;
/** A byte after the end of the name, where no other reader looks. It is 1 if `max` is only the brightest value. */
const MEASURED_MARK = NAME_START + NAME_BYTES - 2;

/** The type of a run-length encoded file with 1 or 2 bytes a value. */
export const RLE = (bytes: number): number => 256 + bytes;
/** The type of an uncompressed file with 1 or 2 bytes a value. */
export const VERBATIM = (bytes: number): number => bytes;

export const isRle = (type: number): boolean => type >> 8 === 1;
export const bytesPerValue = (type: number): number => type & 255;

export interface Sizes {
  readonly xsize: number;
  readonly ysize: number;
  /** The number of channels. */
  readonly zsize: number;
}

export interface Header extends Sizes {
  readonly type: number;
  readonly min: number;
  readonly max: number;
  /** True where `max` is known to be merely the brightest value, and says nothing of the depth. */
  readonly maxIsMeasured: boolean;
  readonly name: string;
  readonly colormap: number;
}

export const dimensionOf = ({ ysize, zsize }: Sizes): number => (zsize > 1 ? 3 : Math.min(ysize, 2));

/** The sizes beyond a dimension are 1, whatever was given. */
export function sizesWithin(dimension: number, xsize: number, ysize: number, zsize: number): Sizes {
  if (![1, 2, 3].includes(dimension)) throw new ImageError(`the dimension is ${dimension}, but must be 1, 2 or 3.`);
  return { xsize, ysize: dimension < 2 ? 1 : ysize, zsize: dimension < 3 ? 1 : zsize };
}

export function checkShape(type: number, { xsize, ysize, zsize }: Sizes): void {
  if (type >> 8 !== 0 && !isRle(type))
    throw new ImageError(`the storage is ${type >> 8}, but must be 0 (verbatim) or 1 (RLE).`);
  if (![1, 2].includes(bytesPerValue(type)))
    throw new ImageError(`a value has ${bytesPerValue(type)} bytes, but must have 1 or 2.`);
  const size = `the size is ${xsize} x ${ysize} x ${zsize}`;
  if (![xsize, ysize, zsize].every((side) => Number.isInteger(side) && side >= 1 && side <= MAX_SIDE)) {
    throw new ImageError(`${size}, but each must be from 1 to ${MAX_SIDE}.`);
  }
  if (xsize * ysize * zsize > MAX_SAMPLES) throw new ImageError(`${size}, which is over the limit of 2^28 samples.`);
}

/** Whether the file is little-endian, or undefined if it is no SGI image. */
export function isSwapped(bytes: Uint8Array): boolean | undefined {
  if (((bytes[0] << 8) | bytes[1]) === IMAGIC) return false;
  return ((bytes[1] << 8) | bytes[0]) === IMAGIC ? true : undefined;
}

export function readHeader(bytes: Uint8Array): Header {
  const swapped = isSwapped(bytes);
  if (swapped === undefined)
    throw new ImageError('this is not an SGI image: it does not start with the magic number 474.');
  if (bytes.length < HEADER_BYTES)
    throw new ImageError(`the file is truncated: it has ${bytes.length} of the header's 512 bytes.`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, HEADER_BYTES);
  const [type, dimension, xsize, ysize, zsize] = [2, 4, 6, 8, 10].map((at) => view.getUint16(at, swapped));
  const sizes = sizesWithin(dimension, xsize, ysize, zsize);
  checkShape(type, sizes);
  const [min, max, colormap] = [12, 16, 104].map((at) => view.getUint32(at, swapped));
  const [name] = String.fromCharCode(...bytes.subarray(NAME_START, NAME_START + NAME_BYTES)).split('\0');
  // Old writers left rubbish in the fields that they did not know.
  return {
    type,
    ...sizes,
    min,
    max,
    maxIsMeasured: bytes[MEASURED_MARK] === 1,
    name,
    colormap: colormap > CM_COLORMAP ? CM_NORMAL : colormap,
  };
}

export function writeHeader(bytes: Uint8Array, header: Header): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, HEADER_BYTES);
  const shorts = [IMAGIC, header.type, dimensionOf(header), header.xsize, header.ysize, header.zsize];
  for (const [index, value] of shorts.entries()) view.setUint16(2 * index, value);
  view.setUint32(12, header.min);
  view.setUint32(16, header.max);
  view.setUint32(104, header.colormap);
  const name = header.name.replace(/[^\0-\xff]/gu, '?').slice(0, NAME_BYTES - 1);
  bytes.set(
    Uint8Array.from(name, (character) => character.charCodeAt(0)),
    NAME_START,
  );
  if (header.maxIsMeasured && NAME_START + name.length < MEASURED_MARK) bytes[MEASURED_MARK] = 1;
}
