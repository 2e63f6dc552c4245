// An hourglass cursor that shows progress.
import * as gl from '@retro-sgi/gl';
import { GL } from '@retro-sgi/gl';
import { surroundings } from '@retro-sgi/gutil/host';

const PICTURES = 11;
/** Far above the numbers that programs give their own cursors. */
const FIRST_CURSOR = 30_000;
/** Half the width inside the glass, from its waist to either end. */
const HALF_WIDTHS = [1, 1, 2, 3, 4, 5, 5];

/** Rows of bits, bottom first. The sand has left the top of the upper half for the bottom of the lower. */
function hourglass(share: number): number[] {
  const span = (half: number): number => (2 ** (2 * half) - 1) << (8 - half);
  const bulb = (halfWidths: number[], sand: number): number[] => {
    let left = Math.round(sand * halfWidths.reduce((sum, half) => sum + half));
    return halfWidths.map((half) => {
      const filled = Math.min(half, left);
      left -= filled;
      return (span(half + 1) ^ span(half)) | span(filled);
    });
  };
  return [span(7), ...bulb(HALF_WIDTHS.toReversed(), share), ...bulb(HALF_WIDTHS, 1 - share), span(7)];
}

/**
 * Makes the window's cursor an hourglass that has run this far, from 0 to 100. Above 99, the arrow returns.
 *
 * @example rows.forEach((row, y) => { render(row); percentdone((100 * (y + 1)) / rows.length); });
 */
export function percentdone(percent: number): void {
  const picture = Math.min(Math.max(Math.trunc((PICTURES * percent) / 100) || 0, 0), PICTURES - 1);
  const cursor = percent > 99 ? 0 : FIRST_CURSOR + picture;
  if (gl.getcursor()[0] === cursor) return;
  if (cursor !== 0) {
    gl.curstype(GL.C16X1);
    gl.defcursor(cursor, hourglass(picture / (PICTURES - 1)));
    gl.curorigin(cursor, 8, 8);
  }
  gl.setcursor(cursor, 0, 0);
}

/** Ran a shell command under the hourglass. Here no command is ever run: it says so, and returns -1. */
export function dosystem(command: string): number {
  surroundings.write(2, `dosystem() did not run ${JSON.stringify(command)}: programs cannot run commands.\n`);
  if (gl.winget() > 0) percentdone(100);
  return -1;
}
