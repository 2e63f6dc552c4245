import { expect, test, vi } from 'vitest';
import { ramp, shortsOf, soundOf, start } from './bench.ts';
import { bigEndian } from './signal.ts';

const change = (device, values) => device.setinfo(Object.assign(device.getinfo(), values));
const LINEAR = { o_encoding: 3, o_precision: 16 };

test('it opens as u-LAW at 8000 a second, and close drains', async () => {
  const { sunaudiodev, ulaw2lin, finish, now } = await start();
  const device = sunaudiodev.open('w');
  expect(device.getinfo()).toMatchObject({
    o_sample_rate: 8000,
    o_channels: 1,
    o_precision: 8,
    o_encoding: 1,
    o_gain: 255,
    o_balance: 32,
    o_open: 1,
    i_open: 0,
  });
  const codes = Uint8Array.from({ length: 12_000 }, (_, index) => index);
  device.write(codes);
  expect([now(), device.obufcount(), device.getdev().length]).toEqual([500, 8000, 3]);
  device.close();
  device.close();
  expect([now(), device.fileno(), finish()]).toEqual([1500, -1, soundOf(ulaw2lin(codes))]);
});

test.each([
  [{ o_encoding: 2 }, 'd5 55', [8, -8]],
  [{ o_encoding: 3 }, '80 01', [-32768, 256]],
  [{ o_encoding: 3, o_precision: 32 }, '12340000', [0x1234]],
  [{ ...LINEAR, o_channels: 2, o_balance: 48, o_gain: 51 }, '03e8 03e8', [100, 200]],
  [{ ...LINEAR, output_muted: 1 }, '03e8', [0]],
  [{ ...LINEAR, o_port: 0 }, '03e8', [0]],
])('%o', async (values, digits, expected) => {
  const { sunaudiodev, played } = await start();
  const device = sunaudiodev.open('w');
  change(device, values);
  device.write(Buffer.from(digits.replace(' ', ''), 'hex'));
  expect(played()).toEqual(expected);
});

test('counts, marks, pause, flush and errors follow the clock, and each event is a SIGPOLL', async () => {
  const { sunaudiodev, sleep } = await start();
  const control = sunaudiodev.open('control');
  const signals = vi.fn();
  control.addEventListener('SIGPOLL', signals);
  const device = sunaudiodev.open('w');
  const state = () => {
    const { o_samples, o_eof, o_error, o_active } = control.getinfo();
    return [o_samples, device.obufcount(), o_eof, o_error, o_active, signals.mock.calls.length];
  };
  sleep(5);
  for (const length of [80, 0, 80, 0]) device.write(new Uint8Array(length));
  const stale = device.getinfo();
  sleep(9);
  expect(state()).toEqual([72, 88, 0, 0, 1, 1]);
  sleep(1);
  expect(state()).toEqual([80, 80, 1, 0, 1, 2]);

  control.setinfo(Object.assign(stale, { o_pause: 1 }));
  sleep(100);
  expect(state()).toEqual([80, 80, 1, 0, 0, 3]);
  expect(() => device.drain()).toThrow('would wait for ever: the device is paused');
  change(control, { o_pause: 0 });
  sleep(11);
  expect(state()).toEqual([160, 0, 2, 1, 0, 6]);

  change(device, { o_error: 0, o_samples: 0 });
  device.write(new Uint8Array(800));
  sleep(1);
  device.flush();
  expect(state()).toEqual([8, 0, 2, 0, 0, 7]);
  device.close();
  expect([control.getinfo().o_open, signals.mock.calls.length]).toEqual([0, 8]);
  control.close();
});

test('recording starts at open, and overflows after a second', async () => {
  const { sunaudiodev, lin2ulaw, sleep, select } = await start(soundOf(ramp(100, 100)));
  const device = sunaudiodev.open('r');
  expect(select([device], [device], 0)).toEqual([[], []]);
  sleep(1);
  expect([device.ibufcount(), device.getinfo().i_samples, select([device])[0].length]).toEqual([8, 8, 1]);
  expect(device.read(10)).toEqual(lin2ulaw(ramp(10, 100)));
  change(device, { i_encoding: 3, i_precision: 16, i_gain: 51 });
  expect(shortsOf(device.read(4))).toEqual([220, 240]);
  sleep(1001);
  expect([device.ibufcount(), device.getinfo().i_error]).toEqual([8000, 1]);
});

test('the monitor gain plays the microphone', async () => {
  const { sunaudiodev, sleep, played } = await start(soundOf([500, 1000]));
  change(sunaudiodev.open('control'), { monitor_gain: 51 });
  sleep(1);
  expect(played().slice(0, 4)).toEqual([100, 100, 200, 200]);
});

test('the three APIs mix on one device', async () => {
  const { sunaudiodev, audio, port, set, played } = await start();
  set({ OUTPUT_RATE: 8000 });
  port('w').writesamps(bigEndian([1]));
  sunaudiodev.open('w').write(Uint8Array.of(0xfe));
  audio.write(Uint8Array.of(1));
  expect(played()).toEqual([1 + 8 + 256]);
});

test('AUDIODEV chooses the device', async () => {
  const { sunaudiodev, played } = await start();
  vi.stubEnv('AUDIODEV', '/dev/other');
  expect(() => sunaudiodev.open('w')).toThrow('no such audio device; check AUDIODEV');
  vi.stubEnv('AUDIODEV', '/dev/null');
  sunaudiodev.open('w').write(Uint8Array.of(0));
  vi.unstubAllEnvs();
  expect(played()).toEqual([0]);
});

test('setinfo is all or nothing, and a status has fixed fields', async () => {
  const { sunaudiodev } = await start();
  const device = sunaudiodev.open('w');
  expect(() => change(device, { i_gain: 1, o_precision: 16 })).toThrow('got 16 for o_precision');
  const status = device.getinfo();
  expect(status.i_gain).toBe(255);
  for (const misuse of [
    () => device.setinfo({ ...status }),
    () => Object.assign(status, { o_open: 0 }),
    () => Object.assign(status, { gain: 1 }),
  ]) {
    expect(misuse).toThrow(TypeError);
  }
});

test.each([
  [(open) => open('x'), 'the mode "x"'],
  [(open) => [open('w'), open('rw')], 'the player busy'],
  [(open) => open('r').write(new Uint8Array(1)), 'write() needs a device opened with the mode "w"'],
  [(open) => open('w').read(1), 'read() needs a device opened with the mode "r"'],
  [(open) => open('control').drain(), 'drain() needs'],
  [(open) => change(open('control'), { o_sample_rate: 16000 }), 'through the control device'],
  [(open) => change(open('w'), { o_gain: 300 }), 'got 300 for o_gain'],
  [(open) => [open('w')].map((device) => change(device, LINEAR) ?? device.write(new Uint8Array(3))), '2-byte frames'],
  [(open) => [open('w')].map((device) => device.close() ?? device.getinfo()), 'a device that is closed'],
])('misuse %# is a sunaudiodev.error with its cause', async (misuse, cause) => {
  const { sunaudiodev } = await start();
  expect(() => misuse(sunaudiodev.open)).toThrow(
    expect.toSatisfy((error) => error instanceof sunaudiodev.error && error.message.includes(cause)),
  );
});
