import { describe, expect, test } from 'vitest';
import { ramp, shortsOf, soundOf, start } from './bench.ts';
import { bigEndian, measure, tone } from './signal.ts';

describe('output', () => {
  test('every 16-bit value comes out as it went in, through a queue much shorter than the sound', async () => {
    const { al, set, finish, now } = await start();
    const port = al.openport('out', 'w');
    set({ OUTPUT_RATE: 22050 });
    const samples = ramp(2 * 65536 + 2, 3);
    port.writesamps(bigEndian(samples));
    expect(now()).toBeCloseTo((1000 * (samples.length - 100_000)) / 2 / 22050);
    const { rate, channels, samples: played } = finish();
    expect([rate, channels, played.join() === samples.join()]).toEqual([22050, 2, true]);
  });

  test.each([
    ['8 bits', { width: 1 }, '7f 80 01', [0x7f00, -0x8000, 0x100]],
    ['24 bits, whose top byte is not played', { width: 4 }, '55123400 00fedc00 01', [0x1234, -0x124]],
    ['floats', { sampfmt: 32, floatmax: 4 }, '40000000 c1000000 7fc00000 3f800000', [0x4000, -0x8000, 0, 0x2000]],
    ['doubles', { sampfmt: 64, width: 1 }, '3fd0000000000000', [0x2000]],
  ])('%s', async (_, settings, digits, expected) => {
    const { port, played } = await start();
    port('w', settings).writesamps(Buffer.from(digits.replaceAll(' ', ''), 'hex'));
    expect(played()).toEqual(expected);
  });

  test('ports mix and clip, a half frame waits for its other half, and gains and mute apply', async () => {
    const { port, set, played, sleep } = await start();
    set({ OUTPUT_RATE: 1000 });
    const [stereo, mono] = [port('w', { channels: 2 }), port('w')];
    stereo.writesamps(bigEndian([1, 2, 30000]));
    expect(stereo.getfilled()).toBe(3);
    stereo.writesamps(bigEndian([0, 1000, 1000, 5, 5]));
    mono.writesamps(bigEndian([10, 30000]));
    sleep(2);
    set({ LEFT_SPEAKER_GAIN: 51, RIGHT_SPEAKER_GAIN: 999 });
    sleep(1);
    set({ SPEAKER_MUTE_CTL: 1 });
    expect(played()).toEqual([11, 12, 32767, 30000, 200, 1000, 0, 0]);
  });

  test('counts, the fill point and underflow follow the clock', async () => {
    const { AL, port, set, sleep, select, now, played } = await start();
    set({ OUTPUT_RATE: 8000 });
    const out = port('w', { channels: 2, queuesize: 2000 });
    const status = () => {
      const pairs = [
        AL.ERROR_NUMBER,
        0,
        AL.ERROR_TYPE,
        0,
        AL.ERROR_LOCATION_LSP,
        0,
        AL.ERROR_LOCATION_MSP,
        9,
        AL.ERROR_LENGTH,
        0,
      ];
      out.getstatus(pairs);
      return pairs.filter((_, index) => index % 2);
    };
    out.writesamps(bigEndian(ramp(1600)));
    sleep(25);
    expect([out.getfilled(), out.getfillable(), status()[0]]).toEqual([1200, 800, 0]);
    out.setfillpoint(800);
    expect([out.getfillpoint(), select([out], [out], 0)]).toEqual([800, [[], []]]);
    out.setfillpoint(1999);
    expect([select([], [out.getfd()]), now()]).toEqual([[[], [out.fileno()]], 100]);
    sleep(10);
    expect(status()).toEqual([1, 1, 800, 0, 80]);
    sleep(5);
    expect(status()).toEqual([1, 1, 800, 0, 120]);
    out.writesamps(bigEndian([7, 7]));
    sleep(1);
    expect([status(), played().slice(1599)]).toEqual([
      [2, 1, 801, 0, 7],
      [1600, ...Array(240).fill(0), 7, 7],
    ]);
  });

  test('a loop on getfilled ends, and leaves no gap', async () => {
    const { port, played } = await start();
    const out = port('w');
    out.writesamps(bigEndian(ramp(1000)));
    while (out.getfilled() > 0);
    out.writesamps(bigEndian([1001]));
    expect(played()).toEqual(ramp(1001));
  });

  test('closing a port drops what it has not played', async () => {
    const { port, set, sleep, played } = await start();
    set({ OUTPUT_RATE: 1000 });
    const out = port('w');
    out.writesamps(bigEndian(ramp(100)));
    sleep(3);
    out.closeport();
    out.closeport();
    expect(played()).toEqual([1, 2, 3]);
  });
});

