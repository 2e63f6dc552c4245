// Texture maps as textures of IRIS GL, which has no border.
import * as gl from '@retro-sgi/gl';
import { GL } from '@retro-sgi/gl';
import type { TextureMap } from '../options.ts';
import type { Texture } from '../texture.ts';

/** Far above the numbers that a program gives to its own. */
const FIRST_INDEX = 20000;
const FUNCTIONS = { modulate: [GL.TV_MODULATE], decal: [GL.TV_DECAL], blend: [GL.TV_BLEND, GL.TV_COLOR, 0, 0, 0, 1] };

let made = 0;
const spare: number[] = [];

/** A clamped edge that is filtered mixes with the border, so the image is put in the middle of one twice its size. */
const isPadded = (map: TextureMap, mode: 'smode' | 'tmode'): boolean =>
  map[mode] === 'clamp' && map.magfilter === 'linear';

function define(index: number, map: TextureMap, bytes: Uint8Array): void {
  const { texture, components, border } = map;
  const inner = [texture.width, texture.height].map((side) => side - 2 * texture.border);
  const padded = [isPadded(map, 'smode'), isPadded(map, 'tmode')];
  const [width, height] = inner.map((side, axis) => (padded[axis] ? 2 * Math.max(side, 2) : side));
  const [left, bottom] = inner.map((side, axis) => (padded[axis] ? Math.max(side >> 1, 1) : 0));
  const clamp = (at: number, axis: number, reach: number): number =>
    Math.min(Math.max(at, -reach), inner[axis] - 1 + reach) + texture.border;
  const texel = (x: number, y: number, reach: number, channel: number): number =>
    bytes[3 * (clamp(y, 1, reach) * texture.width + clamp(x, 0, reach)) + channel];

  const words = new Uint32Array(width * height).map((_, at) => {
    const [x, y] = [(at % width) - left, Math.floor(at / width) - bottom];
    const isOutside = x < 0 || y < 0 || x >= inner[0] || y >= inner[1];
    let word = 0xff000000;
    for (let place = 0; place < 3; place++) {
      const channel = components < 3 ? 0 : place;
      const edge = texel(x, y, 0, channel);
      const beyond = texture.border > 0 ? texel(x, y, 1, channel) : 255 * border[channel];
      word |= Math.round(isOutside ? (edge + beyond) / 2 : edge) << (8 * place);
    }
    return word;
  });
  const [minify, magnify] = [map.minfilter, map.magfilter].map((filter) =>
    filter === 'linear' ? GL.TX_BILINEAR : GL.TX_POINT,
  );
  const [s, t] = [map.smode, map.tmode].map((mode) => (mode === 'clamp' ? GL.TX_CLAMP : GL.TX_REPEAT));
  gl.texdef2d(index, 4, width, height, words, [
    GL.TX_MINFILTER,
    minify,
    GL.TX_MAGFILTER,
    magnify,
    GL.TX_WRAP_S,
    s,
    GL.TX_WRAP_T,
    t,
    GL.TX_NULL,
  ]);
  gl.tevdef(index, [...FUNCTIONS[map.function], GL.TV_NULL]);
}

/** Gives the texture coordinates of a vertex. */
export function placeInTexture(map: TextureMap, [s, t]: readonly [number, number]): void {
  const inPadding = (at: number, side: number): number => {
    const inner = side - 2 * map.texture.border;
    return (at * inner + Math.max(inner >> 1, 1)) / (2 * Math.max(inner, 2));
  };
  gl.t2f(
    isPadded(map, 'smode') ? inPadding(s, map.texture.width) : s,
    isPadded(map, 'tmode') ? inPadding(t, map.texture.height) : t,
  );
}

/** One viewport's textures. Those that a picture does not use are freed after it. */
export class Textures {
  private readonly defined = new Map<Texture, Map<string, number>>();
  private readonly used = new Set<number>();
  private bound = 0;

  private indexOf(map: TextureMap, bytes: Uint8Array): number {
    const variants = this.defined.get(map.texture) ?? new Map<string, number>();
    const key = [map.components, map.function, map.smode, map.tmode, map.magfilter, map.minfilter, map.border].join();
    const known = variants.get(key);
    if (known) return known;
    const index = spare.pop() ?? FIRST_INDEX + made++;
    define(index, map, bytes);
    this.defined.set(map.texture, variants.set(key, index));
    return index;
  }

  bind(map: TextureMap | undefined): void {
    const index = map?.texture.bytes ? this.indexOf(map, map.texture.bytes) : 0;
    this.used.add(index);
    if (index === this.bound) return;
    gl.texbind(GL.TX_TEXTURE_0, index);
    gl.tevbind(GL.TV_ENV0, index);
    this.bound = index;
  }

  freeUnused(): void {
    for (const [texture, variants] of this.defined) {
      for (const [key, index] of variants) {
        if (this.used.has(index)) continue;
        gl.texdef2d(index, 4, 1, 1, [0]);
        spare.push(index);
        variants.delete(key);
      }
      if (variants.size === 0) this.defined.delete(texture);
    }
    this.used.clear();
  }
}
