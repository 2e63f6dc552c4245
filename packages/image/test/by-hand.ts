// Files put together byte by byte from the format's description, without the encoder.

const bytesOf = (value, count, swapped) => {
  const bytes = Array.from({ length: count }, (_, index) => (value >>> (8 * index)) & 255);
  return swapped ? bytes : bytes.reverse();
};

/** `rows` are values for a verbatim file and packets for an RLE one. */
export function fileOf({ size, rows, rle = false, unit = 1, dim = 3, max = 255, colormap = 0, swapped = false }) {
  const put = (count, values) => values.flatMap((value) => bytesOf(value, count, swapped));
  const header = [
    ...put(2, [474, 256 * rle + unit, dim, ...size]),
    ...put(4, [0, max, 0]),
    ...Buffer.from('hand'.padEnd(80, '\0')),
    ...put(4, [colormap]),
  ];
  const lengths = rows.map((row) => row.length * unit);
  const starts = lengths.map(
    (_, index) => 512 + 8 * rows.length + lengths.slice(0, index).reduce((sum, length) => sum + length, 0),
  );
  return Uint8Array.from([
    ...header,
    ...Array(404).fill(0),
    ...(rle ? put(4, [...starts, ...lengths]) : []),
    ...put(unit, rows.flat()),
  ]);
}
