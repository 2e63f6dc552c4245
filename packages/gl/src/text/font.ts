/** A rectangle of a glyph's pixels, placed from the character position. */
export interface Block {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  height: number;
}

export interface Glyph {
  readonly blocks: readonly Block[];
  readonly advanceX: number;
  readonly advanceY: number;
}

export interface Font {
  readonly height: number;
  readonly descender: number;
  readonly glyphs: ReadonlyMap<number, Glyph>;
}

/** A bitmap's size, and the place of its bottom left corner from the character position. The names are those of C. */
export interface GlyphBox {
  readonly w: number;
  readonly h: number;
  readonly xoff: number;
  readonly yoff: number;
}

/** Cuts a bitmap into few rectangles, since each becomes two triangles. Row 0 is the bottom one. */
export function makeGlyph(
  box: GlyphBox,
  advanceX: number,
  advanceY: number,
  isSet: (x: number, y: number) => boolean,
): Glyph {
  const blocks: Block[] = [];
  let below: Block[] = [];
  for (let y = 0; y < box.h; y++) {
    const row: Block[] = [];
    for (let x = 0; x < box.w; x++) {
      const start = x;
      while (x < box.w && isSet(x, y)) x++;
      if (x === start) continue;
      const fresh = { x: start + box.xoff, y: y + box.yoff, width: x - start, height: 0 };
      const block = below.find((other) => other.x === fresh.x && other.width === fresh.width) ?? fresh;
      if (block === fresh) blocks.push(block);
      block.height++;
      row.push(block);
    }
    below = row;
  }
  return { blocks, advanceX, advanceY };
}
