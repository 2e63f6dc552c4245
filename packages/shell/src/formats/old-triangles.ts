// The original's formats of triangles.
import type { Mesh } from '../geometry/mesh.ts';
import { edgesOf } from '../geometry/stitch.ts';
import type { Shell } from '../parameters.ts';
import { cornersOf, countsOf, decimal, type Pieces, type Section, sections, triple } from './text.ts';

const pointsOf = (mesh: Mesh): Section => [countsOf(mesh)[0], (point) => triple(mesh.positions, point)];
const trianglesOf = (mesh: Mesh, line: (corners: number[]) => string): Section => [
  countsOf(mesh)[1],
  (triangle) => line(cornersOf(mesh, triangle)),
];

const groundOf = ({ PigGround }: Shell): number[] => [16, 8, 0].map((shift) => (PigGround >> shift) & 255);

export function writeRaw(mesh: Mesh): Pieces {
  return sections(trianglesOf(mesh, (corners) => corners.map((point) => triple(mesh.positions, point)).join(' ')));
}

/** A triangle is a 3DFACE whose last corner is repeated. */
export function writeDxf(mesh: Mesh): Pieces {
  const corner = (point: number, order: number): string =>
    [0, 1, 2].map((axis) => `${10 * (axis + 1) + order}\n${decimal(mesh.positions[3 * point + axis])}`).join('\n');
  const face = (corners: number[]): string => `0\n3DFACE\n8\nshell\n${[...corners, corners[2]].map(corner).join('\n')}`;
  return sections('0\nSECTION\n2\nENTITIES', trianglesOf(mesh, face), '0\nENDSEC\n0\nEOF');
}

/** Sced's faces run clockwise. */
export function writeScd(mesh: Mesh, _shell?: Shell, remark = 'A shell.'): Pieces {
  const faces = trianglesOf(mesh, ([a, b, c]) => `3 ${a} ${c} ${b}`);
  return sections(
    `# ${remark}\nWireframe "shell" ${countsOf(mesh).join(' ')}`,
    pointsOf(mesh),
    faces,
    'Object "shell1" "shell"',
  );
}

export function writeX3d(mesh: Mesh): Pieces {
  const [points] = countsOf(mesh);
  const { ends } = edgesOf(mesh.triangles, points);
  return sections(`${points} ${ends.length / 2}`, pointsOf(mesh), [
    ends.length / 2,
    (edge) => `${ends[2 * edge]} ${ends[2 * edge + 1]}`,
  ]);
}

export function writeT3d(mesh: Mesh): Pieces {
  const [points, triangles] = countsOf(mesh);
  const { ends, ofTriangles } = edgesOf(mesh.triangles, points);
  return sections(
    `OBJ Begin "Hierarchy 1"\nDESC Begin\nNAME "shell"\nSHAP Shape=2\nSHAP Lamp=0\nPNTS PCount ${points}`,
    [points, (point) => `PNTS Point[${point}]= ${triple(mesh.positions, point)}`],
    `EDGE ECount ${ends.length / 2}`,
    [ends.length / 2, (edge) => `EDGE Edge[${edge}]= ${ends[2 * edge]} ${ends[2 * edge + 1]}`],
    `FACE TCount ${triangles}`,
    [
      triangles,
      (triangle) => `FACE Connect[${triangle}]= ${ofTriangles.subarray(3 * triangle, 3 * triangle + 3).join(' ')}`,
    ],
    'End DESC\nTOBJ\nEnd OBJ',
  );
}

/** A B-spline mesh where the points form a grid, and otherwise a triset. */
export function writeRpl(mesh: Mesh, shell: Shell): Pieces {
  const [points, triangles] = countsOf(mesh);
  const ending = `${groundOf(shell).join(' ')} 0 "shell" 0 "CEND"`;
  if (shell.mode !== 'NODULE' && shell.wall === 0) {
    return sections(
      '( A shell )',
      pointsOf(mesh),
      `${mesh.lineStarts.length - 1} ${mesh.lineStarts[1]} 3 0\n${ending} C_MESH DROP`,
    );
  }
  return sections(
    '( A shell )',
    pointsOf(mesh),
    String(points),
    trianglesOf(mesh, (corners) => corners.join(' ')),
    `${triangles} 0\n${ending} C_TRISET DROP`,
  );
}

/** A chunk's header has its size, so the text is made twice rather than kept. */
export function* writeTsp(mesh: Mesh, shell: Shell): Pieces {
  const [points, triangles] = countsOf(mesh);
  const body = (): Pieces =>
    sections(
      `\nName shell\ncenter 0 0 0\nx axis 1 0 0\ny axis 0 1 0\nz axis 0 0 1\nTransform\n1 0 0 0\n0 1 0 0\n0 0 1 0\n0 0 0 1\nWorld Vertices ${points}`,
      pointsOf(mesh),
      `Texture Vertices ${points}`,
      [points, (point) => `${decimal(mesh.uvs[2 * point])} ${decimal(mesh.uvs[2 * point + 1])}`],
      `Faces ${triangles}`,
      trianglesOf(
        mesh,
        (corners) => `Face verts 3 flags 0 mat 0\n${corners.map((point) => `<${point},${point}>`).join(' ')}`,
      ),
    );
  let size = 0;
  for (const piece of body()) {
    if (typeof piece === 'number') yield piece / 2;
    else size += piece.length;
  }
  const sized = (length: number): string => `Size ${String(length).padStart(8, '0')}`;
  yield `${'Caligari V00.01ALH'.padEnd(31)}\nPolH V0.04 Id 1 Parent 0 ${sized(size)}`;
  for (const piece of body()) yield typeof piece === 'number' ? (1 + piece) / 2 : piece;
  const colour = groundOf(shell).map((value) => (value / 255).toFixed(3));
  const material = `\nmat# 0\nshader: phong  facet: auto40\nrgb ${colour.join(',')}\nalpha 1  ka 0.1  ks 0.5  exp 0.3  ior 1\n`;
  yield `Mat1 V0.05 Id 2 Parent 1 ${sized(material.length)}${material}END  V1.00 Id 0 Parent 0 Size        0\n`;
}
