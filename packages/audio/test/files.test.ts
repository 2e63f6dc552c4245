import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  alaw2lin,
  convertSound,
  decodeSound,
  encodeSound,
  lin2alaw,
  lin2ulaw,
  SoundError,
  ulaw2lin,
} from '../src/index.ts';

test("both laws equal Python's audioop, on every sample and every code", () => {
  const samples = Int16Array.from({ length: 65536 }, (_, index) => index - 32768);
  const codes = Uint8Array.from({ length: 256 }, (_, code) => code);
  const results = [lin2ulaw(samples), lin2alaw(samples), ulaw2lin(codes), alaw2lin(codes)];
  // The MD5 of what Python 3.11's audioop gives, with samples little-endian.
  expect(results.map((result) => createHash('md5').update(result).digest('hex'))).toEqual([
    '2a5f92c5abb7491b266adf41771f8846',
    'facea1ca001573490d42df9fde6981ab',
    '4564589ec3203313ff004120bb32117f',
    '58ec5fda9d97b5482ef9257716c502dd',
  ]);
  expect([...lin2ulaw([0, -1, 4, 1000, -1000, 32767, -32768])]).toEqual([255, 126, 254, 206, 78, 128, 0]);
});

const FORMATS = ['au', 'aiff', 'aifc', 'wav'];
const ENCODINGS = ['pcm8', 'pcm16', 'pcm24', 'pcm32', 'float32', 'float64', 'ulaw', 'alaw'];

/** Hexadecimal digits, with text in quotes. */
const bytesOf = (text) =>
  Buffer.concat(
    text.split("'").map((part, index) => (index % 2 ? Buffer.from(part) : Buffer.from(part.replace(/\s/g, ''), 'hex'))),
  );
const AU = "'.snd' 0000001c 00000004 00000003 00001f40 00000001 00000000 0102 fffe";
const WAV_FORMAT = "'fmt ' 10000000 0100 0100 401f0000 803e0000 0200 1000";
const WAV = `'RIFF' 28000000 'WAVE' ${WAV_FORMAT} 'data' 04000000 0201 feff`;
const AIFF =
  "'FORM' 00000032 'AIFF' 'COMM' 00000012 0001 00000002 0010 400bfa00000000000000 'SSND' 0000000c 00000000 00000000 0102 fffe";
const SOUND = { rate: 8000, channels: 1, encoding: 'pcm16', samples: Int16Array.of(0x102, -2) };

test.each([
  ['.au', AU],
  ['.au of unknown length, cut within a sample', `${AU.replace('00000004', 'ffffffff')} 07`],
  ['little-endian .au', "'dns.' 18000000 04000000 03000000 401f0000 01000000 0201 feff"],
  ['WAV', WAV],
  [
    'WAV with odd chunks around',
    `'RIFF' 00000000 'WAVE' 'JUNK' 03000000 010203 00 ${WAV_FORMAT} 'data' 04000000 0201 feff 'LIST' ff000000`,
  ],
  ['WAV from a pipe', WAV.replace("'data' 04000000", "'data' ffffffff")],
  [
    'extensible WAV',
    "'RIFF' 00000000 'WAVE' 'fmt ' 1a000000 feff 0100 401f0000 803e0000 0200 1000 1600 1000 00000000 0100 'data' 04000000 0201 feff",
  ],
  ['AIFF', AIFF],
  ['AIFF with an offset', AIFF.replace('0000000c 00000000 00000000', '0000000e 00000002 00000000 9999')],
  [
    'little-endian AIFF-C',
    "'FORM' 00000000 'AIFC' 'SSND' 0000000c 00000000 00000000 0201 feff 'COMM' 00000016 0001 00000002 0010 400bfa00000000000000 'sowt'",
  ],
])('%s is read', (_, text) => {
  expect(decodeSound(bytesOf(text))).toEqual(SOUND);
});

test('files are written as their formats describe', () => {
  expect(Buffer.from(encodeSound(SOUND, 'wav'))).toEqual(bytesOf(WAV));
  expect(Buffer.from(encodeSound(SOUND, 'aiff'))).toEqual(bytesOf(AIFF));
  expect(Buffer.from(encodeSound(SOUND, 'au'))).toEqual(
    bytesOf(AU.replace('0000001c', '00000020').replace('0102', '00000000 0102')),
  );
  expect(() => encodeSound({ ...SOUND, channels: 3 }, 'wav')).toThrow('not whole frames');
});

