import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eventually, folderWith, start } from './command.ts';

const CELL = 'smin: 0\nsmax: 90\nsd: 90\nomax: 90\nod: 90\n';
const shelly = (args, folder) => start(args, folder, {}, 'shelly');
const read = (folder, name) => readFileSync(join(folder, name), 'latin1');

test("the format is that of a modern extension, or else the file's keyword, or else any extension", async () => {
  const folder = folderWith({ raw: `${CELL}RAW\nalhpa: 3`, plain: CELL });
  expect(await shelly(['raw', 'a.obj'], folder).ended).toEqual({
    status: 0,
    stdout: '',
    stderr: expect.stringMatching(/^shelly: raw:7: warning: "alhpa:".*\n$/),
  });
  await shelly(['raw', 'b.rib'], folder).ended;
  await shelly(['plain', 'c.rib'], folder).ended;
  expect(['a.obj', 'b.rib', 'c.rib'].map((name) => read(folder, name).slice(0, 4))).toEqual(['o sh', '2.9 ', '##Re']);
});

test('with no names it asks for them, and with one it prints its help', async () => {
  const folder = folderWith({ 'my shell.shy': CELL });
  const { child, ended } = shelly([], folder);
  child.stdin.end('"my shell.shy"\r\nout.stl\n');
  expect([(await ended).stdout, read(folder, 'out.stl').length]).toEqual([
    'File to read: File to write: ',
    84 + 2 * 50,
  ]);
  expect(await shelly(['one'], folder).ended).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('shelly IN OUT'),
  });
});

test.each([
  ['od: 0', 'old.raw', 'in: od is 0'],
  ['\nalpha:', 'old.raw', 'in:2: alpha: needs a number'],
  ['sd: 0.0001', 'old.raw', 'the limit is 20 million'],
  ['NODULE\nBEZ', 'old.raw', 'the spline format BEZ'],
  ['nothing', 'old.raw', 'no keyword'],
  ['a: 1', 'new.txt', 'no format is chosen'],
  ['RAW', 'in', 'that is a file of parameters'],
])('"%s" to %s is refused in one line, and no file changes', async (text, output, cause) => {
  const folder = folderWith({ in: text, 'old.raw': 'old' });
  const { status, stderr } = await shelly(['in', output], folder).ended;
  expect([status > 0, readdirSync(folder).length, read(folder, 'old.raw'), read(folder, 'in')]).toEqual([
    true,
    2,
    'old',
    text,
  ]);
  expect(stderr).toMatch(/^shelly: [^\n]+\n$/);
  expect(stderr).toContain(cause);
});

test('a long job shows progress, and Ctrl-C leaves the old file as it was', async () => {
  const folder = folderWith({ in: 'od: 0.2\nsd: 1', 'old.dxf': 'old' });
  const { child, ended, output } = shelly(['in', 'old.dxf'], folder);
  await eventually(() => output.stderr !== '' && readdirSync(folder).length).toBe(3);
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ status: 130, stderr: expect.stringMatching(/^shelly: \d+%\n/) });
  expect([readdirSync(folder).sort(), read(folder, 'old.dxf')]).toEqual([['in', 'old.dxf'], 'old']);
});
