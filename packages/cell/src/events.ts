// The event loop of the viewports.
import * as gl from '@retro-sgi/gl';
import { DEVICE } from '@retro-sgi/gl';
import { waitForEvent } from '@retro-sgi/gl/host';
import { centreOf, orbited, zoomed } from './camera.ts';
import type { Vector } from './vectors.ts';
import { openViewports, type Viewport, visibleBox } from './viewport.ts';

const DEVICES = [DEVICE.LEFTMOUSE, DEVICE.MIDDLEMOUSE, DEVICE.KEYBD, DEVICE.WINSHUT, DEVICE.MOUSEX, DEVICE.MOUSEY];
/** A press that moves no further than this is a click. */
const CLICK_PIXELS = 3;
const ESCAPE = 27;

interface Drag {
  readonly button: number;
  readonly window: number;
  readonly pivot: Vector;
  from: readonly number[];
  hasMoved: boolean;
}

let drag: Drag | undefined;
/** On the screen, as of the event that is being handled. */
const pointer = [0, 0];

const windowAtPointer = (): number => gl.winat(pointer[0], pointer[1]) || gl.winget();

function follow(viewport: Viewport, held: Drag): void {
  held.hasMoved ||= Math.hypot(pointer[0] - held.from[0], pointer[1] - held.from[1]) > CLICK_PIXELS;
  if (!held.hasMoved || !viewport.options.trackball || String(held.from) === String(pointer)) return;
  gl.winset(held.window);
  const [origin, size] = [gl.getorigin(), gl.getsize()];
  const [from, to] = [held.from, pointer].map((place) =>
    place.map((at, axis) => (2 * (at - origin[axis])) / size[axis] - 1),
  );
  viewport.configure(
    held.button === DEVICE.LEFTMOUSE
      ? orbited(viewport.options, held.pivot, from, to)
      : zoomed(viewport.options, 2 ** (to[1] - from[1])),
  );
  held.from = [...pointer];
}

function press(button: number, isDown: boolean): void {
  const window = drag?.window ?? windowAtPointer();
  const viewport = openViewports.get(window);
  const held = drag;
  drag =
    viewport && isDown
      ? { button, window, pivot: centreOf(visibleBox(viewport.options)), from: [...pointer], hasMoved: false }
      : undefined;
  if (!viewport || !held || isDown) return;
  follow(viewport, held);
  if (held.hasMoved || button !== DEVICE.LEFTMOUSE) return;
  gl.winset(window);
  const [left, bottom] = gl.getorigin();
  viewport.options.command?.(viewport.pick(held.from[0] - left, held.from[1] - bottom));
}

function handle(device: number, value: number): void {
  if (device === DEVICE.MOUSEX || device === DEVICE.MOUSEY) pointer[device - DEVICE.MOUSEX] = value;
  else if (device === DEVICE.LEFTMOUSE || device === DEVICE.MIDDLEMOUSE) press(device, value === 1);
  else if (device === DEVICE.REDRAW) openViewports.get(value)?.configure({});
  else if (device === DEVICE.WINSHUT) openViewports.get(value)?.destroy();
  else if (device === DEVICE.KEYBD) {
    const viewport = openViewports.get(windowAtPointer());
    if (value === ESCAPE) viewport?.destroy();
    else viewport?.options.keycommand?.(String.fromCharCode(value));
  }
}

function drawStale(): void {
  for (const viewport of openViewports.values()) if (viewport.isStale) viewport.draw();
}

/**
 * Draws what has changed, waits for input for at most this long, and handles it. Returns whether any viewport is open.
 *
 * @example for (let x = 0; update(); x += 0.01) cell.modelconfigure('ball', { position: [x, 0, 0] });
 */
export function update(milliseconds = 0): boolean {
  if (openViewports.size === 0) return false;
  if (!gl.isqueued(DEVICE.MOUSEX)) {
    for (const device of DEVICES) gl.qdevice(device);
    Object.assign(pointer, gl.getdev([DEVICE.MOUSEX, DEVICE.MOUSEY]));
  }
  drawStale();
  for (
    let isReady = waitForEvent(milliseconds);
    isReady && openViewports.size > 0;
    isReady = openViewports.size > 0 && gl.qtest() !== 0
  )
    handle(...gl.qread());
  const dragged = drag && openViewports.get(drag.window);
  if (drag && dragged) follow(dragged, drag);
  return openViewports.size > 0;
}

/** Keeps the viewports up to date and answers the user, until the last is closed. */
export function mainloop(): void {
  while (update(Number.POSITIVE_INFINITY));
}
