import { describe, expect, test } from 'vitest';
import { bench, GL, gl, send, start } from '../bench.ts';

/** Answers each menu with the item that the next path of labels leads to. */
function choosing(...paths) {
  start({
    showMenu(menu) {
      bench.menus.push(menu);
      const item = paths.shift().reduce(({ submenu }, label) => submenu.items.find((other) => other.label === label), {
        submenu: menu,
        key: -1,
      });
      send({ type: 'menu', key: item.key });
    },
  });
  gl.prefsize(1, 1);
  gl.winopen('');
}

describe('menus', () => {
  test('items count from 1 unless %x gives a value, and no choice is -1', async () => {
    choosing(['Two'], ['50% off'], ['Added'], []);
    const menu = gl.defpup('Title %t|One %l|Two|50%% off %x-7');
    gl.addtopup(menu, 'Added');
    expect([gl.dopup(menu), gl.dopup(menu), await gl.dopupAsync(menu), gl.dopup(menu)]).toEqual([2, -7, 4, -1]);
    expect(bench.menus[0]).toMatchObject({
      title: 'Title',
      items: [{ label: 'One', lineBelow: true }, { lineBelow: false }, {}, {}],
    });
  });

  test('%f feeds %F, and %n passes it by', () => {
    choosing(['Plain'], ['Own'], ['Alone']);
    const menu = gl.defpup(
      'Title %t %F|Plain|Own %f|Alone %n',
      (value) => value * 10,
      (value) => value + 1,
      (value) => -value,
    );
    expect([gl.dopup(menu), gl.dopup(menu), gl.dopup(menu)]).toEqual([10, 30, -3]);
  });

  test('a submenu gives its own value', () => {
    choosing(['More', 'Deep']);
    const inner = gl.newpup();
    gl.addtopup(inner, 'Shallow|Deep %x42');
    expect(gl.dopup(gl.defpup('First|More %m', inner))).toBe(42);
  });

  test('setpup greys and marks items', () => {
    choosing([]);
    const menu = gl.defpup('a|b|c');
    for (const [item, mode] of [GL.PUP_GREY, GL.PUP_BOX, GL.PUP_CHECK].entries()) gl.setpup(menu, item + 1, mode);
    gl.dopup(menu);
    expect(bench.menus[0].items.map(({ enabled, mark }) => [enabled, mark])).toEqual([
      [false, 'none'],
      [true, 'box'],
      [true, 'check'],
    ]);
  });

  test('freed menus, missing arguments and cycles are refused', () => {
    choosing();
    const menu = gl.newpup();
    gl.addtopup(menu, 'Again %m', menu);
    expect(() => gl.dopup(menu)).toThrow('dopup() found that menu 1 is a submenu of itself.');
    expect(() => gl.defpup('Go %f')).toThrow('defpup() needs a function for %f, but got nothing.');
    gl.freepup(menu);
    expect(() => gl.dopup(menu)).toThrow('dopup() got menu 1, which is not defined');
  });
});
