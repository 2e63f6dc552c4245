// Every model as a list of parts: faces, strips of line, or points.
import type {
  Described,
  LineOptions,
  Material,
  PartOptions,
  PointOptions,
  PolygonOptions,
  TextureMap,
} from '../options.ts';
import { add, cross, subtract, unit, type Vector, ZERO } from '../vectors.ts';
import { quadricFaces } from './quadrics.ts';

export interface Corner {
  readonly point: Vector;
  /** Without one, the corner is lit as if it faced the viewer. */
  readonly normal?: Vector;
  readonly material?: Material;
  readonly coordinates?: readonly [number, number];
}

export interface Part {
  /** A face's run counter-clockwise as seen from its front. */
  readonly corners: readonly Corner[];
  /** Towards a face's front. */
  readonly facing?: Vector;
  readonly map?: TextureMap;
  /** A line's width, or a point's size. */
  readonly size?: number;
  readonly stipple?: { readonly pattern: number; readonly factor: number };
}

/** Twice the area, along the normal. This holds for concave faces too. */
function areaVector(points: readonly Vector[]): Vector {
  return points
    .slice(2)
    .reduce(
      (sum, point, index) => add(sum, cross(subtract(points[index + 1], points[0]), subtract(point, points[0]))),
      ZERO,
    );
}

/** The last entry for each part counts. */
const byIndex = <Entry extends { index: number }>(entries: readonly Entry[]): Map<number, Entry> =>
  new Map(entries.map((entry) => [entry.index, entry]));

function indexedParts(options: PartOptions, parts: readonly (readonly number[])[], epsilon: number): Part[] {
  const [materials, normals] = [byIndex(options.materials), byIndex(options.normals)];
  const maps = byIndex(options.usetexture ? options.textures : []);
  return parts.map((indices, index) => ({
    map: maps.get(index),
    corners: indices.map((vertex, at) => {
      const normal = normals.get(index)?.normals[at];
      return {
        point: options.vertices[vertex],
        normal: normal && unit(normal, epsilon),
        material: materials.get(index)?.materials[at],
        coordinates: maps.get(index)?.coordinates[at],
      };
    }),
  }));
}

function polygonFaces(options: PolygonOptions, epsilon: number): Part[] {
  const { surfaces, vertices, ccw } = options;
  const facings = surfaces.map((indices) =>
    unit(areaVector((ccw ? indices : indices.toReversed()).map((vertex) => vertices[vertex]))),
  );
  const sums = vertices.map(() => ZERO);
  const averages = options.average && options.shading === 'smooth';
  for (const [index, indices] of (averages ? surfaces : []).entries())
    for (const vertex of indices) sums[vertex] = add(sums[vertex], facings[index]);
  return indexedParts(options, surfaces, epsilon).map(({ corners, map }, index) => {
    const [first, ...rest] = corners.map((corner, at) => {
      const average = unit(sums[surfaces[index][at]], epsilon);
      return { ...corner, normal: corner.normal ?? (average === ZERO ? facings[index] : average) };
    });
    // A flat face has the colour of its first vertex, and IRIS GL takes the last.
    return { corners: [...(ccw ? rest : rest.reverse()), first], facing: facings[index], map };
  });
}

function segments(options: LineOptions, epsilon: number): Part[] {
  const [widths, stipples] = [byIndex(options.widths), byIndex(options.stipples)];
  const stipple = { pattern: options.linestipple, factor: options.linestipplefactor };
  return indexedParts(options, options.lines, epsilon).map((part, index) => ({
    ...part,
    size: widths.get(index)?.width ?? options.linewidth,
    stipple: stipples.get(index) ?? stipple,
  }));
}

function points(
  { vertices, normals, materials, sizes, pointsize, usetexture, textures }: PointOptions,
  epsilon: number,
): Part[] {
  const map = usetexture ? textures.at(-1) : undefined;
  return vertices.map((point, at) => ({
    corners: [
      {
        point,
        normal: normals[at] && unit(normals[at], epsilon),
        material: materials[at],
        coordinates: map?.coordinates[at],
      },
    ],
    size: sizes[at] ?? pointsize,
    map,
  }));
}

export function partsOf(described: Described, epsilon: number): Part[] {
  if (described.type === 'polygon') return polygonFaces(described.options, epsilon);
  if (described.type === 'line') return segments(described.options, epsilon);
  if (described.type === 'point') return points(described.options, epsilon);
  const { orientation, ccw, normals, shading } = described.options;
  const sign = (orientation === 'outside') === ccw ? 1 : -1;
  return quadricFaces(described).map((outward) => {
    const corners = sign > 0 ? outward : outward.toReversed();
    const facing = unit(areaVector(corners.map(({ point }) => point)));
    const normalOf = ([x, y, z]: Vector): Vector | undefined =>
      normals === 'none'
        ? undefined
        : normals === 'flat' || shading === 'flat'
          ? facing
          : [sign * x, sign * y, sign * z];
    return { facing, corners: corners.map(({ point, normal }) => ({ point, normal: normalOf(normal) })) };
  });
}
