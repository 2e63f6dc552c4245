// Images as PostScript.
import { type ByteSink, ILUM, type Numbers, rgb_to_cmyk } from '@retro-sgi/gutil';
import { ImageError } from './error.ts';
import { checkShape } from './header.ts';
import { type Image, toPixels } from './image.ts';
import { type ImageFile, imageOf } from './libimage.ts';

/** Fills `row` with the values, 0 to 255, of row y of channel z. Row 0 is the bottom. */
export type RowSource = (row: Int16Array, y: number, z: number) => unknown;

export interface PostScriptOptions {
  /** The default is colour, unless the image has only greys. */
  readonly grey?: boolean;
  /** An EPS file, which sets no page size. The default is false. */
  readonly encapsulated?: boolean;
}

interface Raster {
  readonly xsize: number;
  readonly ysize: number;
  readonly bits: number;
  /** How many inks or primaries. */
  readonly components: number;
  /** Whether each component has a procedure of its own, rather than all being interleaved. */
  readonly separate: boolean;
  /** A row of bytes for each component. */
  rowsAt(y: number): Numbers[];
}

const LONGEST_STRING = 65535;
const HEX_BYTES_IN_A_LINE = 36;
const HEX_DIGITS = /* @__PURE__ */ new TextEncoder().encode('0123456789abcdef');

let usesBinary = false;

/** Chooses raw bytes for the pixels, or hexadecimal digits, which are the default. */
export function usebinaryps(binary: boolean | number): void {
  usesBinary = Boolean(binary);
}

function writeLines(sink: ByteSink, ...lines: string[]): void {
  sink.write(new TextEncoder().encode(`${lines.join('\n')}\n`));
}

function hexadecimal(bytes: Uint8Array): Uint8Array {
  const text = new Uint8Array(2 * bytes.length + Math.ceil(bytes.length / HEX_BYTES_IN_A_LINE)).fill(10);
  bytes.forEach((byte, index) => {
    const at = 2 * index + Math.floor(index / HEX_BYTES_IN_A_LINE);
    text[at] = HEX_DIGITS[byte >> 4];
    text[at + 1] = HEX_DIGITS[byte & 15];
  });
  return text;
}

/** Interleaves rows, keeping the top bits of each value. */
function packed(rows: Numbers[], { xsize, bits }: Raster): Uint8Array {
  const bytes = new Uint8Array(Math.ceil((xsize * rows.length * bits) / 8));
  for (let x = 0, bit = 0; x < xsize; x++) {
    for (const row of rows) {
      bytes[bit >> 3] |= (row[x] >> (8 - bits)) << (8 - bits - (bit & 7));
      bit += bits;
    }
  }
  return bytes;
}

/** Paints the unit square. */
function paint(sink: ByteSink, raster: Raster): void {
  const { xsize, ysize, bits, components, separate } = raster;
  const procedures = separate ? components : 1;
  // Each read must end with the data, so a row too long for a string is read in equal parts.
  const rowBytes = Math.ceil((xsize * (components / procedures) * bits) / 8);
  let parts = 1;
  while (rowBytes / parts > LONGEST_STRING || rowBytes % parts !== 0) parts++;
  const names = Array.from({ length: procedures }, (_, index) => `picstr${index}`);
  writeLines(
    sink,
    ...names.map((name) => `/${name} ${rowBytes / parts} string def`),
    `${xsize} ${ysize} ${bits} [${xsize} 0 0 ${ysize} 0 0]`,
    ...names.map((name) => `{currentfile ${name} ${usesBinary ? 'readstring' : 'readhexstring'} pop}`),
    components === 1 ? 'image' : `${separate} ${components} colorimage`,
  );
  for (let y = 0; y < ysize; y++) {
    const rows = raster.rowsAt(y);
    for (const group of separate ? rows.map((row) => [row]) : [rows]) {
      const bytes = packed(group, raster);
      sink.write(usesBinary ? bytes : hexadecimal(bytes));
    }
  }
  if (usesBinary) writeLines(sink, '');
}

/** Checks the arguments that the three calls share, and returns a reader of rows within 0..255. */
function rowReader(
  call: string,
  source: RowSource,
  bits: number,
  xsize: number,
  ysize: number,
  cortab: Numbers | null,
) {
  if (![1, 2, 4, 8].includes(bits)) throw new ImageError(`${call}() got ${bits} bits a value, but takes 1, 2, 4 or 8.`);
  if (cortab && cortab.length < 256)
    throw new ImageError(`${call}() needs a table of 256 values, but it has ${cortab.length}.`);
  checkShape(1, { xsize, ysize, zsize: 1 });
  return (y: number, z: number): Uint8ClampedArray => {
    const row = new Int16Array(xsize);
    source(row, y, z);
    return Uint8ClampedArray.from(row);
  };
}

