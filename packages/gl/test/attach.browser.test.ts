import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { attach } from '../src/dom/index.ts';
import * as gl from '../src/index.ts';

const { GL, DEVICE } = gl;

describe.each(['webgl', 'soft'])('attached to a canvas, on %s', (backend) => {
  let canvas = null;
  let attachment = null;
  const colourAt = (x, y) => [...canvas.getContext('2d').getImageData(x, y, 1, 1).data].slice(0, 3);
  const next = async (wanted) => {
    for (;;) {
      const [device, value] = await gl.qreadAsync();
      if (device === wanted) return value;
    }
  };

  beforeEach(() => {
    canvas = Object.assign(document.createElement('canvas'), { width: 120, height: 80 });
    document.body.replaceChildren(canvas);
    attachment = attach(canvas, { backend });
    gl.winopen('embedded');
  });
  afterEach(() => attachment.detach());

  test('the window has the size of the canvas, and shows upright without being flushed', async () => {
    gl.color(GL.RED);
    gl.rectfi(0, 0, 9, 9);
    await expect.poll(() => colourAt(0, 79)).toEqual([255, 0, 0]);
    expect([gl.getsize(), colourAt(0, 0), attachment.backend]).toEqual([[120, 80], [0, 0, 0], backend]);
  });

  test('both kinds of swap work, but calls that must wait point to their twins', async () => {
    gl.doublebuffer();
    gl.gconfig();
    gl.czclear(GL.GREEN, 0);
    await gl.swapbuffersAsync();
    expect(colourAt(5, 5)).toEqual([0, 255, 0]);
    gl.czclear(GL.BLUE, 0);
    gl.swapbuffers();
    expect(colourAt(5, 5)).toEqual([0, 0, 255]);
    gl.qreset();
    expect(() => gl.qread()).toThrow('qread() would block the page; await its Async twin instead.');
  });

  test('clicks, keys and a resize reach the queue', async () => {
    gl.qreset();
    for (const device of [DEVICE.RIGHTMOUSE, DEVICE.KEYBD]) gl.qdevice(device);
    gl.tie(DEVICE.RIGHTMOUSE, DEVICE.MOUSEX, DEVICE.MOUSEY);
    await userEvent.click(canvas, { button: 'right', position: { x: 30, y: 10 } });
    const [left, bottom] = gl.getorigin();
    expect([
      await next(DEVICE.RIGHTMOUSE),
      (await next(DEVICE.MOUSEX)) - left,
      (await next(DEVICE.MOUSEY)) - bottom,
    ]).toEqual([1, 30, 69]);
    await userEvent.keyboard('Q');
    expect(await next(DEVICE.KEYBD)).toBe(81);
    attachment.resize(50, 60);
    await next(DEVICE.REDRAW);
    expect(gl.getsize()).toEqual([50, 60]);
  });

  test('a menu shows its text as text, and answers the mouse and the keyboard', async () => {
    const menu = gl.defpup('<b>Title</b> %t|First|More %m', gl.defpup('Inner %x7'));
    const byMouse = gl.dopupAsync(menu);
    await expect.element(page.getByText('<b>Title</b>')).toBeVisible();
    await page.getByText('More').hover();
    await page.getByText('Inner').click();
    expect(await byMouse).toBe(7);
    for (const [keys, value] of [
      ['{ArrowDown}{Enter}', 1],
      ['{Escape}', -1],
    ]) {
      const byKeys = gl.dopupAsync(menu);
      await userEvent.keyboard(keys);
      expect(await byKeys).toBe(value);
    }
    expect(document.querySelector('[role=menu]')).toBeNull();
  });
});
