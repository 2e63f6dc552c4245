import * as gl from '@retro-sgi/gl';
import { GL } from '@retro-sgi/gl';
import type { Histogram } from '@retro-sgi/gutil';
import { IDENTITY } from './identity.ts';
import { fillrect } from './shapes.ts';
import { greyi } from './vcolor.ts';

/** Draws with a projection of its own, and leaves the program's matrices as they were. */
function inPlane(width: number, height: number, draw: () => void): void {
  const mode = gl.getmmode();
  const modes = mode === GL.MSINGLE ? [mode] : [GL.MPROJECTION, GL.MVIEWING];
  const saved = modes.map((each) => {
    gl.mmode(each);
    const matrix = gl.getmatrix();
    gl.loadmatrix(IDENTITY);
    return matrix;
  });
  gl.ortho2(0, width, 0, height);
  draw();
  modes.forEach((each, index) => {
    gl.mmode(each);
    gl.loadmatrix(saved[index]);
  });
  gl.mmode(mode);
}

/**
 * Fills the viewport with black bars on white. The fullest bucket reaches the top.
 *
 * @example subport(0, 1, 0, 0.25); showhist(levels);
 */
export function showhist({ nbuckets, bucket }: Histogram): void {
  gl.pushattributes();
  greyi(255);
  gl.clear();
  greyi(0);
  const fullest = bucket.reduce((most, count) => Math.max(most, count), 1);
  inPlane(nbuckets, fullest, () => bucket.forEach((count, index) => void fillrect(index, 0, index + 1, count)));
  gl.popattributes();
}
