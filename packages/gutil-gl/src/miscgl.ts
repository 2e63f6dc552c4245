// Redrawing, the mouse, and parts of the window.
import * as gl from '@retro-sgi/gl';
import { DEVICE, GL } from '@retro-sgi/gl';
import { surroundings } from '@retro-sgi/gutil/host';

/**
 * Draws now, and again after every REDRAW, for ever.
 *
 * @example drawfunc(() => { gl.color(GL.BLUE); gl.clear(); });
 */
export function drawfunc(draw: () => unknown): never {
  draw();
  for (;;) {
    if (gl.qread()[0] !== DEVICE.REDRAW) continue;
    gl.reshapeviewport();
    draw();
  }
}

/** If the queue has a REDRAW, takes it, reshapes the viewport, draws, and returns 1. Other events stay queued. */
export function redraw(draw?: (() => unknown) | null): number {
  const events: [number, number][] = [];
  while (gl.qtest()) events.push(gl.qread());
  const others = events.filter(([device]) => device !== DEVICE.REDRAW);
  for (const [device, value] of others) gl.qenter(device, value);
  if (others.length === events.length) return 0;
  gl.reshapeviewport();
  draw?.();
  return 1;
}

/** Queues the mouse's motion and its three buttons. */
export function qmouse(): void {
  for (const device of [DEVICE.MOUSEX, DEVICE.MOUSEY, DEVICE.LEFTMOUSE, DEVICE.MIDDLEMOUSE, DEVICE.RIGHTMOUSE])
    gl.qdevice(device);
}

/** The pointer's distance from the left of the window, in pixels. */
export function getmousex(): number {
  return gl.getvaluator(DEVICE.MOUSEX) - gl.getorigin()[0];
}

/** The pointer's distance from the bottom of the window, in pixels. */
export function getmousey(): number {
  return gl.getvaluator(DEVICE.MOUSEY) - gl.getorigin()[1];
}

/** `getmousex` as a share of the window's width. */
export function fgetmousex(): number {
  return getmousex() / gl.getsize()[0];
}

/** `getmousey` as a share of the window's height. */
export function fgetmousey(): number {
  return getmousey() / gl.getsize()[1];
}

/** Prints the window's width and height to standard output. */
export function printsize(): void {
  surroundings.write(1, `${gl.getsize().join(' ')}\n`);
}

/** Prints the place of the window's bottom left corner to standard output. */
export function printorigin(): void {
  surroundings.write(1, `${gl.getorigin().join(' ')}\n`);
}

/** Sets the viewport to a part of the window, whose edges are 0 and 1. */
export function subport(left: number, right: number, bottom: number, top: number): void {
  const [width, height] = gl.getsize();
  const span = (low: number, high: number, size: number): [number, number] => {
    const first = Math.round(low * size);
    return [first, Math.max(first, Math.round(high * size) - 1)];
  };
  gl.viewport(...span(left, right, width), ...span(bottom, top, height));
}

/** `subport` in pixels of the screen, as if the window filled it. */
export function subviewport(left: number, right: number, bottom: number, top: number): void {
  const [width, height] = [gl.getgdesc(GL.GD_XPMAX), gl.getgdesc(GL.GD_YPMAX)];
  subport(left / width, (right + 1) / width, bottom / height, (top + 1) / height);
}