function corrected(row: Uint8ClampedArray, cortab: Numbers | null): Uint8ClampedArray {
  return cortab ? row.map((value) => cortab[value]) : row;
}

/**
 * Writes PostScript that paints a grey picture on the unit square. Values pass through `cortab`, if there is one.
 *
 * @example tobwps(file, (row, y) => getbwrow(image, row, y), null, 8, image.xsize, image.ysize);
 */
export function tobwps(
  sink: ByteSink,
  source: RowSource,
  cortab: Numbers | null,
  bits: number,
  xsize: number,
  ysize: number,
): void {
  const read = rowReader('tobwps', source, bits, xsize, ysize, cortab);
  paint(sink, { xsize, ysize, bits, components: 1, separate: false, rowsAt: (y) => [corrected(read(y, 0), cortab)] });
}

/** The same in colour. With `nproc` above 1, each channel is read by a procedure of its own. */
export function torgbps(
  sink: ByteSink,
  source: RowSource,
  cortab: Numbers | null,
  bits: number,
  xsize: number,
  ysize: number,
  nproc = 1,
): void {
  const read = rowReader('torgbps', source, bits, xsize, ysize, cortab);
  const rowsAt = (y: number): Numbers[] => [0, 1, 2].map((z) => corrected(read(y, z), cortab));
  paint(sink, { xsize, ysize, bits, components: 3, separate: nproc > 1, rowsAt });
}

/** The same in four inks. The source gives red, green and blue, and the inks pass through `cortab`. */
export function tocmykps(
  sink: ByteSink,
  source: RowSource,
  cortab: Numbers | null,
  bits: number,
  xsize: number,
  ysize: number,
  nproc = 1,
): void {
  const read = rowReader('tocmykps', source, bits, xsize, ysize, cortab);
  const rowsAt = (y: number): Numbers[] => {
    const [red, green, blue] = [0, 1, 2].map((z) => read(y, z));
    const inks = Array.from(red, (value, x) => rgb_to_cmyk(value, green[x], blue[x]));
    return [0, 1, 2, 3].map((ink) =>
      corrected(
        Uint8ClampedArray.from(inks, (coverage) => coverage[ink]),
        cortab,
      ),
    );
  };
  paint(sink, { xsize, ysize, bits, components: 4, separate: nproc > 1, rowsAt });
}

/**
 * Writes a document of one page, the size of the picture at 72 pixels an inch. What is transparent shows the paper.
 *
 * @example writePostScript(process.stdout, decodeImage(bytes));
 */
export function writePostScript(sink: ByteSink, image: Image, options: PostScriptOptions = {}): void {
  const { xsize, ysize } = image;
  const pixels = toPixels(image);
  const { grey = pixels.every((pixel) => (pixel & 0xffffff) === (pixel & 255) * 0x010101), encapsulated = false } =
    options;
  const onPaper = (pixel: number, z: number): number =>
    Math.round(255 - ((255 - ((pixel >> (8 * z)) & 255)) * (pixel >>> 24)) / 255);
  const source: RowSource = (row, y, z) => {
    pixels.subarray(y * xsize, (y + 1) * xsize).forEach((pixel, x) => {
      row[x] = grey ? ILUM(onPaper(pixel, 0), onPaper(pixel, 1), onPaper(pixel, 2)) : onPaper(pixel, z);
    });
  };
  writeLines(
    sink,
    `%!PS-Adobe-3.0${encapsulated ? ' EPSF-3.0' : ''}`,
    `%%BoundingBox: 0 0 ${xsize} ${ysize}`,
    '%%Pages: 1',
    '%%EndComments',
    ...(encapsulated
      ? []
      : [`/setpagedevice where {pop 1 dict dup /PageSize [${xsize} ${ysize}] put setpagedevice} if`]),
    '%%Page: 1 1',
    `save ${xsize} ${ysize} scale`,
  );
  (grey ? tobwps : torgbps)(sink, source, null, 8, xsize, ysize);
  writeLines(sink, 'restore showpage', '%%EOF');
}

/** Writes a page with an open image in grey. */
export function frametobwps(sink: ByteSink, file: ImageFile): void {
  writePostScript(sink, imageOf(file), { grey: true });
}

/** Writes a page with an open image in colour. */
export function frametorgbps(sink: ByteSink, file: ImageFile): void {
  writePostScript(sink, imageOf(file), { grey: false });
}
