// The options of each type of model, with their defaults. The names are the manual's. Indices start at 0.
import {
  COLOUR,
  choice,
  FLAG,
  INDEX,
  list,
  number,
  record,
  SHARE,
  type Shape,
  type TableOf,
  TEXT,
  tuple,
  VECTOR,
  whole,
} from './shapes.ts';
import { Texture } from './texture.ts';
import type { Vector } from './vectors.ts';

/** Each from 0 to 1. */
export type Colour = readonly [red: number, green: number, blue: number];
export type Specular = readonly [...Colour, shininess: number];
export type DrawMode = 'fill' | 'line' | 'point';
export type Shading = 'none' | 'flat' | 'smooth';

export interface Material {
  readonly ambient: Colour;
  readonly diffuse: Colour;
  readonly specular: Colour;
  readonly emissive: Colour;
  readonly shininess: number;
}

export interface TextureMap {
  readonly texture: Texture;
  /** 1 or 2 use the red of the image as a grey, and 3 or 4 its colours. */
  readonly components: number;
  readonly function: 'decal' | 'modulate' | 'blend';
  readonly smode: 'repeat' | 'clamp';
  readonly tmode: 'repeat' | 'clamp';
  readonly magfilter: 'nearest' | 'linear';
  readonly minfilter: 'nearest' | 'linear';
  readonly border: Colour;
  readonly coordinates: readonly (readonly [s: number, t: number])[];
}

/** An entry for one surface or segment. */
export type ForPart<Fields> = readonly (Fields & { readonly index: number })[];

export interface CommonOptions {
  readonly ambient: Colour;
  readonly color: Colour;
  readonly diffuse: Colour;
  readonly emissive: Colour;
  readonly specular: Specular;
  readonly fwd: Vector;
  readonly up: Vector;
  /** The name of a model, or '' for none. */
  readonly parent: string;
  readonly position: Vector;
  readonly shading: Shading;
  readonly visible: boolean;
}

export interface FaceOptions extends CommonOptions {
  readonly bfambient: Colour;
  readonly bfcolor: Colour;
  readonly bfdiffuse: Colour;
  readonly bfemissive: Colour;
  readonly bfspecular: Specular;
  readonly frontmode: DrawMode;
  readonly backmode: DrawMode;
  readonly ccw: boolean;
  readonly cull: 'none' | 'front' | 'back' | 'both';
}

interface VertexOptions {
  readonly vertices: readonly Vector[];
  readonly usetexture: boolean;
}

export interface PartOptions extends VertexOptions {
  readonly materials: ForPart<{ readonly materials: readonly Material[] }>;
  readonly normals: ForPart<{ readonly normals: readonly Vector[] }>;
  readonly textures: ForPart<TextureMap>;
}

export interface PolygonOptions extends FaceOptions, PartOptions {
  readonly average: boolean;
  readonly surfaces: readonly (readonly number[])[];
}

export interface LineOptions extends CommonOptions, PartOptions {
  readonly lines: readonly (readonly number[])[];
  readonly linestipple: number;
  readonly linestipplefactor: number;
  readonly linewidth: number;
  readonly stipples: ForPart<{ readonly pattern: number; readonly factor: number }>;
  readonly widths: ForPart<{ readonly width: number }>;
}

export interface PointOptions extends CommonOptions, VertexOptions {
  readonly pointsize: number;
  readonly sizes: readonly number[];
  readonly materials: readonly Material[];
  readonly normals: readonly Vector[];
  readonly textures: readonly TextureMap[];
}

export interface QuadricOptions extends FaceOptions {
  readonly drawstyle: DrawMode;
  readonly normals: Shading;
  readonly orientation: 'inside' | 'outside';
  readonly slices: number;
}

export interface CylinderOptions extends QuadricOptions {
  readonly baseradius: number;
  readonly topradius: number;
  readonly height: number;
  readonly stacks: number;
}

export interface DiskOptions extends QuadricOptions {
  readonly innerradius: number;
  readonly outerradius: number;
  readonly loops: number;
}

export interface SphereOptions extends QuadricOptions {
  readonly radius: number;
  readonly stacks: number;
}

export interface ModelOptions {
  line: LineOptions;
  point: PointOptions;
  polygon: PolygonOptions;
  cylinder: CylinderOptions;
  disk: DiskOptions;
  sphere: SphereOptions;
}

export type ModelType = keyof ModelOptions;

/** A model's type with its options, so that a test of the one narrows the other. */
export type Described = {
  [Type in ModelType]: { readonly type: Type; readonly options: ModelOptions[Type] };
}[ModelType];

