// Whole C applications: the dialect, the surroundings, byte order and depth.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fixture, folderWith, readPicture, sgi, start } from './command.ts';

const lines = (text) => text.trimEnd().split('\n');

describe.each([
  ['little-endian', []],
  ['big-endian', ['--big-endian']],
])('%s', (_, order) => {
  test('the habits of old C hold across files', async () => {
    const { status, stdout, stderr } = await sgi(['run', fixture('dialect'), '--headless', ...order]);
    expect([status, stderr]).toEqual([0, '']);
    expect(lines(stdout)).toEqual([
      'varargs 1 2.5 three 8.0',
      'pointers 5 11 233 42.0 printf 4',
      'sorted -10 20 30',
      `common ${(999 * 1000) / 2} 3`,
      'names 2.25 11 360 41 0',
      'null 0 0',
      'implicit',
      'declared 7 200 -9',
      'casts 4 254 1e+300',
      'errors 1 No such file or directory',
      'settings HOME=/usr/people/guest',
      'goodbye',
    ]);
  });

  test('the IRIX library keeps time, jumps and signals, and fails where it must', async () => {
    const options = ['--headless', '--env', 'LEVEL=3', ...order];
    const { status, stdout, stderr } = await sgi(['run', fixture('irix.c'), ...options, '--', '-v', '-n', '4', 'file']);
    expect(lines(stdout)).toEqual([
      'option v -',
      'option n 4',
      'rest file 3',
      `time ${Date.UTC(1991, 6, 1, 12) / 1000} 77 ${31 + 28 + 31 + 30 + 31 + 30} Mon Jul  1 12:00:00 1991`,
      'calendar 91-07 0',
      'slept 250 100 2500',
      // POSIX fixes the generator: (0x330e * 0x5deece66d + 11) / 2^48.
      `random ${((0x330e * 0x5deece66d + 11) / 2 ** 48 - 1).toFixed(6)} 1`,
      'strings =b 2147483647',
      'maths 0.500 0.500 1.500 12 2.5 -3 4',
      'jumped 5 2',
      'woken 7 7 50',
      'left 9 1',
      'queue a 0 1',
      'absent -1 -1 -1 -1 1',
    ]);
    expect(lines(stderr).map((line) => /(\w+)\(\) fails|SIG\w+/.exec(line)[0])).toEqual([
      ...['fork', 'sproc', 'socket', 'system'].map((name) => `${name}() fails`),
      'SIGALRM',
    ]);
    expect(status).toBe(128 + 14);
  });

  test('the Font Manager has the metrics of PostScript, and spheres are round', async () => {
    const folder = folderWith();
    const { stdout, stderr } = await sgi(
      ['run', fixture('libraries.c'), '--headless', '--screenshot', 'a.png', ...order],
      folder,
    );
    expect(lines(stderr)).toEqual([expect.stringContaining('no font "Runic"'), expect.stringContaining('sphmode()')]);
    expect(lines(stdout)).toEqual([
      'fonts 12 1 Courier 1 15',
      // 15 points are 20 pixels and 75 are 100. Adobe's widths: Courier 600; Helvetica's H 722, I and space 278.
      `widths ${4 * 12} ${72 + 28}`,
      'moved 72 28 0',
      `polygons ${8 * 25} ${20 * 25} ${8 * 25} ${6 * 25} -1`,
    ]);
    const { at } = readPicture(folder, 'a.png');
    // The stems and the bar of an H, and the gaps between them.
    expect([at(22, 20), at(69, 70), at(46, 46), at(46, 20), at(46, 70)]).toEqual([0xffffff, 0xffffff, 0xffffff, 0, 0]);
    for (let angle = 0; angle < 6.3; angle += 0.3) {
      const ring = (x, radius) =>
        at(Math.round(x + radius * Math.cos(angle)), Math.round(50 + radius * Math.sin(angle)));
      expect([ring(250, 37), ring(250, 42), ring(150, 18), ring(150, 22)]).toEqual([0xff0000, 0, 0x00ff00, 0]);
    }
  });
});

test('-cckr pastes at comments and substitutes in quotes, and -signed signs chars', async () => {
  const { stdout } = await sgi(['run', fixture('cckr.c'), '-cckr', '-signed', '--headless']);
  expect(lines(stdout)).toEqual(['FIELD(x) + 1 == 4 ? 1 : 0 = 1', 'sign = -1', 'bell']);
  expect(lines((await sgi(['run', fixture('cckr.c'), '--headless'])).stdout)).toEqual(['value = 1', 'value = 255']);
});