function soundIn(encoding, levels, channels = 1, rate = 8000) {
  const samples = Float64Array.from(levels.slice(levels.length % channels));
  // A first trip settles the samples on values that the encoding has.
  return decodeSound(encodeSound(convertSound({ rate, channels, encoding: 'float64', samples }, encoding), 'au'));
}

test('any sound makes a round trip through any format', () => {
  const levels = fc.array(fc.double({ min: -1, max: 1, noNaN: true }));
  const shapes = [
    fc.constantFrom(...ENCODINGS),
    levels,
    fc.integer({ min: 1, max: 3 }),
    fc.integer({ min: 1, max: 200_000 }),
  ];
  fc.assert(
    fc.property(fc.constantFrom(...FORMATS), ...shapes, (format, ...shape) => {
      const sound = soundIn(...shape);
      expect(decodeSound(encodeSound(sound, format))).toEqual(sound);
    }),
    { seed: 1991, numRuns: 400 },
  );
});

test.each([
  ['', 'truncated'],
  ["'OggS' 0000000000000000", 'not an .au, AIFF or WAV'],
  [AU.slice(0, 30), 'truncated'],
  [AU.slice(0, -2), 'truncated: it has 31 bytes, but its sound ends at 32'],
  [AU.replace('00000003', '00000017'), 'the encoding is 23'],
  [AU.replace('00000001', '00000000'), '0 channels'],
  [AU.replace('00001f40', '00000000'), 'the rate is 0'],
  [WAV.slice(0, -4), 'truncated'],
  [WAV.replace("'data'", "'date'"), 'no "data" chunk'],
  [WAV.replace('0100 0100', '5500 0100'), 'the format is 85'],
  [AIFF.replace('00000002', '7fffffff'), 'too short for 2147483647 frames'],
  [AIFF.slice(0, -4), 'truncated'],
])('bad file %# is refused with the cause', (text, cause) => {
  expect(() => decodeSound(bytesOf(text))).toThrow(cause);
});

test('any damage gives a sound or a SoundError', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(AU, WAV, AIFF),
      fc.nat(60),
      fc.array(fc.tuple(fc.nat(60), fc.nat(255)), { maxLength: 3 }),
      (text, cut, changes) => {
        const bytes = bytesOf(text).subarray(0, 12 + cut);
        for (const [at, value] of changes) bytes[at] = value;
        try {
          return decodeSound(bytes).rate > 0;
        } catch (error) {
          return error instanceof SoundError;
        }
      },
    ),
    { seed: 1991, numRuns: 3000 },
  );
});

describe.skipIf(spawnSync('sox', ['--version']).error)('with SoX', () => {
  const folder = new URL('../../../../shared/samples/audio/', import.meta.url);
  const bySox = (input, type) =>
    new Int32Array(
      Uint8Array.from(spawnSync('sox', ['-D', '-t', type, '-', '-t', 's32', '-'], { input }).stdout).buffer,
    );

  // SoX reads no u-LAW from AIFF-C.
  test.skipIf(!existsSync(folder))('every sample file decodes to the same samples', () => {
    const names = readdirSync(folder).filter((name) => /\.(au|wav|aiff)$/.test(name));
    expect(names.length).toBeGreaterThan(9);
    for (const name of names) {
      const bytes = readFileSync(new URL(name, folder));
      expect(convertSound(decodeSound(bytes), 'pcm32').samples, name).toEqual(bySox(bytes, name.split('.')[1]));
    }
  });

  test.each(ENCODINGS)('what we write in %s is read', (encoding) => {
    const sound = soundIn(encoding, [0.5, -0.25, -1, 0.125], 2);
    for (const format of FORMATS.filter((name) => !(name.startsWith('aif') && encoding.endsWith('law')))) {
      expect(bySox(encodeSound(sound, format), format), format).toEqual(convertSound(sound, 'pcm32').samples);
    }
  });
});

test('u-LAW is the same whatever the kind, the length and the alignment of an array', () => {
  const samples = Int16Array.from({ length: 23 }, (_, at) => 2900 * at - 32768);
  for (const start of [0, 1, 2]) {
    const part = samples.subarray(start);
    const codes = Uint8Array.from(part, (sample) => lin2ulaw([sample])[0]);
    expect(lin2ulaw(part)).toEqual(codes);
    expect(ulaw2lin(codes.subarray(start))).toEqual(ulaw2lin([...codes.subarray(start)]));
  }
});
