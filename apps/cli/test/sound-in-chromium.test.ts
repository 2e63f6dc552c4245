// The real worklet and Chromium's fake microphone.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { encodeSound } from '@retro-sgi/audio';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright';
import { expect, onTestFinished, test } from 'vitest';
import { measure, measureBurst, TAP, tone } from '../../../packages/audio/test/signal.ts';
import { eventually, folderWith, inRepository, serve } from './command.ts';

const IMPORTS = "import { AL, al, audio, sunaudiodev } from '@retro-sgi/audio';\n";
const AUTOPLAY = '--autoplay-policy=no-user-gesture-required';
const TONE = `const config = al.newconfig(); config.setchannels(AL.MONO); config.setqueuesize(8000);
  al.setparams(AL.DEFAULT_DEVICE, [AL.OUTPUT_RATE, 8000]);
  const view = new DataView(new ArrayBuffer(2 * 12000)), bytes = new Uint8Array(view.buffer);
  for (let index = 0; index < 12000; index++) view.setInt16(2 * index, Math.round(16384 * Math.sin(index * Math.PI / 4)));
  const port = al.openport('tone', 'w', config);`;
const RECORDER = `const mono = al.newconfig(); mono.setchannels(AL.MONO); al.setparams(AL.DEFAULT_DEVICE, [AL.INPUT_RATE, 8000]);
  const shortsOf = (bytes) => Array.from({ length: bytes.length / 2 }, (_, index) => new DataView(bytes.buffer).getInt16(2 * index));`;

/** Every worklet that the page connects to its speaker is heard by `captured` too. */
function installTap(source) {
  const { connect } = AudioNode.prototype;
  const captured = { rate: 0, blocks: [] };
  const { addModule } = Worklet.prototype;
  Worklet.prototype.addModule = async function (url) {
    await addModule.call(this, URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
    return addModule.call(this, url);
  };
  AudioWorkletNode.prototype.connect = function (destination) {
    const tap = new AudioWorkletNode(this.context, 'tap');
    captured.rate = this.context.sampleRate;
    tap.port.onmessage = ({ data }) => captured.blocks.push(data);
    connect.call(tap, destination);
    return connect.call(this, tap);
  };
  Object.assign(globalThis, { captured });
}

async function openPage(address, ...flags) {
  const microphone = encodeSound(
    { rate: 48000, channels: 1, encoding: 'pcm16', samples: Int16Array.from(tone(1000, 48000, 48000 * 20, 8192)) },
    'wav',
  );
  const file = `--use-file-for-fake-audio-capture=${join(folderWith({ 'microphone.wav': microphone }), 'microphone.wav')}`;
  const args = [
    '--use-angle=swiftshader',
    '--enable-unsafe-swiftshader',
    '--disable-quic',
    '--use-fake-device-for-media-stream',
    file,
    ...flags,
  ];
  const browser = await chromium.launch({ executablePath: process.env.SGI_CHROMIUM, args });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addInitScript(installTap, TAP);
  await page.goto(address);
  return page;
}

async function runInPage(program, ...flags) {
  const command = await serve(['run', 'program.ts'], folderWith({ 'program.ts': IMPORTS + program }));
  return { ...command, page: await openPage(command.address, ...flags) };
}

async function expectTone(page) {
  const fellSilent = () =>
    captured.blocks.some((block) => block.some(Boolean)) && !captured.blocks.at(-1).some(Boolean);
  await eventually(() => page.evaluate(fellSilent)).toBe(true);
  const [rate, samples] = await page.evaluate(() => [captured.rate, captured.blocks.flat()]);
  const { seconds, amplitude, restDecibels } = measureBurst(samples, rate);
  expect([seconds, amplitude]).toEqual([expect.closeTo(1.5, 2), expect.closeTo(0.5, 3)]);
  expect(restDecibels).toBeLessThan(-60);
}

/** The fake microphone drops a block now and then, so the best stretch counts. */
function expectMicrophone(shorts) {
  const stretches = Array.from({ length: shorts.length / 80 }, (_, index) =>
    shorts.slice(80 * index, 80 * (index + 1)),
  );
  expect(Math.max(...stretches.map((stretch) => measure(stretch, 1000, 8000).amplitude)) / 8192).toBeCloseTo(1, 1);
}

test('a program in a worker blocks, and its tone has its pitch and length, no gap, and no images', async () => {
  const { page, ended } = await runInPage(
    `${TONE} port.writesamps(bytes); console.log(port.getfilled() <= 8000);`,
    AUTOPLAY,
  );
  expect(await ended).toMatchObject({ status: 0, stdout: 'true\n' });
  await expectTone(page);
});

test('the microphone reaches readsamps', async () => {
  const { ended } = await runInPage(
    `${RECORDER} console.log(JSON.stringify(shortsOf(al.openport('in', 'r', mono).readsamps(8000))));`,
    AUTOPLAY,
    '--use-fake-ui-for-media-stream',
  );
  expectMicrophone(JSON.parse((await ended).stdout));
});

test('a refused microphone is an error of the call that opens', async () => {
  const { ended } = await runInPage("al.openport('in', 'r');", AUTOPLAY, '--deny-permission-prompts');
  expect(await ended).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(
      'program.ts:2: RuntimeError: openport() cannot record: access to the microphone was refused',
    ),
  });
});

