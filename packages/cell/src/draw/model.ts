// Draws one model, in its own coordinates.
import * as gl from '@retro-sgi/gl';
import { GL } from '@retro-sgi/gl';
import type { Node } from '../graph.ts';
import type { Colour, CommonOptions, DrawMode, FaceOptions, Material, QuadricOptions, Specular } from '../options.ts';
import { dot, scaled, subtract, type Vector } from '../vectors.ts';
import { type Part, partsOf } from './parts.ts';
import { placeInTexture, type Textures } from './textures.ts';

/** The number of the material, the lighting model, the first light and the line style. */
export const DEFINITION = 20000;
const POLYGON_MODES = { fill: GL.PYM_FILL, line: GL.PYM_LINE, point: GL.PYM_POINT };
/** In IRIS GL a shininess of 0 turns highlights off; in OpenGL it spreads them everywhere. */
const LEAST_SHININESS = 1e-6;

/** How a model is seen. The vectors are in its coordinates. */
export interface Sight {
  /** The eye, or null in a parallel view. */
  readonly eye: Vector | null;
  readonly toViewer: Vector;
  readonly isTwoSided: boolean;
  readonly epsilon: number;
  readonly textures: Textures;
  /** For picking: the one colour of all of it, packed. */
  readonly label?: number;
}

interface Side {
  readonly colour: Colour;
  readonly material: Material;
  readonly isBack: boolean;
}

const kept = new WeakMap<object, Part[]>();

function side(
  colour: Colour,
  ambient: Colour,
  diffuse: Colour,
  emissive: Colour,
  [r, g, b, shininess]: Specular,
  isBack: boolean,
): Side {
  return { colour, material: { ambient, diffuse, emissive, specular: [r, g, b], shininess }, isBack };
}

const frontOf = (o: CommonOptions): Side => side(o.color, o.ambient, o.diffuse, o.emissive, o.specular, false);
const backOf = (o: FaceOptions): Side => side(o.bfcolor, o.bfambient, o.bfdiffuse, o.bfemissive, o.bfspecular, true);

function setMaterial(colour: Colour, { ambient, diffuse, emissive, specular, shininess }: Material): void {
  const tinted = (values: Colour): number[] => values.map((value, channel) => value * colour[channel]);
  gl.lmdef(GL.DEFMATERIAL, DEFINITION, [
    ...[GL.AMBIENT, ...tinted(ambient), GL.DIFFUSE, ...tinted(diffuse), GL.EMISSION, ...tinted(emissive)],
    ...[GL.SPECULAR, ...specular, GL.SHININESS, Math.min(Math.max(shininess, LEAST_SHININESS), 128), GL.LMNULL],
  ]);
}

function drawParts(
  parts: readonly Part[],
  [begin, end]: readonly (() => void)[],
  { colour, material, isBack }: Side,
  isLit: boolean,
  sight: Sight,
): void {
  const isPlain = !isLit || sight.label !== undefined;
  // A colour turns lighting off until the next normal.
  if (sight.label !== undefined) gl.cpack(sight.label);
  else gl.c3f(colour);
  let current: Material | undefined;
  for (const { corners, map, size = 1, stipple } of parts) {
    sight.textures.bind(isBack || sight.label !== undefined ? undefined : map);
    if (begin === gl.bgnpoint) gl.pntsizef(size);
    if (stipple) {
      gl.linewidthf(size);
      gl.deflinestyle(DEFINITION, stipple.pattern);
      gl.setlinestyle(stipple.pattern === 0xffff ? 0 : DEFINITION);
      gl.lsrepeat(stipple.factor);
    }
    begin();
    for (const { point, normal, coordinates, material: own } of corners) {
      const wanted = (!isBack && own) || material;
      if (!isPlain && wanted !== current) setMaterial(colour, wanted);
      current = wanted;
      if (!isPlain) gl.n3f(normal && isBack ? scaled(normal, -1) : (normal ?? sight.toViewer));
      if (map && coordinates) placeInTexture(map, coordinates);
      gl.v3f(point);
    }
    end();
  }
}

/** Each face is sorted here, since the two sides may differ in ways that IRIS GL cannot have at once. */
function drawFaces(faces: readonly Part[], options: FaceOptions & Partial<QuadricOptions>, sight: Sight): void {
  const { cull, drawstyle = 'fill' } = options;
  const draw = (parts: readonly Part[], mode: DrawMode, looks: Side): void => {
    gl.polymode(POLYGON_MODES[mode]);
    drawParts(parts, [gl.bgnpolygon, gl.endpolygon], looks, options.shading !== 'none', sight);
  };
  gl.linewidth(1);
  gl.pntsize(1);
  gl.setlinestyle(0);
  const showsFront = ({ facing = sight.toViewer, corners }: Part): boolean =>
    dot(facing, sight.eye ? subtract(sight.eye, corners[0].point) : sight.toViewer) >= 0;
  // Lines and points have no sides.
  if (drawstyle !== 'fill') draw(faces, drawstyle, frontOf(options));
  if (drawstyle !== 'fill' || cull === 'both') return;
  if (cull !== 'back')
    draw(
      faces.filter((face) => !showsFront(face)),
      options.backmode,
      sight.isTwoSided ? backOf(options) : frontOf(options),
    );
  if (cull !== 'front') draw(faces.filter(showsFront), options.frontmode, frontOf(options));
}

export function drawModel({ described, geometry }: Node, sight: Sight): void {
  const parts = kept.get(geometry) ?? partsOf(described, sight.epsilon);
  kept.set(geometry, parts);
  const { type, options } = described;
  gl.shademodel(options.shading === 'smooth' ? GL.GOURAUD : GL.FLAT);
  if (type !== 'line' && type !== 'point') drawFaces(parts, options as FaceOptions, sight);
  else
    drawParts(
      parts,
      type === 'line' ? [gl.bgnline, gl.endline] : [gl.bgnpoint, gl.endpoint],
      frontOf(options),
      options.shading !== 'none',
      sight,
    );
}
