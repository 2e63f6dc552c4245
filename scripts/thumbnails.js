// Renews the gallery's thumbnails, from headless runs of its demos. Look at them before you commit.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { decode, encode } from 'fast-png';

const SOURCES = join('apps', 'gallery', 'src');
const SHRINK = 3;
/** @type {Record<string, string>} */
const FRAMES = { arm: '100', solid: '40' };

for (const file of readdirSync(join(SOURCES, 'demos'))) {
  const { name } = parse(file);
  const path = join(SOURCES, 'thumbnails', `${name}.png`);
  const options = ['--headless', '--frames', FRAMES[name] ?? '2', '--timeout', '4', '--screenshot', path];
  try {
    execFileSync(process.execPath, [
      join('apps', 'cli', 'bin', 'sgi.js'),
      'run',
      join(SOURCES, 'demos', file),
      ...options,
    ]);
  } catch (error) {
    // A demo that never swaps runs until its time is up.
    if (/** @type {{ status: number }} */ (error).status !== 124) throw error;
  }
  const { data, channels, ...size } = decode(readFileSync(path));
  const [width, height] = [size.width, size.height].map((side) => Math.floor(side / SHRINK));
  const small = new Uint8Array(3 * width * height).map((_, at) => {
    const [x, y] = [Math.floor(at / 3) % width, Math.floor(at / 3 / width)];
    let sum = 0;
    for (let part = 0; part < SHRINK ** 2; part++)
      sum +=
        data[
          channels * ((SHRINK * y + Math.floor(part / SHRINK)) * size.width + SHRINK * x + (part % SHRINK)) + (at % 3)
        ];
    return Math.round(sum / SHRINK ** 2);
  });
  writeFileSync(path, encode({ width, height, data: small, channels: 3 }, { zlib: { level: 9 } }));
}
