// Checks against public sample files and other programs. Each part shows as skipped where what it needs is absent.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as image from '@retro-sgi/image';
import { describe, expect, onTestFinished, test } from 'vitest';
import { folderWith, inRepository, readPicture, sgi } from './command.ts';

const SAMPLES = inRepository('../shared/samples');
const sample = (name) => join(SAMPLES, 'sgi-image', name);
const NAMES = existsSync(SAMPLES) ? readdirSync(sample('')).filter((name) => !name.endsWith('.md')) : ['none'];
/** These are verb.rgb once their header's maximum is applied, which ImageMagick does not do. */
const SCALED = ['verb6.rgb', 'verb12.rgb'];

const has = (command, name) => spawnSync(command, ['-version']).stdout?.includes(name) === true;
const output = (command, ...args) => spawnSync(command, args, { maxBuffer: 2 ** 26 }).stdout;
const magick = (path) => output('convert', path, '-flip', '-depth', '16', '-endian', 'LSB', 'rgba:-');
/** As words, bottom row first. ImageMagick's own reduction to 8 bits differs between its releases. */
const pixelsByMagick = (path) => {
  const shorts = magick(path);
  return new Uint32Array(
    Uint8Array.from({ length: shorts.length / 2 }, (_, index) => Math.round(shorts.readUInt16LE(2 * index) / 257))
      .buffer,
  );
};
const expectedPixels = (name) => pixelsByMagick(`sgi:${sample(SCALED.includes(name) ? 'verb.rgb' : name)}`);

function largestDifference(first, second) {
  expect(first.length).toBe(second.length);
  const [a, b] = [first, second].map((words) => new Uint8Array(Uint32Array.from(words).buffer));
  return a.reduce((most, byte, index) => Math.max(most, Math.abs(byte - b[index])), 0);
}

describe.skipIf(!existsSync(SAMPLES) || !has('convert', 'ImageMagick'))('the samples, with ImageMagick', () => {
  test.each(NAMES)('%s decodes to the same pixels, and what we write of it is read back', (name) => {
    const decoded = image.decodeImage(readFileSync(sample(name)));
    // A step of 6 bits is 4 levels.
    expect(largestDifference(image.toPixels(decoded), expectedPixels(name))).toBeLessThanOrEqual(
      name === 'verb6.rgb' ? 4 : 0,
    );
    const path = join(folderWith(), 'ours');
    for (const rle of [false, true]) {
      writeFileSync(path, image.encodeImage(decoded, { rle }));
      expect(magick(`sgi:${path}`).equals(magick(`sgi:${sample(name)}`))).toBe(true);
    }
  });

  test.each(NAMES)('rectimg.c shows %s', async (name) => {
    const folder = folderWith();
    const { status } = await sgi(
      ['run', join(SAMPLES, 'programs/rectimg.c'), '--headless', '--screenshot', 'shot.png', '--', sample(name)],
      folder,
    );
    const opaque = expectedPixels(name).map((pixel) => pixel | 0xff000000);
    expect(status).toBe(0);
    expect(largestDifference(pixelsByMagick(join(folder, 'shot.png')), opaque)).toBeLessThanOrEqual(
      name === 'verb6.rgb' ? 4 : 0,
    );
  });

  test('meshimg.c stretches a picture over its window', async () => {
    const folder = folderWith({ script: 'resize 381 381' });
    const options = ['--headless', '--events', 'script', '--screenshot', 'shot.png'];
    await sgi(['run', join(SAMPLES, 'programs/meshimg.c'), ...options, '--', sample('verb.rgb')], folder);
    const { at } = readPicture(folder, 'shot.png');
    const swapped = (colour) => 0xff000000 | ((colour & 255) << 16) | (colour & 0xff00) | (colour >> 16);
    const shown = Array.from({ length: 400 }, (_, index) =>
      swapped(at(20 * (index % 20), 20 * Math.floor(index / 20))),
    );
    // A vertex is up to half a pixel from a centre, in a cell of 20, in each direction.
    expect(largestDifference(shown, expectedPixels('verb.rgb'))).toBeLessThanOrEqual(14);
  });

  describe.skipIf(!has('gs', 'Ghostscript'))('and Ghostscript', () => {
    function rendered(folder, ...options) {
      output(
        'gs',
        '-q',
        '-dBATCH',
        '-dNOPAUSE',
        '-dUseFastColor',
        '-sDEVICE=ppmraw',
        '-r72',
        ...options,
        `-sOutputFile=${join(folder, 'page.ppm')}`,
        join(folder, 'page.ps'),
      );
      return pixelsByMagick(join(folder, 'page.ppm'));
    }

    test.each(['test.rgb', 'hopper.bw', 'rle16.rgb'])('sgi convert prints %s as it is', async (name) => {
      const folder = folderWith();
      await sgi(['convert', sample(name), 'page.ps'], folder);
      expect(largestDifference(rendered(folder), expectedPixels(name))).toBe(0);
    });

    test.each([
      ['torgbps', 3, false, 8, 0],
      ['torgbps', 1, true, 4, 16],
      ['tocmykps', 1, false, 8, 0],
      ['tocmykps', 4, true, 8, 0],
    ])('%s, with %i procedures and binary = %s, in %i bits', (call, procedures, binary, bits, tolerance) => {
      const file = image.iopen(sample('test.rgb'));
      const chunks = [Buffer.from('%!PS\n125 105 scale\n')];
      image.usebinaryps(binary);
      onTestFinished(() => image.usebinaryps(false));
      Reflect.get(image, call)(
        { write: (bytes) => chunks.push(bytes) },
        (row, y, z) => image.getrow(file, row, y, z),
        null,
        bits,
        125,
        105,
        procedures,
      );
      const folder = folderWith({ 'page.ps': Buffer.concat([...chunks, Buffer.from('showpage\n')]) });
      expect(largestDifference(rendered(folder, '-g125x105'), expectedPixels('test.rgb'))).toBeLessThanOrEqual(
        tolerance,
      );
    });
  });
});
