import { encode } from 'fast-png';
import { faceNormal, type Mesh } from '../geometry/mesh.ts';
import type { Shell } from '../parameters.ts';
import { pigmentOf, vertexColours } from '../pigment.ts';
import { cornersOf, countsOf, decimal, type Pieces, records, sections, triple } from './text.ts';

const STL_HEADER = 'A shell, from retro-sgi'.padEnd(80);
const GLTF = { float: 5126, unsignedInt: 5125, vertices: 34962, indices: 34963, clamp: 33071 };

const wordsOf = (...values: number[]): Pieces =>
  records(values.length, 4, (view, at, index) => view.setUint32(at, values[index], true), 0, 0);

function putFloats(view: DataView, at: number, values: ArrayLike<number>, from: number, count: number): void {
  for (let index = 0; index < count; index++) view.setFloat32(at + 4 * index, values[from + index], true);
}

/** Vertex colours follow the position, as most programs read them. */
export function writeObj(mesh: Mesh, shell: Shell): Pieces {
  const [points, triangles] = countsOf(mesh);
  const colours = shell.Pigment === 0 ? null : vertexColours(mesh, pigmentOf(shell));
  const colourOf = (point: number): string =>
    colours ? [0, 8, 16].map((shift) => ` ${(((colours[point] >> shift) & 255) / 255).toFixed(3)}`).join('') : '';
  return sections(
    'o shell',
    [points, (point) => `v ${triple(mesh.positions, point)}${colourOf(point)}`],
    [points, (point) => `vt ${decimal(mesh.uvs[2 * point])} ${decimal(mesh.uvs[2 * point + 1])}`],
    [points, (point) => `vn ${triple(mesh.normals, point)}`],
    [
      triangles,
      (triangle) =>
        `f ${cornersOf(mesh, triangle)
          .map((point) => `${point + 1}/${point + 1}/${point + 1}`)
          .join(' ')}`,
    ],
  );
}

export function* writeStl(mesh: Mesh): Pieces {
  const [, triangles] = countsOf(mesh);
  yield STL_HEADER;
  yield* wordsOf(triangles);
  yield* records(triangles, 50, (view, at, triangle) => {
    const normal = faceNormal(mesh, 3 * triangle);
    const length = Math.hypot(...normal) || 1;
    putFloats(
      view,
      at,
      normal.map((value) => value / length),
      0,
      3,
    );
    for (let corner = 0; corner < 3; corner++)
      putFloats(view, at + 12 * (corner + 1), mesh.positions, 3 * mesh.triangles[3 * triangle + corner], 3);
  });
}

export function* writePly(mesh: Mesh, shell: Shell): Pieces {
  const [points, triangles] = countsOf(mesh);
  const colours = vertexColours(mesh, pigmentOf(shell));
  const properties = (type: string, names: string): string[] =>
    names.split(' ').map((name) => `property ${type} ${name}`);
  const header = [
    'ply',
    'format binary_little_endian 1.0',
    `element vertex ${points}`,
    ...properties('float', 'x y z nx ny nz s t'),
    ...properties('uchar', 'red green blue alpha'),
  ];
  yield [...header, `element face ${triangles}`, 'property list uchar int vertex_indices', 'end_header', ''].join('\n');
  const putPoint = (view: DataView, at: number, point: number): void => {
    putFloats(view, at, mesh.positions, 3 * point, 3);
    putFloats(view, at + 12, mesh.normals, 3 * point, 3);
    putFloats(view, at + 24, mesh.uvs, 2 * point, 2);
    view.setUint32(at + 32, colours[point], true);
  };
  const putFace = (view: DataView, at: number, triangle: number): void => {
    view.setUint8(at, 3);
    for (let corner = 0; corner < 3; corner++)
      view.setUint32(at + 1 + 4 * corner, mesh.triangles[3 * triangle + corner], true);
  };
  yield* records(points, 36, putPoint, 0, 0.5);
  yield* records(triangles, 13, putFace, 0.5, 1);
}

/** The pigment is a texture. glTF's up is y, so the node turns the coiling axis upright. */
export function* writeGlb({ positions, normals, uvs, triangles }: Mesh, shell: Shell): Pieces {
  const { width, height, pixels } = pigmentOf(shell);
  const png = encode({ width, height, data: new Uint8Array(pixels.buffer) });
  const parts = [positions, normals, uvs, triangles, png].map(
    ({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength),
  );
  const offsets = parts.reduce(
    (list, { length }) => list.concat(list[list.length - 1] + 4 * Math.ceil(length / 4)),
    [0],
  );
  const [min, max] = [Infinity, -Infinity].map((start) => [start, start, start]);
  positions.forEach((value, index) => {
    min[index % 3] = Math.min(min[index % 3], value);
    max[index % 3] = Math.max(max[index % 3], value);
  });
  const attribute = (bufferView: number, type: string) => ({
    bufferView,
    type,
    componentType: GLTF.float,
    count: positions.length / 3,
  });
  const description = JSON.stringify({
    asset: { version: '2.0', generator: 'retro-sgi' },
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [{ name: 'shell', mesh: 0, rotation: [-Math.SQRT1_2, 0, 0, Math.SQRT1_2] }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0, NORMAL: 1, TEXCOORD_0: 2 }, indices: 3, material: 0 }] }],
    materials: [
      {
        doubleSided: true,
        pbrMetallicRoughness: { baseColorTexture: { index: 0 }, metallicFactor: 0, roughnessFactor: 0.4 },
      },
    ],
    textures: [{ source: 0, sampler: 0 }],
    samplers: [{ wrapS: GLTF.clamp, wrapT: GLTF.clamp }],
    images: [{ bufferView: 4, mimeType: 'image/png' }],
    accessors: [
      { ...attribute(0, 'VEC3'), min, max },
      attribute(1, 'VEC3'),
      attribute(2, 'VEC2'),
      { bufferView: 3, type: 'SCALAR', componentType: GLTF.unsignedInt, count: triangles.length },
    ],
    bufferViews: parts.map(({ length }, index) => ({
      buffer: 0,
      byteOffset: offsets[index],
      byteLength: length,
      target: [GLTF.vertices, GLTF.vertices, GLTF.vertices, GLTF.indices][index],
    })),
    buffers: [{ byteLength: offsets[parts.length] }],
  });
  const json = description.padEnd(4 * Math.ceil(description.length / 4));
  yield 'glTF';
  yield* wordsOf(2, 28 + json.length + offsets[parts.length], json.length);
  yield `JSON${json}`;
  yield* wordsOf(offsets[parts.length]);
  yield 'BIN\0';
  for (const [index, part] of parts.entries()) {
    yield part;
    yield new Uint8Array(offsets[index + 1] - offsets[index] - part.length);
    yield offsets[index + 1] / offsets[parts.length];
  }
}
