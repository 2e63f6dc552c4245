import { describe, expect, test } from 'vitest';
import { count, GL, gl, open, rows, sketch } from '../bench.ts';

describe('text', () => {
  test('the default font is 9 wide and 15 high, sits on the baseline, and hangs 2 below it', () => {
    open(20, 16);
    gl.color(1);
    gl.cmov2i(1, 3);
    gl.charstr('L_');
    expect(sketch().slice(3)).toEqual([
      ...Array(9).fill('.11.................'),
      '.11111111...........',
      '....................',
      '..........11111111..',
      '....................',
    ]);
    expect([gl.strwidth('four'), gl.getheight(), gl.getdescender(), gl.getcpos(), gl.getfont()]).toEqual([
      36,
      15,
      2,
      [19, 3],
      0,
    ]);
  });

  test('every printable character has a picture of its own', () => {
    const pictures = Array.from({ length: 95 }, (_, index) => {
      open(9, 15);
      gl.color(1);
      gl.cmov2i(0, 2);
      gl.charstr(String.fromCharCode(32 + index));
      return sketch().join();
    });
    expect(new Set(pictures).size).toBe(95);
  });

  test.each(['cmov', 'cmovi', 'cmovs', 'cmov2', 'cmov2i', 'cmov2s'])(
    '%s is transformed, and reported on the screen',
    (name) => {
      open(20);
      gl.winmove(100, 200);
      gl.scale(2, 2, 1);
      gl[name](...[3, 4, 0].slice(0, name.includes('2') ? 2 : 3));
      expect(gl.getcpos()).toEqual([106, 208]);
    },
  );

  test('text that starts outside the viewport is dropped whole, and text that leaves it is cut', () => {
    open(20, 12);
    gl.color(1);
    gl.cmov2i(-1, 2);
    gl.charstr('__');
    expect(count(1)).toBe(0);
    gl.cmov2i(15, 2);
    gl.charstr('__');
    expect(count(1)).toBe(5);
  });

  test("defrasterfont draws the manual's g from its bitmap", () => {
    open(10, 9);
    gl.color(1);
    const characters = Array(104).fill({ offset: 0, w: 0, h: 0, xoff: 0, yoff: 0, width: 0 });
    characters[103] = { offset: 1, w: 8, h: 9, xoff: 1, yoff: -2, width: 11 };
    gl.defrasterfont(1, 12, characters, [0, 0x7e00, 0xc300, 0x0300, 0x0300, 0x7f00, 0xc300, 0xc300, 0xc300, 0x7e00]);
    gl.font(1);
    gl.cmov2i(0, 2);
    gl.charstr('g');
    expect(sketch()).toEqual(
      rows('..111111.. .11....11. .11....11. .11....11. ..1111111. .......11. .......11. .11....11. ..111111..'),
    );
    expect([gl.getfont(), gl.getheight(), gl.getdescender(), gl.strwidth('gg')]).toEqual([1, 12, 2, 22]);
  });

  test('deflfont takes wide codes, wide bitmaps and vertical moves, and can be added to', () => {
    open(20, 2);
    gl.color(1);
    gl.deflfont(2, [{ value: 0x1234, offset: 0, w: 18, h: 1, xoff: 0, yoff: 0, xmove: 2, ymove: 1 }], [0x8000, 0x4000]);
    gl.deflfont(2, [{ value: 65, offset: 0, w: 1, h: 1, xoff: 0, yoff: 0, xmove: 5, ymove: 0 }], [0x8000]);
    gl.font(2);
    gl.cmov2i(0, 0);
    gl.lcharstr(GL.STR_2B, [0x12, 0x34, 0, 65]);
    expect(sketch()).toEqual(['..1.................', '1................1..']);
    expect(gl.lstrwidth(GL.STR_32, [0x1234, 65, 0, 65])).toBe(7);
  });
});
