import { expect, test } from 'vitest';
import { soundOf, start } from './bench.ts';

test('the calls that compute', async () => {
  const { audio } = await start();
  const { num2chr: chunk, chr2num: values } = audio;
  expect(values(audio.amplify(chunk([100, 100, -100, -3]), 0, 256))).toEqual([0, 25, -50, -2]);
  expect(values(audio.amplify(chunk([100, -100]), -512, -512))).toEqual([-128, 127]);
  expect(values(audio.add(chunk([100, -100, 1]), chunk([100, -100])))).toEqual([127, -128, 1]);
  expect(values(audio.reverse(chunk([200, 1])))).toEqual([1, -56]);
  expect(() => chunk([0.5])).toThrow(TypeError);
});

test('writes block for their length, and join up', async () => {
  const { audio, finish, now } = await start();
  const all = Uint8Array.from({ length: 16_000 }, (_, index) => index);
  audio.setrate(2);
  audio.write(all);
  expect(now()).toBeCloseTo(1000);
  audio.setoutgain(51);
  audio.write(audio.num2chr([5]));
  const { rate, channels, samples } = finish();
  expect([rate, channels, audio.getoutgain(), samples.at(-1)]).toEqual([16_000, 1, 51, 256]);
  expect(samples.slice(0, -1)).toEqual(Int16Array.from(all, (byte) => byte << 8));
});

test('a duration repeats or cuts a chunk', async () => {
  const { audio, played } = await start();
  audio.setduration(1);
  audio.write(Uint8Array.of(1, 2, 3));
  expect([played().length, played().slice(-3)]).toEqual([80, [768, 256, 512]]);
});

test('reads join up, and lose their mean', async () => {
  const { audio } = await start(soundOf([10, 11, 15, -20, -21].map((value) => value << 8)));
  audio.setingain(3);
  expect([audio.chr2num(audio.read(3)), audio.chr2num(audio.read(2)), audio.getingain()]).toEqual([
    [-2, -1, 3],
    [0, -1],
    3,
  ]);
});

test('a recording goes on while the program does something else', async () => {
  const { audio, sleep, now } = await start(
    soundOf(Array.from({ length: 2000 }, (_, index) => (index % 2 ? 256 : -256))),
  );
  audio.start_recording(800);
  sleep(99);
  expect([audio.poll_recording(), audio.wait_recording().length, now()]).toEqual([0, 800, 100]);
  audio.start_recording(800);
  sleep(0.5);
  expect(audio.chr2num(audio.stop_recording())).toEqual([-1, 1, -1, 1]);
});

test('playing is one job, which stays pending until it is waited for or stopped', async () => {
  const { audio, sleep, now, played } = await start();
  audio.start_playing(new Uint8Array(80_000).fill(1));
  expect([audio.poll_playing(), now()]).toEqual([0, 0]);
  sleep(10);
  expect(audio.stop_playing()).toBe(80);
  audio.start_playing(Uint8Array.of(2));
  while (!audio.poll_playing());
  expect(() => audio.start_recording(1)).toThrow('found a job pending');
  audio.wait_playing();
  expect(() => audio.wait_playing()).toThrow(expect.objectContaining({ name: 'RuntimeError' }));
  audio.start_playing(Uint8Array.of(3));
  audio.done();
  expect(played()).toEqual([...Array(80).fill(256), 512]);
});

test('bad numbers are refused', async () => {
  const { audio, RuntimeError } = await start();
  for (const misuse of [
    () => audio.read(0),
    () => audio.setrate(4),
    () => audio.setoutgain(256),
    () => audio.start_recording(2 ** 30),
  ]) {
    expect(misuse).toThrow(RuntimeError);
  }
  expect(() => audio.start_recording(0)).toThrow(TypeError);
});