describe('input', () => {
  test('a file is heard as it is, and overflow is counted', async () => {
    const { AL, port, set, sleep, select, now } = await start(soundOf(ramp(4000), 8000, 2));
    set({ INPUT_RATE: 8000 });
    const input = port('r', { channels: 2, queuesize: 1000 });
    expect([shortsOf(input.readsamps(3)), shortsOf(input.readsamps(1597)).at(-1), now()]).toEqual([
      [1, 2, 3],
      1600,
      100,
    ]);
    input.setfillpoint(160);
    expect([select([input])[0].length, now(), input.getfilled(), input.getfillable()]).toEqual([1, 110, 160, 840]);
    sleep(100);
    const pairs = [AL.ERROR_NUMBER, 0, AL.ERROR_TYPE, 9, AL.ERROR_LENGTH, 0];
    input.getstatus(pairs);
    expect([input.getfilled(), pairs[1], pairs[3], pairs[5]]).toEqual([1000, 1, 0, 380]);
  });

  test('mono is the mean of the sides, after their attenuation', async () => {
    const { port, set } = await start(soundOf([1000, 3000], 44100, 2));
    set({ LEFT_INPUT_ATTEN: 204 });
    expect(shortsOf(port('r').readsamps(2))).toEqual([1600, 0]);
  });

  test('the monitor plays the microphone', async () => {
    const { set, sleep, played } = await start(soundOf(ramp(100, 5), 44100));
    set({ MONITOR_CTL: 1, RIGHT_MONITOR_ATTEN: 204 });
    sleep(50);
    expect(played().slice(0, 4)).toEqual([5, 1, 10, 2]);
  });

  test.each([
    [8000, 48000, 3000],
    [11025, 44100, 1000],
    [48000, 44100, 15000],
    [44100, 8000, 3000],
  ])('from %i to %i a second, %i Hz keeps its level, and all else is 75 dB down', async (from, to, frequency) => {
    const { port, set } = await start({
      rate: from,
      channels: 1,
      encoding: 'float64',
      samples: tone(frequency, from, from),
    });
    set({ INPUT_RATE: to });
    const heard = shortsOf(port('r').readsamps(to / 5)).slice(to / 10);
    const { amplitude, restDecibels } = measure(heard, frequency, to);
    expect(amplitude / 32768).toBeCloseTo(0.5, 3);
    expect(restDecibels).toBeLessThan(-75);
  });

  test('what is too high for the rate is removed, not folded', async () => {
    const { port, set } = await start({
      rate: 48000,
      channels: 1,
      encoding: 'float64',
      samples: tone(4200, 48000, 48000),
    });
    set({ INPUT_RATE: 8000 });
    expect(Math.max(...shortsOf(port('r').readsamps(1000)).slice(100).map(Math.abs))).toBeLessThanOrEqual(2);
  });
});

test('configurations are copied, and only their format can change on a port', async () => {
  const { al } = await start();
  const config = al.newconfig();
  const valuesOf = (each) =>
    ['queuesize', 'width', 'channels', 'sampfmt', 'floatmax'].map((name) => each[`get${name}`]());
  const port = al.openport('out', 'w', config);
  config.setwidth(1);
  expect(valuesOf(port.getconfig())).toEqual([100_000, 2, 2, 1, 1]);
  port.setconfig(config);
  expect(port.getconfig().getwidth()).toBe(1);
  config.setchannels(1);
  expect(() => port.setconfig(config)).toThrow('cannot change the channels');
});

