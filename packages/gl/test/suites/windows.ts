import { beforeEach, describe, expect, test } from 'vitest';
import {
  backend,
  bench,
  count,
  DEVICE,
  displayed,
  drainQueue,
  GET,
  GL,
  gl,
  open,
  send,
  sketch,
  start,
} from '../bench.ts';

const described = (id = gl.winget()) => bench.windows.get(id).describe();

describe('windows', () => {
  beforeEach(() => start());

  test('prefposition includes both ends, and a new window is current and gets a REDRAW', () => {
    expect(gl.winget()).toBe(-1);
    gl.foreground();
    gl.prefposition(900, 500, 500, 900);
    const id = gl.winopen('CrissCross');
    expect([gl.getorigin(), gl.getsize(), gl.winget(), gl.winattach(), gl.getwscrn()]).toEqual([
      [500, 500],
      [401, 401],
      id,
      id,
      0,
    ]);
    expect([drainQueue(), described().title]).toEqual([[[DEVICE.REDRAW, id]], 'CrissCross']);
  });

  test.each([
    [[], [640, 480]],
    [[['prefsize', 30, 20]], [30, 20]],
    [[['keepaspect', 1, 1]], [480, 480]],
    [[['minsize', 700, 100]], [700, 480]],
    [[['maxsize', 100, 900]], [100, 480]],
    [[['stepunit', 100, 7]], [600, 476]],
    [
      [
        ['keepaspect', 1, 2],
        ['fudge', 10, 80],
      ],
      [210, 480],
    ],
    [
      [
        ['keepaspect', 2, 1],
        ['minsize', 100, 400],
      ],
      [800, 400],
    ],
  ])('the constraints %j give a size of %j, to one window only', (constraints, size) => {
    for (const [name, ...args] of constraints) gl[name](...args);
    gl.getport('first');
    expect(gl.getsize()).toEqual(size);
    gl.winopen('second');
    expect(gl.getsize()).toEqual([640, 480]);
  });

  test('winconstraints lifts a fixed size, or applies a new one', () => {
    gl.prefsize(100, 50);
    gl.winopen('');
    expect(described().limits.max).toEqual([100, 50]);
    gl.winconstraints();
    expect([described().limits.max, gl.getsize()]).toEqual([
      [4096, 4096],
      [100, 50],
    ]);
    gl.prefposition(10, 29, 20, 29);
    gl.noborder();
    gl.winconstraints();
    expect(described()).toMatchObject({ x: 10, y: 20, width: 20, height: 10, border: false });
  });

  test('a resize by the user brings a REDRAW, and the viewport waits for reshapeviewport', () => {
    open(8);
    send({ type: 'reshape', window: 1, x: 5, y: 6, width: 20, height: 10 });
    expect([gl.qread(), gl.getsize(), gl.getorigin(), gl.getviewport()]).toEqual([
      [DEVICE.REDRAW, 1],
      [20, 10],
      [5, 6],
      [0, 7, 0, 7],
    ]);
    gl.reshapeviewport();
    gl.color(1);
    gl.clear();
    expect(count(1)).toBe(200);
  });

  test('titles, places and visibility reach the host', () => {
    gl.noport();
    gl.iconsize(64, 32);
    gl.winopen('one');
    gl.wintitle('two');
    gl.icontitle('three');
    gl.winposition(1, 10, 2, 21);
    expect(described()).toMatchObject({
      title: 'two',
      iconTitle: 'three',
      iconSize: [64, 32],
      visible: false,
      x: 1,
      y: 2,
      width: 10,
      height: 20,
    });
  });

  test('each window has its own state and pixels', () => {
    open(4);
    gl.color(1);
    gl.pnt2i(0, 0);
    gl.prefsize(4, 4);
    const second = gl.winopen('');
    expect(gl.getcolor()).toBe(0);
    gl.color(2);
    gl.pnt2i(1, 0);
    expect(sketch()[3]).toBe('.2..');
    gl.winset(1);
    gl.winclose(second);
    expect([sketch()[3], gl.getcolor(), [...bench.windows.keys()]]).toEqual(['1...', 1, [1]]);
    gl.gexit();
    expect([bench.windows.size, gl.winget()]).toEqual([0, -1]);
  });

  test('windows stack, with the background beneath all', () => {
    const ids = [0, 5].map((left) => {
      gl.prefposition(left, left + 9, 0, 9);
      return gl.winopen('');
    });
    expect([gl.winat(7, 1), gl.gl_winat(2, 1), gl.winat(99, 99), ids.map((id) => gl.windepth(id))]).toEqual([
      2,
      1,
      0,
      [2, 1],
    ]);
    gl.winpush();
    expect(gl.winat(7, 1)).toBe(1);
    gl.winpop();
    gl.imakebackground();
    gl.winopen('');
    expect([gl.winat(7, 1), gl.winat(99, 99), gl.getsize()]).toEqual([2, 3, [1280, 1024]]);
  });

  test('a subwindow lies in its parent, moves with it, and closes with it', () => {
    open(4);
    gl.prefposition(2, 9, 1, 1);
    const inner = gl.swinopen(1);
    gl.color(GL.GREEN);
    gl.clear();
    gl.winset(1);
    gl.winmove(10, 10);
    expect([displayed(11, 11), displayed(12, 11), displayed(14, 11), gl.winat(12, 11)]).toEqual([
      [0, 0, 0],
      [0, 255, 0],
      [0, 0, 0],
      inner,
    ]);
    gl.winset(inner);
    expect(gl.getorigin()).toEqual([12, 11]);
    gl.winclose(1);
    expect(bench.windows.size).toBe(0);
  });

  test('ginit takes the screen and resets the first colours, gbegin keeps them, and greset restores the defaults', () => {
    open();
    gl.mapcolor(1, 1, 1, 1);
    gl.gbegin();
    expect([gl.getsize(), gl.getmcolor(1)]).toEqual([
      [1280, 1024],
      [1, 1, 1],
    ]);
    gl.ginit();
    expect(gl.getmcolor(1)).toEqual([255, 0, 0]);
    gl.winset(1);
    gl.RGBmode();
    gl.gconfig();
    gl.linewidth(3);
    gl.greset();
    expect([gl.getlwidth(), gl.getdisplaymode(), gl.qtest()]).toEqual([1, GET.DMSINGLE, 0]);
  });

  test('a single-buffered picture is shown when the program flushes, sleeps or polls, and only if it changed', () => {
    open();
    const shows = [gl.gflush, () => gl.sleep(0.1), gl.qtest, () => gl.getbutton(DEVICE.AKEY)].map((action) => {
      bench.time += 20;
      gl.clear();
      bench.shown.length = 0;
      action();
      bench.time += 20;
      action();
      return bench.shown.length;
    });
    expect(shows).toEqual([1, 1, 1, 1]);
  });

  test('a lost back end brings blank windows and a REDRAW', () => {
    const losses = [];
    start({ backend: { ...backend, recover: () => losses.pop() ?? false } });
    gl.prefsize(2, 2);
    gl.winopen('');
    gl.qreset();
    gl.color(1);
    gl.clear();
    losses.push(true);
    expect([gl.qread(), count(0)]).toEqual([[DEVICE.REDRAW, 1], 4]);
  });

  describe('cursors', () => {
    beforeEach(() => open());

    test('take their shape, hot spot and colours from the program', () => {
      gl.curstype(GL.C16X2);
      gl.defcursor(1, [0xc000, ...Array(15).fill(0), 0x6000, ...Array(15).fill(0)]);
      gl.curorigin(1, 2, 3);
      gl.setcursor(1, 0, 0);
      gl.drawmode(GL.CURSORDRAW);
      for (const index of [1, 2, 3]) gl.mapcolor(index, index, 0, 0);
      const { pixels: image, ...rest } = described().cursor;
      expect([rest, [...image.slice(240, 244)]]).toEqual([
        { size: 16, hotX: 2, hotY: 12 },
        [0xff000001, 0xff000003, 0xff000002, 0],
      ]);
      expect([gl.getdrawmode(), gl.getcursor()]).toEqual([GL.CURSORDRAW, [1, 0, 0, 1]]);
    });

    test('can be hidden, or be a cross-hair', () => {
      gl.cursoff();
      expect([described().cursor, gl.getcursor()[3]]).toEqual(['none', 0]);
      gl.curson();
      gl.curstype(GL.CCROSS);
      gl.defcursor(2, null);
      gl.RGBcursor(2, 10, 20, 30, 0, 0, 0);
      expect([described().cursor, gl.gRGBcursor().slice(0, 4)]).toEqual(['crosshair', [2, 10, 20, 30]]);
    });
  });
});
