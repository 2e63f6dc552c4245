import { beforeEach, describe, expect, test } from 'vitest';
import { bench, DEVICE, drainQueue, gl, open, send } from '../bench.ts';

const { LEFTMOUSE, MOUSEX, MOUSEY, KEYBD, TIMER0 } = DEVICE;
const press = (device, down = true) => ({ type: 'button', device, down });
const pointer = (x, y) => ({ type: 'pointer', x, y });

describe('input', () => {
  beforeEach(() => open());

  test('only queued devices make events, and all can be polled', () => {
    gl.qdevice(LEFTMOUSE);
    gl.qdevice(KEYBD);
    send(
      pointer(30, 40),
      press(DEVICE.AKEY),
      { type: 'character', code: 97 },
      press(LEFTMOUSE),
      press(LEFTMOUSE, false),
    );
    expect([gl.qtest(), drainQueue()]).toEqual([
      KEYBD,
      [
        [KEYBD, 97],
        [LEFTMOUSE, 1],
        [LEFTMOUSE, 0],
      ],
    ]);
    expect([gl.getbutton(DEVICE.AKEY), gl.getvaluator(MOUSEY), gl.getdev([MOUSEX, LEFTMOUSE])]).toEqual([
      1,
      40,
      [30, 0],
    ]);
    gl.unqdevice(LEFTMOUSE);
    send(press(LEFTMOUSE));
    expect([gl.qtest(), gl.isqueued(LEFTMOUSE), gl.isqueued(KEYBD), gl.isqueued(DEVICE.REDRAW)]).toEqual([0, 0, 1, 1]);
  });

  test('tie records where a button changed, and noise thins a valuator', () => {
    gl.qdevice(LEFTMOUSE);
    gl.tie(LEFTMOUSE, MOUSEX, MOUSEY);
    send(pointer(1, 2), press(LEFTMOUSE), pointer(3, 4));
    expect(drainQueue()).toEqual([
      [LEFTMOUSE, 1],
      [MOUSEX, 1],
      [MOUSEY, 2],
    ]);
    gl.qdevice(MOUSEX);
    gl.noise(MOUSEX, 5);
    send(...[6, 8, 12, 13].map((x) => pointer(x, 0)));
    expect(drainQueue()).toEqual([
      [MOUSEX, 8],
      [MOUSEX, 13],
    ]);
  });

  test('qenter, blkqread and qreset work on the queue itself', async () => {
    for (const value of [1, 2, 3, 4, 5]) gl.qenter(0x4000, value);
    expect([gl.blkqread(5), await gl.qreadAsync(), await gl.blkqreadAsync(2)]).toEqual([
      [0x4000, 1, 0x4000, 2],
      [0x4000, 3],
      [0x4000, 4],
    ]);
    gl.qreset();
    expect([gl.qtest(), gl.qgetfd() > 2]).toEqual([0, true]);
  });

  test('an overflow is marked by QFULL', () => {
    gl.qdevice(DEVICE.QFULL);
    for (let value = 0; value < 2000; value++) gl.qenter(KEYBD, value);
    expect(drainQueue().slice(1023)).toEqual([
      [KEYBD, 1023],
      [DEVICE.QFULL, KEYBD],
    ]);
  });

  test('a timer ticks at the retrace, or at every few', () => {
    gl.qdevice(TIMER0);
    gl.noise(TIMER0, 30);
    expect([gl.qread(), gl.qread()]).toEqual([
      [TIMER0, 30],
      [TIMER0, 60],
    ]);
    expect(bench.time).toBeCloseTo(1000);
  });

  test('setvaluator moves and limits a valuator, and the cursor can follow others', () => {
    send(pointer(100, 0));
    gl.qtest();
    gl.setvaluator(MOUSEX, 10, 0, 15);
    const readings = [103, 200].map((x) => {
      send(pointer(x, 0));
      return gl.getvaluator(DEVICE.CURSORX);
    });
    gl.attachcursor(DEVICE.GHOSTX, DEVICE.GHOSTY);
    gl.setvaluator(DEVICE.GHOSTX, 77, 0, 1279);
    expect([...readings, gl.getvaluator(DEVICE.CURSORX)]).toEqual([13, 15, 77]);
  });

  test('quitting ends a program unless it has queued WINQUIT', () => {
    send({ type: 'focus', window: 1 }, { type: 'focus', window: 0 }, { type: 'quit', window: 1 });
    expect([drainQueue(), bench.quits]).toEqual([
      [
        [DEVICE.INPUTCHANGE, 1],
        [DEVICE.INPUTCHANGE, 0],
      ],
      1,
    ]);
    for (const name of ['WINQUIT', 'WINSHUT', 'WINFREEZE', 'WINTHAW']) gl.qdevice(DEVICE[name]);
    send(...['quit', 'close', 'stow', 'unstow'].map((type) => ({ type, window: 1 })));
    expect([drainQueue().map(([device]) => device), bench.quits]).toEqual([
      [DEVICE.WINQUIT, DEVICE.WINSHUT, DEVICE.WINFREEZE, DEVICE.WINTHAW, DEVICE.REDRAW],
      1,
    ]);
  });

  test('the bell has three lengths', () => {
    for (const length of [1, 0, 2]) {
      gl.setbell(length);
      gl.ringbell();
    }
    expect(bench.bells).toEqual([100, 400]);
  });
});
