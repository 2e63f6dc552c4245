// G.711's two laws, on a 16-bit scale. They equal Python's audioop on every input.

const highestBit = (value: number): number => 31 - Math.clz32(value);
const clip = (sample: number): number => (sample < -32768 ? -32768 : sample > 32767 ? 32767 : sample);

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

/** Neither law looks at a sample's lowest two bits. A table is made when it is first needed. */
function encoder(encode: (sample: number) => number): (samples: ArrayLike<number>) => Uint8Array<ArrayBuffer> {
  let made: Uint8Array | undefined;
  return (samples) => {
    made ??= new Uint8Array(2 ** 14).map((_, index) => encode(4 * index - 32768));
    const [table, codes] = [made, new Uint8Array(samples.length)];
    for (let at = 0; at < codes.length; at++) codes[at] = table[(clip(samples[at]) >> 2) + 8192];
    return codes;
  };
}

function decoder(decode: (code: number) => number): (codes: ArrayLike<number>) => Int16Array<ArrayBuffer> {
  const table = new Int16Array(256).map((_, code) => decode(code));
  return (codes) => {
    const samples = new Int16Array(codes.length);
    for (let at = 0; at < samples.length; at++) samples[at] = table[codes[at] & 255];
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
