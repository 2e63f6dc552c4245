import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { folderWith, inRepository, readPicture, sgi, start } from './command.ts';

const OPEN = `import * as gl from '@retro-sgi/gl';
import { DEVICE, GL } from '@retro-sgi/gl';
gl.prefsize(8, 6); gl.winopen('test');
`;

describe.each(['soft', 'webgl'])('headless on %s', (backend) => {
  async function run(program, options = [], files = {}) {
    const folder = folderWith({ 'program.ts': OPEN + program, ...files });
    const result = await sgi(['run', 'program.ts', '--headless', '--backend', backend, ...options], folder);
    return { ...result, picture: () => readPicture(folder, 'shot.png') };
  }
  const SHOT = ['--screenshot', 'shot.png'];

  test('CrissCross is a red X on white, in 401 x 401 pixels', async () => {
    const folder = folderWith();
    const program = inRepository('apps/gallery/src/demos/crisscross.ts');
    expect(await sgi(['run', program, '--headless', '--backend', backend, ...SHOT], folder)).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
    const { width, height, at } = readPicture(folder, 'shot.png');
    expect([width, height]).toEqual([401, 401]);
    const wrong = [];
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++)
        if (at(x, y) !== (x === y || x + y === 400 ? 0xff0000 : 0xffffff)) wrong.push([x, y]);
    }
    expect(wrong).toEqual([]);
  });

  test('arguments, imports, both streams and the status pass through', async () => {
    const program = `import { word } from './word.ts';
      console.log(word, process.argv.slice(2).join('|')); console.error('%d errors', 2); process.exit(5);`;
    const files = { 'word.ts': "export const word: string = 'caf\u00e9';" };
    expect(await run(program, ['--', '--frames', 'a b'], files)).toMatchObject({
      status: 5,
      stdout: 'caf\u00e9 --frames|a b\n',
      stderr: '2 errors\n',
    });
  });

  test('--frames stops at that swap, and shows its picture', async () => {
    const program = `gl.doublebuffer(); gl.gconfig();
      for (let frame = 1; ; frame++) { try { gl.color(frame); gl.clear(); console.log(frame); gl.swapbuffers(); } catch {} }`;
    const { status, stdout, picture } = await run(program, ['--frames', '3', ...SHOT]);
    expect([status, stdout, picture().at(0, 0)]).toEqual([0, '1\n2\n3\n', 0xffff00]);
  });

  test('the screenshot shows a window that the program has closed', async () => {
    const { picture } = await run('gl.color(GL.CYAN); gl.clear(); gl.winclose(gl.winget());', SHOT);
    expect([picture().width, picture().height, picture().at(7, 5)]).toEqual([8, 6, 0x00ffff]);
  });

  test('--timeout stops a loop that calls nothing, and still takes the screenshot', async () => {
    const { status, stderr, picture } = await run('gl.color(GL.GREEN); gl.clear(); for (;;);', [
      '--timeout',
      '6',
      ...SHOT,
    ]);
    expect([status, picture().at(3, 3)]).toEqual([124, 0x00ff00]);
    expect(stderr).toContain('--timeout');
  });

  test('timers and Async calls run on the virtual clock', async () => {
    const program = `const start = Date.now();
      await new Promise((resolve) => setTimeout(resolve, 3_600_000));
      console.log(Math.round((Date.now() - start) / 1000), new Date().getUTCFullYear());
      console.log((await gl.qreadAsync())[0] === DEVICE.REDRAW);
      setTimeout(() => console.log('last'), 10);`;
    expect(await run(program)).toMatchObject({ status: 0, stdout: '3600 1991\ntrue\nlast\n', stderr: '' });
  });

  test('a GLError is one line with the place and the call', async () => {
    const { status, stderr } = await run('\ngl.endpolygon();');
    expect(status).toBe(1);
    expect(stderr).toMatch(/^sgi: program\.ts:5: GLError: endpolygon\(\) [^\n]*bgnpolygon[^\n]*\n$/);
  });

  test('a rejection that nothing handles fails the run', async () => {
    expect(await run("void Promise.reject(new Error('lost'));")).toMatchObject({
      status: 1,
      stderr: 'sgi: program.ts:4: Error: lost\n',
    });
  });
});

describe('headless runs', () => {
  const run = (program, options = [], files = {}) =>
    sgi(['run', 'program.ts', '--headless', ...options], folderWith({ 'program.ts': OPEN + program, ...files }));

  test('repeat exactly', async () => {
    const program = 'console.log(Math.random(), Math.random(), Date.now(), performance.now());';
    const [first, second] = [await run(program), await run(program)];
    expect(second).toEqual(first);
    expect(new Set(first.stdout.split(' ')).size).toBe(4);
  });

  test.each([
    ['waits', 'for (;;) gl.qread();'],
    ['polls the queue', 'for (;;) if (gl.qtest()) gl.qread();'],
    ['polls a button', 'while (!gl.getbutton(DEVICE.LEFTMOUSE)); process.exit(9);'],
  ])('end with status 0 when the program %s and no input is left', async (_, program) => {
    expect(await run(program)).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('play a line of the script at each swap, and count a wait in frames', async () => {
    const program = `gl.doublebuffer(); gl.gconfig(); gl.qdevice(DEVICE.AKEY); gl.qdevice(DEVICE.BKEY); gl.qreset();
      for (let frame = 1; frame < 20; frame++) {
        gl.swapbuffers();
        if (frame === 3 || frame === 15) { const events = gl.blkqread(20); console.log([...events].filter((value) => value === DEVICE.AKEY || value === DEVICE.BKEY).length); }
      }`;
    const files = { script: 'key AKEY\nwait 10\ndown BKEY\n' };
    expect((await run(program, ['--events', 'script'], files)).stdout).toBe('2\n1\n');
  });

  test("may use Node's modules", async () => {
    const program = "import { readFile } from 'node:fs/promises'; readFile('data', 'utf8').then(console.log);";
    expect(await run(program, [], { data: 'read' })).toMatchObject({ status: 0, stdout: 'read\n' });
  });

  test('end on Ctrl-C', async () => {
    const folder = folderWith({ 'program.ts': `${OPEN} console.log('up'); for (;;);` });
    const { child, ended } = start(['run', 'program.ts', '--headless'], folder);
    child.stdout.once('data', () => child.kill('SIGINT'));
    expect((await ended).status).toBe(130);
  });

  test('leave no screenshot when there was no window', async () => {
    const folder = folderWith({ 'program.js': '' });
    const { status, stderr } = await sgi(['run', 'program.js', '--headless', '--screenshot', 'shot.png'], folder);
    expect([status, readdirSync(folder)]).toEqual([1, ['program.js']]);
    expect(stderr).toContain('no window');
  });
});
