/** A rectangle of pixels. All four edges belong to it. */
export interface Rectangle {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

export const NO_PIXELS: Rectangle = { left: 0x7fff, right: -0x8000, bottom: 0x7fff, top: -0x8000 };

export const DEGREES_TO_RADIANS = Math.PI / 180;
export const TENTHS_TO_RADIANS = Math.PI / 1800;

export function clamp(value: number, low: number, high: number): number {
  if (value < low) return low;
  return Math.min(value, high);
}

export function rectangleAt(left: number, bottom: number, width: number, height: number): Rectangle {
  return { left, right: left + width - 1, bottom, top: bottom + height - 1 };
}

export function rectangleBetween(x1: number, y1: number, x2: number, y2: number): Rectangle {
  return { left: Math.min(x1, x2), right: Math.max(x1, x2), bottom: Math.min(y1, y2), top: Math.max(y1, y2) };
}

export const widthOf = (area: Rectangle): number => Math.max(0, area.right - area.left + 1);
export const heightOf = (area: Rectangle): number => Math.max(0, area.top - area.bottom + 1);
export const isEmpty = (area: Rectangle): boolean => area.right < area.left || area.top < area.bottom;

export function intersect(a: Rectangle, b: Rectangle): Rectangle {
  return {
    left: Math.max(a.left, b.left),
    right: Math.min(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
    top: Math.min(a.top, b.top),
  };
}

export function shift(area: Rectangle, x: number, y: number): Rectangle {
  return { left: area.left + x, right: area.right + x, bottom: area.bottom + y, top: area.top + y };
}

/** Copies the pixels that two images share, given where each lies. Rows run in the same direction in both. */
export function copyOverlap(from: Uint32Array, fromArea: Rectangle, to: Uint32Array, toArea: Rectangle): void {
  const shared = intersect(fromArea, toArea);
  if (isEmpty(shared)) return;
  if (from.length === to.length && from.length === widthOf(shared) * heightOf(shared)) {
    to.set(from);
    return;
  }
  for (let y = shared.bottom; y <= shared.top; y++) {
    const start = (y - fromArea.bottom) * widthOf(fromArea) + shared.left - fromArea.left;
    const destination = (y - toArea.bottom) * widthOf(toArea) + shared.left - toArea.left;
    to.set(from.subarray(start, start + widthOf(shared)), destination);
  }
}

/** Packs whole-number channels as 0xAABBGGRR. */
export function packColour(red: number, green: number, blue: number, alpha: number): number {
  return (red | (green << 8) | (blue << 16) | (alpha << 24)) >>> 0;
}

export function toByte(value: number): number {
  return value <= 0 ? 0 : value >= 255 ? 255 : (value + 0.5) | 0;
}

/** Channel 0 is red and channel 3 is alpha. */
export function channelOf(pixel: number, channel: number): number {
  return (pixel >>> (8 * channel)) & 255;
}

export function channelsOf(pixel: number): number[] {
  return [0, 1, 2, 3].map((channel) => channelOf(pixel, channel));
}
