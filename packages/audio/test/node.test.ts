// The built package in a plain Node.js process, on node-web-audio-api.
import { execFile, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { bigEndian, measureBurst, TAP, tone } from './signal.ts';

const cwd = fileURLToPath(new URL('..', import.meta.url));
const run = (code, env = {}) =>
  promisify(execFile)(process.execPath, ['--input-type=module', '-e', code], {
    cwd,
    maxBuffer: 2 ** 26,
    env: { ...process.env, ...env },
  });
/** On Linux it needs libasound, which .ci/run installs. */
const libraryLoads = spawnSync(process.execPath, ['-e', "require('node-web-audio-api')"], { cwd }).status === 0;

test.skipIf(!libraryLoads)('through the worklet, a tone has its pitch and length, no gap, and no images', async () => {
  const { stdout } = await run(`
    import { AudioContext, AudioWorkletNode } from 'node-web-audio-api';
    import { sunaudiodev } from '@retro-sgi/audio';
    import { setAudioHost, sharedEngine } from '@retro-sgi/audio/host';
    import { Speaker } from '@retro-sgi/audio/web';
    const context = new AudioContext({ sinkId: { type: 'none' } });
    await context.audioWorklet.addModule(URL.createObjectURL(new Blob([${JSON.stringify(TAP)}])));
    const [tap, blocks] = [new AudioWorkletNode(context, 'tap'), []];
    tap.port.onmessage = ({ data }) => blocks.push(data);
    tap.connect(context.destination);
    class Tapped extends AudioWorkletNode { connect() { super.connect(tap); } }
    const speaker = new Speaker({ openContext: async () => context, WorkletNode: Tapped });
    setAudioHost({ createEngine: () => sharedEngine((...args) => speaker.attach(...args)), now: Date.now, sleep: null });

    const device = sunaudiodev.open('w');
    device.setinfo(Object.assign(device.getinfo(), { o_encoding: 3, o_precision: 16 }));
    await device.writeAsync(Buffer.from('${Buffer.from(bigEndian(tone(1000, 8000, 12_000, 16384))).toString('hex')}', 'hex'));
    await device.closeAsync();
    process.once('beforeExit', () => console.log(JSON.stringify([context.sampleRate, blocks.flat()])));`);
  const [rate, samples] = JSON.parse(stdout);
  const { seconds, amplitude, restDecibels } = measureBurst(samples, rate);
  expect([seconds, amplitude]).toEqual([expect.closeTo(1.5, 2), expect.closeTo(0.5, 3)]);
  expect(restDecibels).toBeLessThan(-60);
});

test('calls block on the clock of the device, and the process drains and exits by itself', async () => {
  const { stdout, stderr } = await run(`
    import { al, audio, sunaudiodev } from '@retro-sgi/audio';
    const device = sunaudiodev.open('w');
    device.write(new Uint8Array(800).fill(255));
    device.drain();
    const recorded = [audio.read(80).length, al.openport('in', 'r').readsamps(100).length];
    console.log(device.getinfo().o_samples, ...recorded);
    device.write(new Uint8Array(4000).fill(255));
    process.on('exit', () => console.log(sunaudiodev.open('control').getinfo().o_samples));`);
  expect(stdout).toBe('800 80 200\n4800\n');
  expect(stderr.match(/there is no sound\b[.]/g)?.length ?? 0).toBeLessThanOrEqual(1);
});

test('AUDIODEV that names no output is an error of open', async () => {
  const code =
    "import { sunaudiodev } from '@retro-sgi/audio'; try { sunaudiodev.open('w'); } catch (error) { console.log(error.message); }";
  expect((await run(code, { AUDIODEV: 'no such output' })).stdout).toContain('open() found no such audio device');
});
