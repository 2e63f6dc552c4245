// A trackball that fills the current window.
import * as gl from '@retro-sgi/gl';
import { DEVICE } from '@retro-sgi/gl';
import { add_quats, build_rotmatrix, trackball } from '@retro-sgi/gutil';
import { matrixinit } from './glshade.ts';
import { smartsetdepth } from './glstuff.ts';
import { IDENTITY } from './identity.ts';

const DEVICES = [DEVICE.MOUSEX, DEVICE.MOUSEY, DEVICE.LEFTMOUSE, DEVICE.MIDDLEMOUSE, DEVICE.RIGHTMOUSE];

const orientation = [0, 0, 0, 1];
const step = [0, 0, 0, 1];
const matrix = [...IDENTITY];
let last: Mouse | null = null;

/** x and y run from -1 to 1 across the window. */
interface Mouse {
  readonly x: number;
  readonly y: number;
  readonly isDown: boolean;
}

function readMouse(): Mouse {
  const [x, y, ...buttons] = gl.getdev(DEVICES);
  const [left, bottom] = gl.getorigin();
  const [width, height] = gl.getsize();
  return { x: (2 * (x - left)) / width - 1, y: (2 * (y - bottom)) / height - 1, isDown: buttons.includes(1) };
}

/** Starts a drag where the pointer is. */
export function trackclick(): void {
  last = { ...readMouse(), isDown: true };
}

/**
 * Turns the ball by the pointer's motion since the last call, if a button was down then.
 *
 * @example trackpoll(); gl.pushmatrix(); tracktransform(); drawModel(); gl.popmatrix();
 */
export function trackpoll(): void {
  const mouse = readMouse();
  if (last?.isDown) {
    trackball(step, last.x, last.y, mouse.x, mouse.y);
    add_quats(step, orientation, orientation);
  }
  last = mouse;
}

/** Multiplies the current matrix by the ball's turn. */
export function tracktransform(): void {
  build_rotmatrix(matrix, orientation);
  gl.multmatrix(matrix);
}

/** Loads the identity. */
export function myidentity(): void {
  gl.loadmatrix(IDENTITY);
}

/** Enters MVIEWING mode, loads the identity, and uses the whole range of z values. */
export function matinit(): void {
  matrixinit();
  smartsetdepth();
}