describe('a file from an IRIS', () => {
  function header(magic, count, bits, scale, sum) {
    const bytes = Buffer.alloc(24);
    bytes.writeInt32BE(magic, 0);
    bytes.writeInt16BE(count, 4);
    bytes.writeUInt16BE(bits, 6);
    bytes.writeFloatBE(scale, 8);
    bytes.writeDoubleBE(sum, 16);
    return bytes;
  }
  const rest = Buffer.from(`0000000040200000${'00'.repeat(8)}00000102`, 'hex');
  const files = { 'model.bin': Buffer.concat([header(0x5423, 300, 0x1002, 0.25, 1e100), rest]) };

  test('is read and written as it was there with --big-endian', async () => {
    const folder = folderWith(files);
    const { stdout, stderr } = await sgi(['run', fixture('big-endian.c'), '--headless', '--big-endian'], folder);
    expect([stderr, ...lines(stdout)]).toEqual(['', 'read 300 1 2 0.25 1e+100 2.5 258', 'pixel 112233 6']);
    expect(readFileSync(join(folder, 'copy.bin'))).toEqual(header(0x01020304, -2, 0xabcd, 1.5, -0.1));
  });

  test('is pointed at by a run that fails, and by the report', async () => {
    const { status, stderr } = await sgi(['run', fixture('big-endian.c'), '--headless'], folderWith(files));
    expect([status, stderr]).toEqual([1, expect.stringMatching(/model\.bin is binary.*--big-endian/)]);
    const report = await sgi(['check', fixture('big-endian.c')]);
    expect([...report.stdout.matchAll(/:(\d+): warning: (\w+)/g)].map(([, line, name]) => `${line} ${name}`)).toEqual([
      '19 fread',
      '20 fread',
      '22 getw',
      '24 fwrite',
    ]);
    expect(await sgi(['check', fixture('big-endian.c'), '--big-endian'])).toMatchObject({
      status: 0,
      stdout: 'big-endian: nothing to report.\n',
    });
  });
});

describe.each(['soft', 'webgl'])('on %s', (backend) => {
  const options = ['--headless', '--backend', backend];

  test('a program has standard input, folders and mounts', async () => {
    const outside = folderWith({ 'data/model': 'teapot', secret: 'no' });
    const folder = folderWith();
    const { child, ended } = start(
      ['run', fixture('folders.c'), ...options, '--mount', `${join(outside, 'data')}:/usr/demos/data`],
      folder,
    );
    child.stdin.end(`Ada\n${'1 2\n'.repeat(50_000)}`);
    const { stdout, stderr } = await ended;
    expect(lines(stdout)).toEqual([
      'ready 1',
      'name Ada',
      'sum 150000',
      'mounted teapot -1',
      'changed 0 0 -1',
      'status 5 1',
      'list . .. kept spare',
      'temporary scratch',
    ]);
    expect(lines(stderr)).toEqual([expect.stringMatching(/secret: a program sees only/)]);
    expect([readdirSync(folder), readFileSync(join(folder, 'out/kept'), 'utf8')]).toEqual([['out'], '12345']);
  });

  test.each([
    [2, /crashed: memory access out of bounds \(segmentation fault\) in odd\(\), called from even\(\)/],
    [3, /crashed: stack overflow in (odd|even)\(\)/],
  ])('recursion goes 300,000 deep, and ends in way %i', async (way, message) => {
    const { status, stdout, stderr } = await sgi(['run', fixture('deep.c'), ...options, '--', String(way)]);
    expect([status, stdout, stderr]).toEqual([1, '300001.5\njumped\n', expect.stringMatching(message)]);
  });

  test('nothing outside the folder can be listed, removed, renamed or made', async () => {
    const root = folderWith({
      'victim/file': 'mine',
      'work/a.c': `main() { printf("%d %d %d %d %d", opendir("../victim"), unlink("../victim/file"),
        rename("../victim/file", "here"), rename("a.c", "../victim/file"), mkdir("../made", 0777)); }`,
    });
    expect((await sgi(['run', 'a.c', ...options], join(root, 'work'))).stdout).toBe('0 -1 -1 -1 -1');
    expect([readFileSync(join(root, 'victim/file'), 'utf8'), existsSync(join(root, 'made'))]).toEqual(['mine', false]);
  });
});

test('a prompt shows before the program waits, and --timeout ends the wait', async () => {
  const folder = folderWith({ 'a.c': 'main() { char line[9]; printf("Name? "); gets(line); }' });
  expect(await sgi(['run', 'a.c', '--headless', '--timeout', '2'], folder)).toMatchObject({
    status: 124,
    stdout: 'Name? ',
  });
});

test('a crash names every caller, even those small enough to inline', async () => {
  const source =
    'static inner(p) int (*p)(); { return (*p)(); }\nstatic outer(n) { return inner(n) + 1; }\nmain(n) { outer(n + 900); }';
  const { stderr } = await sgi(['run', 'a.c', '--headless'], folderWith({ 'a.c': source }));
  expect(stderr).toMatch(/not to a function in inner\(\), called from outer\(\), called from main\(\)\.\n$/);
});

test("a colour editor finds libgutil's greys, gamma and pixels, and czclear to 0 or -1 means far", async () => {
  const source = `#include "gl.h"
    #include "port.h"
    main() {
      unsigned short r, g, b; long x, y, z;
      prefsize(20, 20); winopen("a"); getorigin(&x, &y); lsetdepth(0, 0x7fffff); zbuffer(1);
      for (z = -1; z <= 0; z++) { czclear(0, z); color(GREY(15) + z); rectfi(0, 0, 9, 9); printf("%d ", getapixel(x + 2, y + 2)); }
      setgamma(2.0); gammapcolor(9, 64, 255, 0);
      getmcolor(9, &r, &g, &b); printf("%d ", r);
      gamgetmcolor(9, &r, &g, &b); printf("%d %d", r, getapixel(x - 1, y));
    }`;
  const { stdout } = await sgi(['run', 'a.c', '--headless'], folderWith({ 'a.c': source }));
  expect(stdout).toBe(`6 7 ${Math.round(255 * Math.sqrt(64 / 255))} 64 0`);
});
