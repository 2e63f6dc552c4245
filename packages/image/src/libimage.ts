// Haeberli's libimage: an image file, a row at a time.
import type { Numbers, WritableNumbers } from '@retro-sgi/gutil';
import { decodeImage } from './decode.ts';
import { encodeImage } from './encode.ts';
import { ImageError, naming } from './error.ts';
import { withFiles } from './files.ts';
import { bytesPerValue, CM_NORMAL, checkShape, dimensionOf, IMAGIC, isRle, sizesWithin } from './header.ts';
import type { Image } from './image.ts';

/** C's `IMAGE`. What is set in its last four fields before `iclose` goes into the header. */
export interface ImageFile {
  readonly imagic: number;
  readonly type: number;
  readonly dim: number;
  readonly xsize: number;
  readonly ysize: number;
  readonly zsize: number;
  min: number;
  max: number;
  name: string;
  colormap: number;
}

interface Contents {
  readonly path: string;
  readonly mode: 'r' | 'w';
  readonly data: Image['data'];
  /** The value of `max` that is known to be just the brightest. */
  measuredMax: number | null;
}

const INITIAL_MIN = 10_000_000;

const openFiles = new WeakMap<ImageFile, Contents>();

function contentsOf(call: string, file: ImageFile, mode?: Contents['mode']): Contents {
  const contents = openFiles.get(file);
  if (!contents)
    throw new ImageError(`${call}() got an image that is not open; call iopen() first, and check its result.`);
  if (mode && mode !== contents.mode)
    throw new ImageError(`${call}() needs an image opened with "${mode}", but ${contents.path} was not.`);
  return contents;
}

function open(path: string, mode: Contents['mode'], image: Required<Image> & { type: number }): ImageFile {
  const { data, maxIsMeasured, ...header } = image;
  const file = { imagic: IMAGIC, dim: dimensionOf(header), ...header };
  openFiles.set(file, { path, mode, data, measuredMax: maxIsMeasured ? header.max : null });
  return file;
}

/**
 * Opens an image to read, or returns null if there is no such file. With "w" it starts a new one, which `iclose` writes.
 *
 * @example
 * const ramp = iopen('ramp.bw', 'w', RLE(1), 2, 3, 1);
 * putrow(ramp, [0, 128, 255], 0, 0);
 * iclose(ramp);
 */
export function iopen(
  path: string,
  mode: 'w',
  type: number,
  dim: number,
  xsize: number,
  ysize?: number,
  zsize?: number,
): ImageFile;
export function iopen(
  path: string,
  mode?: string,
  type?: number,
  dim?: number,
  xsize?: number,
  ysize?: number,
  zsize?: number,
): ImageFile | null;
export function iopen(path: string, mode = 'r', type = 0, dim = 0, xsize = 0, ysize = 1, zsize = 1): ImageFile | null {
  return naming(path, () => {
    if (!/^[rw]b?$/.test(mode)) throw new ImageError(`iopen() got the mode "${mode}", but takes only "r" or "w".`);
    if (mode.startsWith('r')) {
      const bytes = withFiles((files) => files.read(path));
      return bytes && open(path, 'r', decodeImage(bytes));
    }
    const sizes = sizesWithin(dim, xsize, ysize, zsize);
    checkShape(type, sizes);
    const data = new (bytesPerValue(type) === 1 ? Uint8Array : Uint16Array)(sizes.xsize * sizes.ysize * sizes.zsize);
    return open(path, 'w', {
      type,
      ...sizes,
      data,
      min: INITIAL_MIN,
      max: 0,
      maxIsMeasured: true,
      name: 'no name',
      colormap: CM_NORMAL,
    });
  });
}

/** The whole of an open image, as it stands. */
export function imageOf(file: ImageFile): Image {
  const { data, measuredMax } = contentsOf('imageOf', file);
  const { xsize, ysize, zsize, min, max, name, colormap } = file;
  return {
    xsize,
    ysize,
    zsize,
    data,
    min: Math.min(min, max),
    max,
    maxIsMeasured: max === measuredMax,
    name,
    colormap,
  };
}

function rowOf(
  call: string,
  file: ImageFile,
  { path, data }: Contents,
  buffer: Numbers,
  y: number,
  z: number,
): Image['data'] {
  const { dim, xsize, ysize, zsize } = file;
  const [row, channel] = [dim < 2 ? 0 : y, dim < 3 ? 0 : z];
  const isWithin = (index: number, size: number): boolean => Number.isInteger(index) && index >= 0 && index < size;
  if (!isWithin(row, ysize) || !isWithin(channel, zsize)) {
    throw new ImageError(
      `${call}() got row ${y} of channel ${z}, but ${path} has ${ysize} rows and ${zsize} channels.`,
    );
  }
  if (buffer.length < xsize)
    throw new ImageError(`${call}() needs ${xsize} values for a row of ${path}, but the array has ${buffer.length}.`);
  const start = (channel * ysize + row) * xsize;
  return data.subarray(start, start + xsize);
}

/** Reads a row of one channel, unscaled, and returns its length. Row 0 is the bottom. */
export function getrow(file: ImageFile, buffer: WritableNumbers, y: number, z = 0): number {
  const row = rowOf('getrow', file, contentsOf('getrow', file, 'r'), buffer, y, z);
  for (let x = 0; x < row.length; x++) buffer[x] = row[x];
  return row.length;
}

/** Writes a row of one channel, in any order, and returns its length. A file of bytes keeps each value's low byte. */
export function putrow(file: ImageFile, buffer: Numbers, y: number, z = 0): number {
  const contents = contentsOf('putrow', file, 'w');
  const row = rowOf('putrow', file, contents, buffer, y, z);
  for (let x = 0; x < row.length; x++) {
    row[x] = buffer[x];
    file.min = Math.min(file.min, row[x]);
    if (row[x] > file.max) file.max = contents.measuredMax = row[x];
  }
  return row.length;
}

/** Closes an image, and returns 0. A new one is written now; rows that were never put are zeros. */
export function iclose(file: ImageFile): number {
  const { path, mode } = contentsOf('iclose', file);
  if (mode === 'w') {
    const bytes = encodeImage(imageOf(file), { rle: isRle(file.type) });
    naming(path, () => withFiles((files) => files.write(path, bytes)));
  }
  openFiles.delete(file);
  return 0;
}

/** Sets the name in the header, of up to 79 characters. */
export function isetname(file: ImageFile, name: string): void {
  file.name = name;
}

/** Sets the header's CM_ kind. */
export function isetcolormap(file: ImageFile, colormap: number): void {
  file.colormap = colormap;
}
