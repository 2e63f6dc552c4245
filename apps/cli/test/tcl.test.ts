import { expect, test } from 'vitest';
import { fixture, folderWith, readPicture, sgi } from './command.ts';

test.each(['soft', 'webgl'])('a script with no viewport gets a view that answers clicks, on %s', async (backend) => {
  const folder = folderWith({ script: 'move 240 160\nkey LEFTMOUSE' });
  const options = ['--headless', '--backend', backend, '--events', 'script', '--screenshot', 'a.png'];
  expect(await sgi(['run', fixture('scene.tcl'), ...options], folder)).toEqual({
    status: 0,
    stdout: 'ball: -3.5 -1 -1 -1.5 1 1\nboard\n',
    stderr: '',
  });
  const { at } = readPicture(folder, 'a.png');
  expect([at(204, 112), at(228, 112), at(5, 5)]).toEqual([0xffffff, 0xff0000, 0]);
});

test('an error in a script is one message, with its line', async () => {
  const folder = folderWith({ 'a.tcl': '\ufeffputs $argv\r\ncell create c\r\nc bbox m\r\n' });
  expect(await sgi(['run', 'a.tcl', '--headless', '--', 'x y'], folder)).toEqual({
    status: 1,
    stdout: '{x y}\n',
    stderr: 'a.tcl:3: there is no model "m"\n',
  });
});
