import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeImage, encodeImage } from '@retro-sgi/image';
import { decode, encode } from 'fast-png';
import { expect, test } from 'vitest';
import { folderWith, sgi } from './command.ts';

const SGI = encodeImage({ xsize: 1, ysize: 2, zsize: 1, data: Uint8Array.of(21, 63), max: 63 });
const PNG = encode({ width: 1, height: 1, channels: 1, data: Uint8Array.of(1) });

test.each([1, 3, 4].flatMap((channels) => [8, 16].map((depth) => [channels, depth])))(
  'a PNG of %i channels and %i bits goes there and back, whatever it is called',
  async (channels, depth) => {
    const data = (depth === 8 ? Uint8Array : Uint16Array).from(
      { length: 2 * channels },
      (_, index) => 0x101 * index + 1,
    );
    const folder = folderWith({ 'misnamed.rgb': encode({ width: 1, height: 2, channels, depth, data }) });
    expect(await sgi(['convert', 'misnamed.rgb', 'middle'], folder)).toEqual({ status: 0, stdout: '', stderr: '' });
    const middle = decodeImage(readFileSync(join(folder, 'middle')));
    expect([middle.zsize, middle.data[0], middle.data[1]]).toEqual([channels, data[channels], data[0]]);
    await sgi(['convert', 'middle', 'back.PNG'], folder);
    expect(decode(readFileSync(join(folder, 'back.PNG')))).toMatchObject({ channels, depth, data });
  },
);

test('grey with alpha becomes RGBA', async () => {
  const folder = folderWith({ grey: encode({ width: 1, height: 1, channels: 2, data: Uint8Array.of(7, 9) }) });
  await sgi(['convert', 'grey', 'out.rgb'], folder);
  expect([...decodeImage(readFileSync(join(folder, 'out.rgb'))).data]).toEqual([7, 7, 7, 9]);
});

test("the header's maximum scales a PNG and PostScript", async () => {
  const folder = folderWith({ six: SGI });
  for (const output of ['a.png', 'a.ps', 'a.eps']) await sgi(['convert', 'six', output], folder);
  expect([...decode(readFileSync(join(folder, 'a.png'))).data]).toEqual([255, 85]);
  expect(readFileSync(join(folder, 'a.ps'), 'utf8')).toMatch(/^%!PS-Adobe-3.0\n.*PageSize \[1 2\].*image\n55\nff\n/s);
  expect(readFileSync(join(folder, 'a.eps'), 'utf8')).toMatch(/^%!PS-Adobe-3.0 EPSF-3.0\n(?!.*PageSize)/s);
});

test.each([
  ['convert good', 2, 'needs two files'],
  ['convert good old.jpg', 2, 'use .png, .rgb, .ps or .eps'],
  ['convert good old --fast', 2, 'does not take "--fast"'],
  ['convert none old', 1, 'cannot read none: there is no such file'],
  ['convert old old', 1, 'not an SGI image, nor a PNG'],
  ['convert cut.rgb old', 1, 'truncated'],
  ['convert cut.png old', 1, 'truncated or damaged'],
  ['convert huge.png old', 1, 'over the limit'],
  ['convert good none/new.png', 1, 'cannot write none/new.png'],
])('sgi %s gives one line, and changes no file', async (line, expected, cause) => {
  const files = {
    good: SGI,
    old: 'old',
    'cut.rgb': SGI.subarray(0, -3),
    'cut.png': PNG.subarray(0, 45),
    'huge.png': PNG.with(17, 1),
  };
  const folder = folderWith(files);
  const { status, stderr } = await sgi(line.split(' '), folder);
  expect([status, readdirSync(folder).length, readFileSync(join(folder, 'old'), 'utf8')]).toEqual([expected, 5, 'old']);
  expect(stderr).toMatch(/^sgi: [^\n]+\n$/);
  expect(stderr).toContain(cause);
});
