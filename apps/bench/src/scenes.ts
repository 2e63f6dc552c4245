// What is drawn. Every contender gets these same numbers.

/** How a scene's data is drawn: coloured triangles, textured ones, or lit strips that turn. */
export type SceneKind = 'triangles' | 'textured' | 'strips' | 'cubes';

export interface Scene {
  readonly kind: SceneKind;
  readonly width: number;
  readonly height: number;
  /** Six numbers a vertex: a place, then a colour, texture coordinates or a normal. A cube has a place and a colour. */
  readonly data: Float32Array;
  /** The vertices in each strip. */
  readonly stripLength: number;
  readonly hasDepth: boolean;
}

export const MATERIAL = { diffuse: [0.8, 0.5, 0.3], specular: [0.5, 0.5, 0.5], shininess: 30 };
/** What the default material makes of the default ambient light. */
export const AMBIENT = 0.04;
export const LIGHT = [0.36, 0.48, 0.8];
export const TEXTURE_SIDE = 256;
const CUBE_SIZE = 0.012;

/** The turn of a frame, in degrees. It changes, so that no result can be kept. */
export const angleAt = (frame: number): number => 40 + (frame % 16);

export function seeded(): () => number {
  let state = 1991;
  return () => {
    state = (state * 48271) % 0x7fffffff;
    return state / 0x7fffffff;
  };
}

const SMALL = { width: 512, height: 512, stripLength: 0, hasDepth: true };

export function triangles(count = 20_000): Scene {
  const random = seeded();
  const data = new Float32Array(18 * count);
  for (let at = 0; at < data.length; at += 18) {
    const centre = [0, 1, 2].map(() => 1.9 * random() - 0.95);
    for (let corner = 0; corner < 18; corner += 6)
      data.set([...centre.map((value) => value + 0.06 * random() - 0.03), random(), random(), random()], at + corner);
  }
  return { ...SMALL, kind: 'triangles', data };
}

export function torus(rings: number, sides: number): Scene {
  const data = new Float32Array(12 * rings * (sides + 1));
  for (let vertex = 0; 6 * vertex < data.length; vertex++) {
    const round = (2 * Math.PI * (Math.floor(vertex / (2 * sides + 2)) + (vertex & 1))) / rings;
    const across = (2 * Math.PI * ((vertex >> 1) % (sides + 1))) / sides;
    const normal = [Math.cos(round) * Math.cos(across), Math.sin(round) * Math.cos(across), Math.sin(across)];
    const centre = [0.65 * Math.cos(round), 0.65 * Math.sin(round), 0];
    data.set([...centre.map((value, axis) => value + 0.28 * normal[axis]), ...normal], 6 * vertex);
  }
  return { ...SMALL, kind: 'strips', data, stripLength: 2 * sides + 2 };
}

export function cubes(count = 5000): Scene {
  const random = seeded();
  const data = Float32Array.from({ length: 6 * count }, (_, at) => (at % 6 < 3 ? 1.9 * random() - 0.95 : random()));
  return { ...SMALL, kind: 'cubes', data };
}

/** Four corners for each face, each a place and a normal. */
export const CUBE = Float32Array.from(
  [0, 1, 2, 3, 4, 5].flatMap((face) =>
    [0, 1, 2, 3].flatMap((corner) => {
      const side = face < 3 ? 1 : -1;
      const place = [side, corner % 3 === 0 ? -side : side, corner < 2 ? -1 : 1].map((value) => value * CUBE_SIZE);
      return [place, [side, 0, 0]].flatMap((vector) => vector.map((_, axis) => vector[(axis + face) % 3]));
    }),
  ),
);

export function fill(kind: 'triangles' | 'textured'): Scene {
  const corners = [
    [-1, -1, 0, 0.1, 0.2, 0.9],
    [1, -1, 0, 1, 0, 0.3],
    [1, 1, 0, 0.9, 0.8, 0],
    [-1, 1, 0, 0, 1, 0.6],
  ];
  const data = Float32Array.from([0, 1, 2, 0, 2, 3].flatMap((corner) => corners[corner]));
  return { kind, width: 1280, height: 1024, data, stripLength: 0, hasDepth: false };
}

/** Smooth, so that filters with fewer bits than ours still give the same picture. */
export function texels(): Uint32Array {
  const wave = (turns: number): number => Math.round(127 + 127 * Math.sin((2 * Math.PI * turns) / TEXTURE_SIDE));
  return Uint32Array.from({ length: TEXTURE_SIDE ** 2 }, (_, at) => {
    const [x, y] = [at % TEXTURE_SIDE, Math.floor(at / TEXTURE_SIDE)];
    return 0xff000000 | wave(5 * x) | (wave(7 * y) << 8) | (wave(3 * (x + y)) << 16);
  });
}
