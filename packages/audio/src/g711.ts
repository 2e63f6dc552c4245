// G.711's two laws, on a 16-bit scale. They equal Python's audioop on every input.

const highestBit = (value: number): number => 31 - Math.clz32(value);
const clip = (sample: number): number => Math.min(Math.max(sample, -32768), 32767);

export function toUlaw(sample: number): number {
  const value = clip(sample) >> 2;
  const biased = Math.min(Math.abs(value) + 33, 8191);
  const exponent = highestBit(biased) - 5;
  return (16 * exponent + ((biased >> (exponent + 1)) & 15)) ^ (value < 0 ? 0x7f : 0xff);
}

export function fromUlaw(code: number): number {
  const bits = 255 - code;
  const magnitude = ((8 * (bits & 15) + 132) << ((bits >> 4) & 7)) - 132;
  return bits & 128 ? 0 - magnitude : magnitude;
}

export function toAlaw(sample: number): number {
  const value = clip(sample) >> 3;
  const magnitude = value < 0 ? ~value : value;
  const exponent = Math.max(0, highestBit(magnitude) - 4);
  return (16 * exponent + ((magnitude >> Math.max(1, exponent)) & 15)) ^ (value < 0 ? 0x55 : 0xd5);
}

export function fromAlaw(code: number): number {
  const bits = code ^ 0x55;
  const exponent = (bits >> 4) & 7;
  const magnitude = exponent === 0 ? 16 * (bits & 15) + 8 : (16 * (bits & 15) + 264) << (exponent - 1);
  return bits & 128 ? magnitude : -magnitude;
}

const IS_LITTLE_ENDIAN = /* @__PURE__ */ new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** The whole groups of four items in an array, as words. There are none where it cannot be read so. */
function wordsOf(items: ArrayLike<number>, kind: typeof Int16Array | typeof Uint8Array): Int32Array {
  if (!IS_LITTLE_ENDIAN || !(items instanceof kind) || items.byteOffset % 4 !== 0) return new Int32Array(0);
  return new Int32Array(items.buffer, items.byteOffset, (items.length >> 2) * kind.BYTES_PER_ELEMENT);
}

function encodeWords(pairs: Int32Array, fours: Int32Array, table: Uint8Array): void {
  for (let at = 0, count = pairs.length >> 1; at < count; at++) {
    const first = pairs[2 * at];
    const second = pairs[2 * at + 1];
    fours[at] =
      table[(first >> 2) & 0x3fff] |
      (table[first >>> 18] << 8) |
      (table[(second >> 2) & 0x3fff] << 16) |
      (table[second >>> 18] << 24);
  }
}

function decodeWords(fours: Int32Array, pairs: Int32Array, table: Uint16Array): void {
  for (let at = 0, count = fours.length; at < count; at++) {
    const four = fours[at];
    pairs[2 * at] = table[four & 255] | (table[(four >> 8) & 255] << 16);
    pairs[2 * at + 1] = table[(four >> 16) & 255] | (table[four >>> 24] << 16);
  }
}

/** Neither law looks at a sample's lowest two bits. The table is made when it is first needed. */
function encoder(encode: (sample: number) => number): (samples: ArrayLike<number>) => Uint8Array<ArrayBuffer> {
  let table: Uint8Array | undefined;
  return (samples) => {
    table ??= new Uint8Array(2 ** 14).map((_, index) => encode((index << 18) >> 16));
    const [codes, pairs] = [new Uint8Array(samples.length), wordsOf(samples, Int16Array)];
    encodeWords(pairs, wordsOf(codes, Uint8Array), table);
    for (let at = 2 * pairs.length; at < codes.length; at++) codes[at] = table[(clip(samples[at]) >> 2) & 0x3fff];
    return codes;
  };
}

function decoder(decode: (code: number) => number): (codes: ArrayLike<number>) => Int16Array<ArrayBuffer> {
  const table = new Uint16Array(256).map((_, code) => decode(code));
  return (codes) => {
    const [samples, fours] = [new Int16Array(codes.length), wordsOf(codes, Uint8Array)];
    decodeWords(fours, wordsOf(samples, Int16Array), table);
    for (let at = 4 * fours.length; at < samples.length; at++) samples[at] = table[codes[at] & 255];
    return samples;
  };
}

const [encodeUlaw, encodeAlaw] = [toUlaw, toAlaw].map(encoder);
const [decodeUlaw, decodeAlaw] = [fromUlaw, fromAlaw].map(decoder);

/**
 * Encodes 16-bit samples as u-LAW.
 *
 * @example sunaudiodev.open('w').write(lin2ulaw(samples));
 */
export function lin2ulaw(samples: ArrayLike<number>): Uint8Array<ArrayBuffer> {
  return encodeUlaw(samples);
}

/** Decodes u-LAW to 16-bit samples. */
export function ulaw2lin(codes: ArrayLike<number>): Int16Array<ArrayBuffer> {
  return decodeUlaw(codes);
}

/** Encodes 16-bit samples as A-law. */
export function lin2alaw(samples: ArrayLike<number>): Uint8Array<ArrayBuffer> {
  return encodeAlaw(samples);
}

/** Decodes A-law to 16-bit samples. */
export function alaw2lin(codes: ArrayLike<number>): Int16Array<ArrayBuffer> {
  return decodeAlaw(codes);
}