const MAX_DIVISIONS = 512;
const SHININESS = number(0);
const SPECULAR = tuple(SHARE, SHARE, SHARE, SHININESS);
const MODE = choice('fill', 'line', 'point');
const SHADING = choice('none', 'flat', 'smooth');
const SIZE = number(0, 255);
const LENGTH = number(0);
const PATTERN = whole(0, 0xffff);
const FACTOR = whole(1, 256);
const WRAP = choice('repeat', 'clamp');
const FILTER = choice('nearest', 'linear');
const MATERIALS = list(
  record({ ambient: COLOUR, diffuse: COLOUR, specular: COLOUR, emissive: COLOUR, shininess: SHININESS }),
);
const MAP: Record<keyof TextureMap, Shape> = {
  texture: { kind: 'handle', what: 'texture', accepts: (value) => value instanceof Texture },
  components: whole(1, 4),
  function: choice('decal', 'modulate', 'blend'),
  smode: WRAP,
  tmode: WRAP,
  magfilter: FILTER,
  minfilter: FILTER,
  border: COLOUR,
  coordinates: list(tuple(number(), number())),
};
const forParts = (fields: Record<string, Shape>): readonly [Shape, []] => [
  list(record({ index: INDEX, ...fields })),
  [],
];

const COMMON: TableOf<CommonOptions> = {
  ambient: [COLOUR, [0.2, 0.2, 0.2]],
  color: [COLOUR, [1, 1, 1]],
  diffuse: [COLOUR, [0.8, 0.8, 0.8]],
  emissive: [COLOUR, [0, 0, 0]],
  specular: [SPECULAR, [0, 0, 0, 0]],
  fwd: [VECTOR, [0, 0, 1]],
  up: [VECTOR, [0, 1, 0]],
  parent: [TEXT, ''],
  position: [VECTOR, [0, 0, 0]],
  shading: [SHADING, 'smooth'],
  visible: [FLAG, true],
};

const FACES: TableOf<FaceOptions> = {
  ...COMMON,
  bfambient: COMMON.ambient,
  bfcolor: COMMON.color,
  bfdiffuse: COMMON.diffuse,
  bfemissive: COMMON.emissive,
  bfspecular: COMMON.specular,
  frontmode: [MODE, 'fill'],
  backmode: [MODE, 'fill'],
  ccw: [FLAG, true],
  cull: [choice('none', 'front', 'back', 'both'), 'none'],
};

const VERTICES: TableOf<VertexOptions> = { vertices: [list(VECTOR), []], usetexture: [FLAG, false] };

const PARTS: TableOf<PartOptions> = {
  ...VERTICES,
  materials: forParts({ materials: MATERIALS }),
  normals: forParts({ normals: list(VECTOR) }),
  textures: forParts(MAP),
};

const QUADRIC: TableOf<QuadricOptions> = {
  ...FACES,
  drawstyle: [MODE, 'fill'],
  normals: [SHADING, 'smooth'],
  orientation: [choice('inside', 'outside'), 'outside'],
  slices: [whole(2, MAX_DIVISIONS), 16],
};

export const OPTIONS: { readonly [Type in ModelType]: TableOf<ModelOptions[Type]> } = {
  line: {
    ...COMMON,
    ...PARTS,
    lines: [list(list(INDEX)), []],
    linestipple: [PATTERN, 0xffff],
    linestipplefactor: [FACTOR, 1],
    linewidth: [SIZE, 1],
    stipples: forParts({ pattern: PATTERN, factor: FACTOR }),
    widths: forParts({ width: SIZE }),
  },
  point: {
    ...COMMON,
    ...VERTICES,
    pointsize: [SIZE, 1],
    sizes: [list(SIZE), []],
    materials: [MATERIALS, []],
    normals: [list(VECTOR), []],
    textures: [list(record(MAP)), []],
  },
  polygon: { ...FACES, ...PARTS, average: [FLAG, false], surfaces: [list(list(INDEX)), []] },
  cylinder: {
    ...QUADRIC,
    baseradius: [LENGTH, 1],
    topradius: [LENGTH, 1],
    height: [LENGTH, 1],
    stacks: [whole(1, MAX_DIVISIONS), 1],
  },
  disk: { ...QUADRIC, innerradius: [LENGTH, 0], outerradius: [LENGTH, 1], loops: [whole(1, MAX_DIVISIONS), 1] },
  sphere: { ...QUADRIC, radius: [LENGTH, 1], stacks: [whole(2, MAX_DIVISIONS), 8] },
};

/** The types of model, as `cell types` lists them. */
export const MODEL_TYPES = Object.freeze(Object.keys(OPTIONS) as ModelType[]);

/** Setting one value for the whole model clears those of its parts. */
export const CLEARS: Readonly<Record<string, string>> = {
  pointsize: 'sizes',
  linestipple: 'stipples',
  linestipplefactor: 'stipples',
  linewidth: 'widths',
};
