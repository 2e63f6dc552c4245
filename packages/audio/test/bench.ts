// The three APIs on a virtual clock.
import { vi } from 'vitest';

/** Loads the package afresh, since the device's settings are global. */
export async function start(microphone) {
  vi.resetModules();
  const [api, { ClockedEngine, setAudioHost }] = [await import('../src/index.ts'), await import('../src/host.ts')];
  let time = 0;
  const now = () => time;
  const sleep = (milliseconds) => {
    time += milliseconds;
  };
  const engine = new ClockedEngine({ now, microphone, keepsOutput: true });
  setAudioHost({ createEngine: () => engine, now, sleep, isVirtual: true });
  const { al, AL } = api;
  function port(direction, settings = {}) {
    const config = al.newconfig();
    for (const [name, value] of Object.entries({ channels: 1, ...settings })) config[`set${name}`](value);
    return al.openport('test', direction, config);
  }
  const set = (values) =>
    al.setparams(
      AL.DEFAULT_DEVICE,
      Object.entries(values).flatMap(([name, value]) => [AL[name], value]),
    );
  return { ...api, now, sleep, port, set, finish: () => engine.finish(), played: () => [...engine.finish().samples] };
}

export const soundOf = (samples, rate = 8000, channels = 1) => ({
  rate,
  channels,
  encoding: 'pcm16',
  samples: Int16Array.from(samples),
});
export const ramp = (count, step = 1) =>
  Array.from({ length: count }, (_, index) => (((index + 1) * step) << 16) >> 16);
export const shortsOf = (bytes) =>
  Array.from({ length: bytes.length / 2 }, (_, index) => Buffer.from(bytes).readInt16BE(2 * index));
