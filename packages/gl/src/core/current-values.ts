// The colour, normal and graphics position that the next vertex takes.
import { COLOUR, INDEX } from '../geometry/express/operations.ts';
import { enqueue, stage, unstage } from '../geometry/express/queue.ts';
import { drawLine, restartStipple, SHARED_START } from '../geometry/line.ts';
import { operands, setOperands } from '../geometry/operands.ts';
import { processVertex, project } from '../geometry/transform.ts';
import { GRAPHICS_POSITION, OUTCODE } from '../geometry/vertex.ts';
import { RED } from '../raster/types.ts';
import type { Context } from './context.ts';
import { warn } from './errors.ts';
import { channelOf, clamp } from './math.ts';
import { session } from './session.ts';

/** Sets the colour from the operands, whose channels run from 0 to 255. */
export function takeRgba(context: Context): void {
  if (!context.isRgb) {
    warn('has no effect in colour-index mode; call RGBmode() and gconfig() first.');
    return;
  }
  if (context.lighting.takeColour()) return;
  const { colour } = context;
  for (let channel = 0; channel < 4; channel++) colour[channel] = clamp(operands[channel], 0, 255);
}

export function setRgba(context: Context, red: number, green: number, blue: number, alpha: number): void {
  stage(red, green, blue, alpha);
  if (enqueue(COLOUR)) return;
  unstage();
  takeRgba(context);
}

export function setPacked(context: Context, packed: number): void {
  setRgba(context, packed & 255, (packed >>> 8) & 255, (packed >>> 16) & 255, packed >>> 24);
}

export function setIndex(context: Context, index: number): void {
  if (context.isRgb) {
    warn('is meant for colour-index mode; in RGB mode it gives the colour that the map holds for the index.');
    const entry = session.maps.entries[clamp(Math.round(index), 0, 4095)];
    setRgba(context, channelOf(entry, 0), channelOf(entry, 1), channelOf(entry, 2), 255);
    return;
  }
  stage(clamp(index, 0, (1 << context.window.planesOf(context.attributes.layer)) - 1), 0, 0, 0);
  if (enqueue(INDEX)) return;
  unstage();
  takeIndex(context);
}

export function takeIndex({ lighting, colour }: Context): void {
  lighting.normalIsLatest = false;
  colour[0] = operands[0];
}

export function takeNormal({ lighting }: Context): void {
  const { normal } = lighting;
  normal[0] = operands[0];
  normal[1] = operands[1];
  normal[2] = operands[2];
  lighting.normalIsLatest = true;
}

export function setNormal(context: Context, x: number, y: number, z: number): void {
  setOperands(x, y, z, 0);
  takeNormal(context);
}

export function setPosition(context: Context, x: number, y: number, z: number, w = 1): void {
  processVertex(context, GRAPHICS_POSITION, x, y, z, w);
  context.position[0] = x / w;
  context.position[1] = y / w;
  context.position[2] = z / w;
}

export function moveTo(context: Context, x: number, y: number, z: number, w = 1): void {
  setPosition(context, x, y, z, w);
  restartStipple(context);
}

/** The line starts where the position was when it was set, under the matrices of that time. */
export function drawTo(context: Context, x: number, y: number, z: number, w = 1): void {
  const { pool } = context;
  const { top } = pool;
  const start = pool.copy(pool.allocate(), GRAPHICS_POSITION);
  setPosition(context, x, y, z, w);
  // The whole line has the colour of the draw call, even if that was set after the move.
  if (!context.lighting.isActive) pool.paint(start, GRAPHICS_POSITION + RED);
  if (pool.data[start + OUTCODE] === 0) project(context, start, context.fillState);
  drawLine(
    context,
    start,
    GRAPHICS_POSITION,
    context.stipplePosition > 0 && context.attributes.lineStyle !== 0 ? SHARED_START : 0,
  );
  pool.top = top;
}