test('the device describes its parameters and counts its ports', async () => {
  const { al, AL, port } = await start();
  for (const direction of 'wwr') port(direction);
  const pairs = al.queryparams(AL.DEFAULT_DEVICE);
  expect(pairs.slice(2 * AL.RIGHT_SPEAKER_GAIN, 2 * AL.OUTPUT_COUNT)).toEqual([
    AL.RIGHT_SPEAKER_GAIN,
    1,
    AL.INPUT_COUNT,
    -1,
  ]);
  pairs.push(99, 5);
  al.setparams(AL.DEFAULT_DEVICE, [AL.INPUT_COUNT, 7, 99, 1]);
  al.getparams(AL.DEFAULT_DEVICE, pairs);
  expect([pairs[2 * AL.INPUT_COUNT + 1], pairs[2 * AL.OUTPUT_COUNT + 1], pairs.at(-1)]).toEqual([1, 2, 5]);
  al.setparams(AL.DEFAULT_DEVICE, pairs);
  expect([
    al.getname(1, AL.OUTPUT_RATE),
    al.getdefault(1, AL.LEFT_SPEAKER_GAIN),
    al.getminmax(1, AL.LEFT_INPUT_ATTEN),
  ]).toEqual(['Output Rate', 255, [0, 255]]);
});

test.each([
  [({ port }) => port('w', { queuesize: 1e9 }), 'AL_BAD_QSIZE', 'setqueuesize() got 1000000000'],
  [({ port }) => port('w', { width: 3 }), 'AL_BAD_WIDTH', 'SAMPLE_8, SAMPLE_16, SAMPLE_24'],
  [({ port }) => port('x'), 'AL_BAD_DIRECTION', 'the direction "x"'],
  [({ port }) => port('w').readsamps(1), 'AL_BAD_DIRECTION', 'readsamps() needs a port opened with the direction "r"'],
  [({ port }) => port('r').writesamps(new Uint8Array(2)), 'AL_BAD_DIRECTION', 'writesamps() needs'],
  [({ port }) => port('r').readsamps(0), 'AL_BAD_COUNT_NEG', 'the count 0'],
  [({ port }) => Array.from({ length: 33 }, () => port('w', { queuesize: 2 })), 'AL_BAD_NO_PORTS', 'all 32 ports'],
  [
    ({ port }) => [port('w')].map((out) => out.closeport() ?? out.getfilled()),
    'AL_BAD_PORT',
    'getfilled() got a port that is closed',
  ],
  [({ set }) => set({ OUTPUT_RATE: 5 }), 'AL_BAD_PARAM', 'got 5 for "Output Rate"'],
  [({ al }) => al.getparams(1, [3]), 'AL_BAD_BUFFERLENGTH_ODD', 'needs pairs'],
  [({ al }) => al.queryparams(2), 'AL_BAD_DEVICE', 'only DEFAULT_DEVICE'],
  [({ select }) => select([7]), 'AL_BAD_PORT', 'no open audio descriptor'],
  [({ al }) => al.getname(1, 99), 'ValueError', 'no parameter'],
  [({ al }) => al.setparams(1, [3, 0.5]), 'TypeError', 'needs an integer'],
  [({ al }) => al.openport('out', 'w', {}), 'TypeError', 'a configuration from newconfig()'],
  [({ port }) => port('w').writesamps(new Int16Array(2)), 'TypeError', 'Uint8Array'],
])('misuse %# names its cause', async (misuse, kind, cause) => {
  const bench = await start();
  const identity = kind.startsWith('AL_') ? { name: 'RuntimeError', code: kind } : { name: kind };
  expect(() => misuse(bench)).toThrow(
    expect.objectContaining({ ...identity, message: expect.stringContaining(cause) }),
  );
});
