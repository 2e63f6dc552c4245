import { CM_NORMAL, HEADER_BYTES, RLE, VERBATIM, writeHeader } from './header.ts';
import { checkImage, type Image, namesDepth } from './image.ts';

export interface EncodeOptions {
  /** Run-length encoding. The default is true. */
  readonly rle?: boolean;
}

const LITERAL = 0x80;
const LONGEST_PACKET = 126;

/** Calls `put` with each unit of a row's packets. A repeat starts at three equal values. */
function compress(row: Image['data'], put: (unit: number) => void): void {
  const repeatsAt = (x: number): boolean => row[x] === row[x + 1] && row[x] === row[x + 2];
  for (let start = 0, end = 0; start < row.length; start = end) {
    const limit = Math.min(row.length, start + LONGEST_PACKET);
    const repeats = repeatsAt(start);
    while (end < limit && (repeats ? row[end] === row[start] : !repeatsAt(end))) end++;
    put((repeats ? 0 : LITERAL) | (end - start));
    for (let x = repeats ? end - 1 : start; x < end; x++) put(row[x]);
  }
  put(0);
}

/**
 * Makes an SGI image file.
 *
 * @example const bytes = encodeImage({ xsize: 2, ysize: 1, zsize: 1, data: Uint8Array.of(0, 255) });
 */
export function encodeImage(image: Image, { rle = true }: EncodeOptions = {}): Uint8Array<ArrayBuffer> {
  checkImage(image);
  const { xsize, ysize, zsize, data } = image;
  const unit = data.BYTES_PER_ELEMENT;
  const rowCount = ysize * zsize;
  const longestRow = rle ? xsize + Math.ceil(xsize / LONGEST_PACKET) + 2 : xsize;
  let end = HEADER_BYTES + (rle ? 8 * rowCount : 0);
  const bytes = new Uint8Array(end + rowCount * longestRow * unit);
  const view = new DataView(bytes.buffer);
  const put = (value: number): void => {
    if (unit === 2) bytes[end++] = value >> 8;
    bytes[end++] = value;
  };

  const { min = 0, max = 256 ** unit - 1, name = 'no name', colormap = CM_NORMAL } = image;
  const maxIsMeasured = image.maxIsMeasured === true && namesDepth(max) && max < 255;
  writeHeader(bytes, {
    type: (rle ? RLE : VERBATIM)(unit),
    xsize,
    ysize,
    zsize,
    min,
    max,
    maxIsMeasured,
    name,
    colormap,
  });
  if (!rle) {
    data.forEach(put);
    return bytes;
  }
  for (let row = 0; row < rowCount; row++) {
    const start = end;
    compress(data.subarray(row * xsize, (row + 1) * xsize), put);
    view.setUint32(HEADER_BYTES + 4 * row, start);
    view.setUint32(HEADER_BYTES + 4 * (rowCount + row), end - start);
  }
  return bytes.slice(0, end);
}
