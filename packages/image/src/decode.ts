import { ImageError } from './error.ts';
import { bytesPerValue, HEADER_BYTES, type Header, isRle, isSwapped, readHeader } from './header.ts';
import type { Image } from './image.ts';

const LITERAL = 0x80;

/** Whether bytes start as an SGI image does, in either byte order. */
export function isSgiImage(bytes: Uint8Array): boolean {
  return isSwapped(bytes) !== undefined;
}

function needBytes(bytes: Uint8Array, needed: number, what: string): void {
  if (bytes.length < needed)
    throw new ImageError(`the file is truncated: it has ${bytes.length} bytes, but ${what} ${needed}.`);
}

/** A file whose header and tables have been checked. Rows count through each channel in turn. */
class Reader {
  readonly header: Header;
  private readonly bytes: Uint8Array;
  private readonly view: DataView;
  private readonly swapped: boolean;
  private readonly unit: number;
  private readonly lengthsStart: number;

  constructor(bytes: Uint8Array) {
    this.header = readHeader(bytes);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.swapped = isSwapped(bytes) === true;
    const { type, xsize, ysize, zsize } = this.header;
    const rowCount = ysize * zsize;
    this.unit = bytesPerValue(type);
    // The tables have room for the sizes as written, even those beyond the dimension.
    const tableBytes = 4 * (this.view.getUint16(8, this.swapped) || 1) * (this.view.getUint16(10, this.swapped) || 1);
    this.lengthsStart = HEADER_BYTES + tableBytes;
    if (!isRle(type)) {
      needBytes(bytes, HEADER_BYTES + xsize * rowCount * this.unit, 'its size takes');
      return;
    }
    const tablesEnd = this.lengthsStart + tableBytes;
    needBytes(bytes, tablesEnd, 'its RLE tables end at');
    for (let row = 0; row < rowCount; row++) {
      const [start, end] = this.extentOf(row);
      if (start < tablesEnd || end > bytes.length) {
        this.refuse(
          row,
          `is at bytes ${start} to ${end} by the RLE table, outside the data, which ends at ${bytes.length}; the file is truncated or damaged`,
        );
      }
      // Caught here, a header that claims more than its data can hold costs no memory.
      if (Math.floor((end - start) / (2 * this.unit)) * 127 < xsize)
        this.refuse(row, `has ${end - start} bytes, too few for ${xsize} values`);
    }
  }

  private refuse(row: number, problem: string): never {
    const { ysize } = this.header;
    throw new ImageError(`row ${row % ysize} of channel ${Math.floor(row / ysize)} ${problem}.`);
  }

  private extentOf(row: number): [start: number, end: number] {
    const start = this.view.getUint32(HEADER_BYTES + 4 * row, this.swapped);
    return [start, start + this.view.getUint32(this.lengthsStart + 4 * row, this.swapped)];
  }

  private valueAt(at: number): number {
    return this.unit === 1 ? this.bytes[at] : this.view.getUint16(at, this.swapped);
  }

  private expand(row: number, data: Image['data']): void {
    const {
      unit,
      bytes,
      header: { xsize },
    } = this;
    const [start, end] = this.extentOf(row);
    const rowEnd = (row + 1) * xsize;
    // A full row needs no closing zero, and some files have none.
    for (let at = start, index = row * xsize; index < rowEnd; ) {
      const control = at + unit <= end ? this.valueAt(at) : 0;
      const count = control & (LITERAL - 1);
      const step = control & LITERAL ? unit : 0;
      const next = at + unit + (step * count || unit);
      if (count === 0 || next > end) this.refuse(row, `ends after ${index - row * xsize} of its ${xsize} values`);
      if (index + count > rowEnd) this.refuse(row, `has more than its ${xsize} values`);
      if (unit === 1) for (let from = at + 1, left = count; left > 0; left--, from += step) data[index++] = bytes[from];
      else for (let from = at + unit, left = count; left > 0; left--, from += step) data[index++] = this.valueAt(from);
      at = next;
    }
  }

  values(): Image['data'] {
    const { type, xsize, ysize, zsize } = this.header;
    const data = new (this.unit === 1 ? Uint8Array : Uint16Array)(xsize * ysize * zsize);
    if (isRle(type)) for (let row = 0; row < ysize * zsize; row++) this.expand(row, data);
    else for (let index = 0; index < data.length; index++) data[index] = this.valueAt(HEADER_BYTES + index * this.unit);
    return data;
  }
}

/** The header of a file whose tables are sound. */
export function inspectImage(bytes: Uint8Array): Header {
  return new Reader(bytes).header;
}

/**
 * Reads an SGI image file. `type` is one of RLE(1), RLE(2), VERBATIM(1) and VERBATIM(2).
 *
 * @example const image = decodeImage(new Uint8Array(await response.arrayBuffer()));
 */
export function decodeImage(bytes: Uint8Array): Required<Image> & { readonly type: number } {
  const reader = new Reader(bytes);
  return { ...reader.header, data: reader.values() };
}