test('a page that may not play asks for a click, and then plays', async () => {
  const command = await serve(
    ['run', 'program.ts'],
    folderWith({ 'program.ts': `${IMPORTS} audio.write(new Uint8Array(800)); console.log('played');` }),
  );
  const page = await openPage('about:blank', AUTOPLAY);
  // Driving a page counts as using it, so the browser's own policy would let it play.
  await page.addInitScript(() => {
    globalThis.AudioContext = class extends AudioContext {
      constructor() {
        super();
        this.suspend();
      }
    };
  });
  await page.goto(command.address);
  const prompt = page.getByRole('button', { name: 'Click for sound' });
  await prompt.waitFor();
  expect(command.output.stdout).toBe('');
  await prompt.click();
  expect([(await command.ended).stdout, await prompt.count()]).toEqual(['played\n', 0]);
});

test("on a page's own thread, with no isolation, the Async calls play and record", async () => {
  const contents = `${IMPORTS} ${TONE} ${RECORDER}
    let refusal;
    try { al.openport('in', 'r', mono).readsamps(9000); } catch (error) { refusal = error.message; }
    port.writesampsAsync(bytes.subarray(0, 20000));
    await port.writesampsAsync(bytes.subarray(20000));
    const heard = shortsOf(await al.openport('in', 'r', mono).readsampsAsync(8000));
    audio.start_recording(400);
    const lengths = [(await audio.wait_recordingAsync()).length, (await audio.readAsync(30)).length, (await sunaudiodev.open('r').readAsync(20)).length];
    audio.start_playing(new Uint8Array(400));
    await audio.wait_playingAsync();
    globalThis.result = { isolated: crossOriginIsolated, refusal, heard, lengths, filled: port.getfilled() };`;
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: inRepository('apps/cli') },
    bundle: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  const server = createServer((_, response) =>
    response.setHeader('Content-Type', 'text/html').end(`<script type="module">${text}</script>`),
  );
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const page = await openPage(`http://127.0.0.1:${server.address().port}/`, AUTOPLAY, '--use-fake-ui-for-media-stream');
  await eventually(() => page.evaluate('globalThis.result?.isolated')).toBe(false);
  const result = await page.evaluate('result');
  expect(result).toMatchObject({
    refusal: 'readsamps() would block the page; await its Async twin instead.',
    lengths: [400, 30, 20],
    filled: 0,
  });
  expectMicrophone(result.heard);
  await expectTone(page);
});

test("the gallery's keyboard plays its note, and its recorder plays back the microphone", async () => {
  const { address } = await serve(['demos']);
  const page = await openPage(`${address}#sound`, AUTOPLAY, '--use-fake-ui-for-media-stream');
  const levelOf = async (frequency) => {
    const [rate, samples] = await page.evaluate(() => [captured.rate, captured.blocks.slice(-20).flat()]);
    return measure(samples, frequency, rate).amplitude;
  };
  await page.locator('canvas').waitFor();
  await page.keyboard.down('h');
  await eventually(() => levelOf(440)).toBeGreaterThan(0.15);
  await page.keyboard.up('h');
  await page.keyboard.press('r');
  await eventually(async () => {
    await page.waitForTimeout(1000);
    await page.keyboard.press('p');
    await page.waitForTimeout(400);
    const level = await levelOf(1000);
    await page.keyboard.press('r');
    return level;
  }).toBeGreaterThan(0.15);
});
