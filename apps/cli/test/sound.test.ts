import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeSound, encodeSound } from '@retro-sgi/audio';
import { describe, expect, test } from 'vitest';
import { fixture, folderWith, sgi } from './command.ts';

const soundOf = (samples, rate = 8000, channels = 1, encoding = 'pcm16') => ({
  rate,
  channels,
  encoding,
  samples: Int16Array.from(samples),
});
const read = (folder, name) => decodeSound(readFileSync(join(folder, name)));
const IMPORTS = "import { AL, al, audio, sunaudiodev } from '@retro-sgi/audio';\n";

describe.each(['soft', 'webgl'])('headless on %s', (backend) => {
  const options = ['--headless', '--backend', backend, '--audio-out', 'out.wav'];

  test.each([
    ['al', "al.openport('out', 'w').writesamps(Uint8Array.of(1, 2, 128, 0));", soundOf([258, -32768], 44100, 2)],
    [
      'audio',
      'audio.setrate(1); for (const byte of [1, 255]) await audio.writeAsync(Uint8Array.of(byte)); audio.setoutgain(0);',
      soundOf([256, -256], 32000),
    ],
    ['sunaudiodev', "sunaudiodev.open('w').write(Uint8Array.of(0, 128, 255));", soundOf([-32124, 32124, 0])],
  ])('%s comes out bit for bit', async (_, program, expected) => {
    const folder = folderWith({ 'program.ts': IMPORTS + program });
    expect(await sgi(['run', 'program.ts', ...options], folder)).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(read(folder, 'out.wav')).toEqual(expected);
  });

  test('C has the AL calls, in its own byte order', async () => {
    const folder = folderWith({ 'in.au': encodeSound(soundOf([258, 2, 3, -4]), 'au') });
    const { status, stdout, stderr } = await sgi(
      ['run', fixture('echo.c'), '-laudio', ...options, '--audio-in', 'in.au'],
      folder,
    );
    expect(stdout.trimEnd().split('\n')).toEqual([
      'Output Rate 0 255 32',
      'refused -1 1',
      'heard 258, queued 5, floatmax 2',
      'drained 1 0 1',
      'closed -1',
      'handled 1 ALopenport(',
    ]);
    expect(stderr).toMatch(
      /^echo: warning: ALsetqueuesize\(\) got 1073741824.*\necho: warning: ALgetfilled\(\) got a port that is closed.*\n$/,
    );
    expect([status, read(folder, 'out.wav')]).toEqual([0, soundOf([-4, 3, 2, 258, 8192])]);
  });
});

test('minutes of sound pass on the virtual clock, and SIGPOLL comes while the program is idle', async () => {
  const program = `${IMPORTS} const start = Date.now(), device = sunaudiodev.open('w');
    await device.writeAsync(new Uint8Array(8000 * 120));
    device.addEventListener('SIGPOLL', () => { if (device.getinfo().o_eof) { console.log(Math.round((Date.now() - start) / 1000)); process.exit(); } });
    device.write(new Uint8Array(0));`;
  const folder = folderWith({ 'program.ts': program });
  expect(await sgi(['run', 'program.ts', '--headless', '--audio-out', 'out.au'], folder)).toEqual({
    status: 0,
    stdout: '120\n',
    stderr: '',
  });
  expect(read(folder, 'out.au').samples.join()).toBe(
    Array(8000 * 120)
      .fill(-32124)
      .join(),
  );
});

test('sgi play plays through al, and sgi convert keeps the samples', async () => {
  const samples = [8, -32124, 0, 132];
  const folder = folderWith({ misnamed: encodeSound(soundOf(samples, 8012, 2, 'ulaw'), 'au') });
  for (const line of [
    'play misnamed --audio-out a.wav',
    'convert misnamed b.wav',
    'convert misnamed c.AIFF',
    'convert misnamed d.aifc',
    'convert d.aifc e.au',
  ]) {
    expect(await sgi(line.split(' '), folder)).toEqual({ status: 0, stdout: '', stderr: '' });
  }
  expect(['a.wav', 'b.wav', 'c.AIFF'].map((name) => read(folder, name))).toEqual(
    Array(3).fill(soundOf(samples, 8012, 2)),
  );
  expect(readFileSync(join(folder, 'e.au'))).toEqual(readFileSync(join(folder, 'misnamed')));
  expect((await sgi(['play', 'e.au'], folder)).status).toBe(0);
});

test.each([
  ['play', 2, 'needs one sound file'],
  ['play cut', 1, 'cannot read cut: the file is truncated'],
  ['play slow', 1, 'the rate is 10, but the device takes'],
  ['convert cut out.wav', 1, 'truncated'],
  ['convert good out.png', 2, 'use .wav, .au, .aiff or .aifc'],
  ['run empty.js --headless --audio-in cut', 1, 'cannot read cut'],
  ['run empty.js --headless --audio-out out.mp3', 2, 'use .wav'],
  ['run empty.js --headless --audio-out out.wav', 1, 'opened no audio device'],
])('sgi %s gives one line, and writes nothing', async (line, expected, cause) => {
  const good = encodeSound(soundOf([1, 2]), 'wav');
  const folder = folderWith({
    good,
    cut: good.subarray(0, -1),
    slow: encodeSound(soundOf([1], 10), 'au'),
    'empty.js': '',
  });
  const { status, stderr } = await sgi(line.split(' '), folder);
  expect([status, readdirSync(folder).length]).toEqual([expected, 4]);
  expect(stderr).toMatch(/^sgi: [^\n]+\n$/);
  expect(stderr).toContain(cause);
});
