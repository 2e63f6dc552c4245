// The options of a viewport. The view's names are those of Foley and van Dam, as in TkSM; the others are ours.
import { Cell } from './cell.ts';
import { checkDirections } from './consistency.ts';
import { CellError } from './error.ts';
import type { Colour } from './options.ts';
import { COLOUR, choice, FLAG, list, number, type Shape, type TableOf, TEXT, VECTOR, whole } from './shapes.ts';
import type { Vector } from './vectors.ts';

const MAX_LIGHTS = 8;

export interface Light {
  /** Where a local light is, or the direction towards a distant one. */
  readonly position: Vector;
  readonly local: boolean;
  /** Whether its vectors are in the eye's coordinates, so that it moves with the view, rather than global. */
  readonly headlight: boolean;
  readonly color: Colour;
  readonly ambient: Colour;
  /** A local light's cone: its axis, its half angle in degrees, and how it fades towards its edge. */
  readonly direction: Vector;
  readonly cutoff: number;
  readonly exponent: number;
}

export interface View {
  /** The origin of the view's frame, in which n lies along `vpn` and v along `vup`. What is before n = 0 is clipped. */
  readonly vrp: Vector;
  readonly vpn: Vector;
  readonly vup: Vector;
  /** The eye, in that frame. */
  readonly prp: Vector;
  /** The window, in the plane n = 0. */
  readonly minu: number;
  readonly maxu: number;
  readonly minv: number;
  readonly maxv: number;
  /** The distance from there to the back plane. */
  readonly bp: number;
}

export interface ViewportOptions extends View {
  readonly cell: Cell | null;
  readonly projection: 'perspective' | 'parallel';
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly background: Colour;
  readonly ambient: Colour;
  readonly lights: readonly Partial<Light>[];
  /** Without it, back faces are lit and coloured as their fronts are. */
  readonly twosided: boolean;
  readonly zbuffer: boolean;
  /** The density of a fog in the background's colour. */
  readonly fog: number;
  /** Whether a drag with the left button turns the view, and one with the middle button zooms. */
  readonly trackball: boolean;
  /** Gets the model that a click hit, or ''. */
  readonly command: ((model: string) => void) | null;
  /** Gets each character that is typed. */
  readonly keycommand: ((character: string) => void) | null;
}

const LIGHT: TableOf<Light> = {
  position: [VECTOR, [0, 0, 1]],
  local: [FLAG, false],
  headlight: [FLAG, false],
  color: [COLOUR, [1, 1, 1]],
  ambient: [COLOUR, [0, 0, 0]],
  direction: [VECTOR, [0, 0, -1]],
  cutoff: [number(0, 180), 180],
  exponent: [number(0, 128), 0],
};

export const VIEW: TableOf<View> = {
  vrp: [VECTOR, [0, 0, 5]],
  vpn: [VECTOR, [0, 0, 1]],
  vup: [VECTOR, [0, 1, 0]],
  prp: [VECTOR, [0, 0, 5]],
  minu: [number(), -1],
  maxu: [number(), 1],
  minv: [number(), -1],
  maxv: [number(), 1],
  bp: [number(), 100],
};

const CALLBACK: Shape = {
  kind: 'handle',
  what: 'callback',
  accepts: (value) => value === null || typeof value === 'function',
};

export const VIEWPORT_OPTIONS: TableOf<ViewportOptions> = {
  ...VIEW,
  cell: [{ kind: 'handle', what: 'cell', accepts: (value) => value === null || value instanceof Cell }, null],
  projection: [choice('perspective', 'parallel'), 'perspective'],
  title: [TEXT, 'Viewport'],
  width: [whole(1, 4096), 480],
  height: [whole(1, 4096), 480],
  background: [COLOUR, [0, 0, 0]],
  ambient: [COLOUR, [0.2, 0.2, 0.2]],
  lights: [list({ kind: 'options', table: LIGHT }), [{ headlight: true }]],
  twosided: [FLAG, true],
  zbuffer: [FLAG, true],
  fog: [number(0), 0],
  trackball: [FLAG, true],
  command: [CALLBACK, null],
  keycommand: [CALLBACK, null],
};

export function checkView({ vpn, vup, prp, minu, maxu, minv, maxv, bp, lights }: ViewportOptions): void {
  checkDirections(vpn, vup, 1e-9, ['vpn', 'vup']);
  if (prp[2] <= 0)
    throw new CellError(`the eye must be before the window, at an n above 0, but is at ${prp[2]}`, 'prp');
  if (minu >= maxu) throw new CellError(`${minu} is not less than maxu, ${maxu}`, 'minu');
  if (minv >= maxv) throw new CellError(`${minv} is not less than maxv, ${maxv}`, 'minv');
  if (bp === 0) throw new CellError('the back plane cannot be at 0', 'bp');
  if (lights.length > MAX_LIGHTS)
    throw new CellError(`there may be ${MAX_LIGHTS} lights, but there are ${lights.length}`, 'lights');
}
