// The rules that tie a model's options to each other.
import { CellError } from './error.ts';
import type { Described, LineOptions, PartOptions, PointOptions, TextureMap } from './options.ts';
import { cross, isNull, unit, type Vector } from './vectors.ts';

const COMPONENTS = { decal: [3, 4], blend: [1, 2], modulate: [1, 2, 3, 4] };

export function checkIndex(index: number, count: number, what: string, option?: string): void {
  if (index >= 0 && index < count) return;
  const range = (first: number): string =>
    count > 0 ? `it must be from ${first} to ${count - 1 + first}` : 'the model has none';
  throw new CellError(
    ({ firstIndex }) => `${what} ${index + firstIndex} is out of range: ${range(firstIndex)}`,
    option,
  );
}

/** `names` are those of the two options. */
export function checkDirections(forward: Vector, up: Vector, epsilon: number, names: readonly [string, string]): void {
  for (const [index, vector] of [forward, up].entries()) {
    if (isNull(vector, epsilon)) throw new CellError(`{${vector.join(' ')}} is a null vector`, names[index]);
  }
  if (isNull(cross(unit(forward), unit(up)), Math.max(Math.min(epsilon, 1e-3), 1e-12)))
    throw new CellError(
      ({ dash }) => `{${forward.join(' ')}} is parallel to ${dash}${names[1]} {${up.join(' ')}}`,
      names[0],
    );
}

function checkCount(
  option: string,
  what: string,
  count: number,
  vertices: number,
  part?: readonly [name: string, index: number],
): void {
  if (count === vertices) return;
  throw new CellError(
    ({ firstIndex }) =>
      `${part ? `${part[0]} ${part[1] + firstIndex}` : 'the model'} has ${vertices} vertices, but ${count} ${what} are given`,
    option,
  );
}

function checkMap(map: TextureMap, vertices: number, part?: readonly [string, number]): void {
  const allowed = COMPONENTS[map.function];
  if (!allowed.includes(map.components))
    throw new CellError(`${map.function} takes ${allowed.join(' or ')} components, not ${map.components}`, 'textures');
  checkCount('textures', 'coordinates', map.coordinates.length, vertices, part);
}

function checkParts(
  options: PartOptions & Partial<LineOptions>,
  parts: readonly (readonly number[])[],
  option: string,
  what: string,
  fewest: number,
): void {
  for (const [index, part] of parts.entries()) {
    if (part.length < fewest)
      throw new CellError(
        ({ firstIndex }) => `${what} ${index + firstIndex} needs at least ${fewest} vertices, but has ${part.length}`,
        option,
      );
    for (const vertex of part) checkIndex(vertex, options.vertices.length, 'vertex', option);
  }
  for (const name of ['materials', 'normals', 'textures', 'stipples', 'widths'] as const) {
    for (const { index } of options[name] ?? []) checkIndex(index, parts.length, what, name);
  }
  for (const { index, materials } of options.materials)
    checkCount('materials', 'materials', materials.length, parts[index].length, [what, index]);
  for (const { index, normals } of options.normals)
    checkCount('normals', 'normals', normals.length, parts[index].length, [what, index]);
  for (const map of options.textures) checkMap(map, parts[map.index].length, [what, map.index]);
}

function checkPoints(options: PointOptions): void {
  for (const name of ['sizes', 'materials', 'normals'] as const) {
    if (options[name].length > 0) checkCount(name, name, options[name].length, options.vertices.length);
  }
  for (const map of options.textures) checkMap(map, options.vertices.length);
}

export function checkGeometry({ type, options }: Described): void {
  if (type === 'polygon') checkParts(options, options.surfaces, 'surfaces', 'surface', 3);
  else if (type === 'line') checkParts(options, options.lines, 'lines', 'segment', 2);
  else if (type === 'point') checkPoints(options);
  else if (type === 'disk' && options.innerradius > options.outerradius)
    throw new CellError(`${options.innerradius} is more than the outer radius, ${options.outerradius}`, 'innerradius');
}
