// Copies a window's state to and from the State of kernel/geometry.c, in the order of its fields.
import { GL } from '../../constants/gl.ts';
import type { Context } from '../../core/context.ts';
import { DEGREES_TO_RADIANS } from '../../core/math.ts';
import { fogFactor, strideOf } from '../../raster/state.ts';
import { BATCH_CAPACITY, type Fog } from '../../raster/types.ts';
import type { Lamp } from '../bound-lighting.ts';
import { isDiverted } from '../divert.ts';
import type { Lighting } from '../light.ts';
import { fogCurve, HAS_KERNEL, stateNumbers, stateWords } from './memory.ts';

/** The words that the kernel answers in. */
export const COUNT = 0;
export const IS_FULL = 1;
export const OUTSIDE = 2;

const [COLOUR, COORDINATES, NORMAL, NORMAL_IS_LATEST, FRONT, BACK] = [0, 4, 8, 11, 12, 26];
const [TO_CLIP, TO_EYE, TEXTURE, NORMALS, VIEW, LIGHTS] = [40, 56, 72, 88, 97, 104];

/** A bit each for emission, ambient, diffuse and specular. LMC_NULL changes none, but is not LMC_COLOR. */
const COLOUR_TARGETS = new Map<number, number>([
  [GL.LMC_EMISSION, 1],
  [GL.LMC_AMBIENT, 2],
  [GL.LMC_DIFFUSE, 4],
  [GL.LMC_AD, 6],
  [GL.LMC_SPECULAR, 8],
  [GL.LMC_NULL, 16],
]);

let loadedLamps: readonly Lamp[] | undefined;
let fog: Fog | null = null;
fogCurve.factorAt = (distance) => fogFactor(fog as Fog, distance);

export function suitsKernel(context: Context): boolean {
  return (
    HAS_KERNEL &&
    context.assembler.isIdle &&
    context.fillsPlainly &&
    !isDiverted(context) &&
    !context.depthCue &&
    context.clipPlanes.length === 0 &&
    (context.isRgb || !context.lighting.isOn) &&
    (context.fillState.texture === null || !context.coordinates.generates)
  );
}

function writeLights({ ambient, model, lamps }: Lighting): void {
  const described = lamps.flatMap(
    ({
      position,
      direction,
      colour,
      halfway,
      isLocal,
      definition: {
        SPOTLIGHT: [exponent, spread],
      },
    }) => [
      ...[position, direction, colour, halfway].flatMap((vector) => [...vector.subarray(0, 3)]),
      ...[isLocal, spread < 180 || exponent !== 0, exponent, Math.cos(spread * DEGREES_TO_RADIANS)].map(Number),
    ],
  );
  stateNumbers.set(
    [...ambient, ...model.ATTENUATION, ...model.ATTENUATION2, Number(model.LOCALVIEWER[0] !== 0), ...described],
    LIGHTS,
  );
  loadedLamps = lamps;
}

/** All that no command changes. */
export function writeModes(context: Context): void {
  const { lighting, matrices, viewport, fillState } = context;
  const words = stateWords;
  const numbers = stateNumbers;
  ({ fog } = fillState);
  if (lighting.isOn) matrices.updateNormals();
  else matrices.update();
  words[3] = BATCH_CAPACITY;
  words[4] = strideOf(fillState);
  words[5] = +lighting.isOn;
  words[6] = +lighting.isTwoSided;
  words[7] = +lighting.isLocal;
  words[8] = lighting.colourMode === GL.LMC_COLOR ? 0 : (COLOUR_TARGETS.get(lighting.colourMode) as number);
  words[9] = +(lighting.normalises || matrices.distortsNormals);
  words[10] = lighting.lamps.length;
  words[11] = +(fog !== null);
  words[12] = +(fog?.perPixel === true);
  words[13] = +context.attributes.flat;
  words[14] = +context.cullsBack;
  words[15] = +context.cullsFront;
  words[16] = +(fillState.multisampling === null && !context.tracksScreenBox);
  numbers.set(matrices.toClip, TO_CLIP);
  if (lighting.isLocal || fog) numbers.set(matrices.toEye, TO_EYE);
  if (fillState.texture) numbers.set(matrices.texture, TEXTURE);
  numbers[VIEW] = viewport.left - 0.5;
  numbers[VIEW + 1] = viewport.bottom - 0.5;
  numbers[VIEW + 2] = viewport.right - viewport.left + 1;
  numbers[VIEW + 3] = viewport.top - viewport.bottom + 1;
  numbers[VIEW + 4] = context.nearDepth;
  numbers[VIEW + 5] = context.farDepth;
  numbers[VIEW + 6] = lighting.back.index;
  if (!lighting.isOn) return;
  numbers.set(matrices.normals, NORMALS);
  if (lighting.isTwoSided) numbers.set(lighting.back.values, BACK);
  if (lighting.lamps !== loadedLamps) writeLights(lighting);
}

export function writeCurrent({ colour, coordinates, lighting }: Context): void {
  const numbers = stateNumbers;
  for (let index = 0; index < 4; index++) {
    numbers[COLOUR + index] = colour[index];
    numbers[COORDINATES + index] = coordinates.current[index];
  }
  for (let axis = 0; axis < 3; axis++) numbers[NORMAL + axis] = lighting.normal[axis];
  numbers[NORMAL_IS_LATEST] = +lighting.normalIsLatest;
  if (lighting.isOn) numbers.set(lighting.front.values, FRONT);
}

export function readCurrent({ colour, coordinates, lighting }: Context): void {
  const numbers = stateNumbers;
  for (let index = 0; index < 4; index++) {
    colour[index] = numbers[COLOUR + index];
    coordinates.current[index] = numbers[COORDINATES + index];
  }
  for (let axis = 0; axis < 3; axis++) lighting.normal[axis] = numbers[NORMAL + axis];
  lighting.normalIsLatest = numbers[NORMAL_IS_LATEST] !== 0;
  if (!lighting.isOn || lighting.colourMode === GL.LMC_COLOR) return;
  const { values } = lighting.front;
  for (let index = 0; index < values.length; index++) values[index] = numbers[FRONT + index];
}
