import { expect, test } from 'vitest';
import { folderWith, sgi } from './command.ts';

const FILES = {
  'good.js': '',
  'syntax.ts': '\nconst = 1;',
  'import.ts': "import '@retro-sgi/nothing';",
  'notes.txt': '',
  'empty/notes.txt': '',
  'bad.events': 'move 1 2\njump 3\n',
};

test.each([
  ['fly', 2, 'no command "fly"'],
  ['run', 2, 'needs a program'],
  ['run missing.c', 1, 'missing.c: there is no such file'],
  ['run empty', 1, 'no .c file'],
  ['run notes.txt', 2, 'cannot run notes.txt'],
  ['run good.js --fast', 2, 'no option "--fast"'],
  ['run good.js --frames', 2, '--frames needs a value'],
  ['run good.js --frames 1.5', 2, 'whole number'],
  ['run good.js --timeout=-1', 2, '--timeout needs seconds'],
  ['run good.js --backend metal', 2, 'soft or webgl'],
  ['run good.js -D 3D', 2, 'name of a macro'],
  ['run good.js --events none', 1, 'event script none'],
  ['run good.js --events bad.events', 2, 'bad.events:2: "jump" is not an event'],
  ['run good.js --screenshot none/shot.png', 1, 'cannot write none/shot.png'],
  ['run good.js --screenshot good.js', 1, 'source file'],
  ['run syntax.ts --headless', 1, 'syntax.ts:2:'],
  ['run import.ts --headless', 1, 'no module "@retro-sgi/nothing"'],
  ['demos --headless', 2, 'does not take "--headless"'],
])('sgi %s gives one line and status %i', async (line, expected, cause) => {
  const { status, stdout, stderr } = await sgi(line.split(' '), folderWith(FILES));
  expect([status, stdout]).toEqual([expected, '']);
  expect(stderr).toMatch(/^sgi: [^\n]+\n$/);
  expect(stderr).toContain(cause);
});

test('a browser that cannot start is named, with the remedy', async () => {
  const { status, stderr } = await sgi(['run', 'good.js', '--headless', '--backend', 'webgl'], folderWith(FILES), {
    SGI_CHROMIUM: 'no-browser',
  });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^sgi: no-browser would not start.*SGI_CHROMIUM\.\n$/);
});

test('--help and --version answer on standard output', async () => {
  expect(await sgi(['run', '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--screenshot') });
  expect((await sgi(['--version'])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});
