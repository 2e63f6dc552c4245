// The colour, normal and graphics position that the next vertex takes.
import { drawLine, restartStipple, SHARED_START } from '../geometry/line.ts';
import { processVertex, project } from '../geometry/transform.ts';
import { GRAPHICS_POSITION, OUTCODE } from '../geometry/vertex.ts';
import { RED } from '../raster/types.ts';
import type { Context } from './context.ts';
import { warn } from './errors.ts';
import { channelOf, clamp } from './math.ts';
import { session } from './session.ts';

/** Channels run from 0 to 255. */
export function setRgba(context: Context, red: number, green: number, blue: number, alpha: number): void {
  if (!context.isRgb) {
    warn('has no effect in colour-index mode; call RGBmode() and gconfig() first.');
    return;
  }
  if (context.lighting.takeColour(red, green, blue, alpha)) return;
  const { colour } = context;
  colour[0] = clamp(red, 0, 255);
  colour[1] = clamp(green, 0, 255);
  colour[2] = clamp(blue, 0, 255);
  colour[3] = clamp(alpha, 0, 255);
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
  context.lighting.normalIsLatest = false;
  context.colour[0] = clamp(index, 0, (1 << context.window.planesOf(context.attributes.layer)) - 1);
}

export function setNormal({ lighting }: Context, x: number, y: number, z: number): void {
  lighting.normal[0] = x;
  lighting.normal[1] = y;
  lighting.normal[2] = z;
  lighting.normalIsLatest = true;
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
