import { GL } from '../constants/gl.ts';
import type { Context } from '../core/context.ts';
import { clamp, DEGREES_TO_RADIANS } from '../core/math.ts';
import { RED } from '../raster/types.ts';
import { DEFAULT_MATERIAL, DEFAULT_MODEL, type Light, type LightingModel, type Material } from './light-definitions.ts';
import type { Matrices } from './matrices.ts';
import { transformPoint } from './matrix.ts';
import { BACK_RED, EYE_X } from './vertex.ts';

/** A material in use. It is a copy, because lmcolor changes it and not its definition. */
class Surface {
  index = 0;
  readonly emission = new Float64Array(3);
  readonly ambient = new Float64Array(3);
  readonly diffuse = new Float64Array(3);
  readonly specular = new Float64Array(3);
  indices = DEFAULT_MATERIAL.COLORINDEXES;
  shininess = 0;
  alpha = 1;

  apply(material: Partial<Material>): void {
    if (material.EMISSION) this.emission.set(material.EMISSION);
    if (material.AMBIENT) this.ambient.set(material.AMBIENT);
    if (material.DIFFUSE) this.diffuse.set(material.DIFFUSE);
    if (material.SPECULAR) this.specular.set(material.SPECULAR);
    if (material.SHININESS) this.shininess = clamp(material.SHININESS[0], 0, 128);
    if (material.ALPHA) this.alpha = material.ALPHA[0];
    this.indices = material.COLORINDEXES ?? this.indices;
  }
}

/** A light in use, placed in eye coordinates when it was bound. */
class Lamp {
  readonly index: number;
  definition: Light;
  isLocal = false;
  /** For a light at infinity, the unit vector towards it. */
  readonly position = new Float64Array(4);
  readonly direction = new Float64Array(4);

  constructor(index: number, definition: Light, matrices: Matrices) {
    this.index = index;
    this.definition = definition;
    this.place(definition, matrices);
  }

  place({ POSITION, SPOTDIRECTION }: Partial<Light>, matrices: Matrices): void {
    const { position, direction } = this;
    matrices.updateNormals();
    if (POSITION) {
      transformPoint(position, 0, matrices.toEye, POSITION[0], POSITION[1], POSITION[2], POSITION[3]);
      this.isLocal = position[3] !== 0;
      if (this.isLocal) for (let axis = 0; axis < 3; axis++) position[axis] /= position[3];
      else normalise(position);
    }
    if (SPOTDIRECTION) {
      turnNormal(direction, SPOTDIRECTION, matrices.normals);
      normalise(direction);
    }
  }
}

/** Returns the length that the vector had. */
function normalise(vector: Float64Array): number {
  const length = Math.sqrt(dot(vector, vector));
  if (length > 0) for (let axis = 0; axis < 3; axis++) vector[axis] /= length;
  return length;
}

function dot(a: Float64Array, b: Float64Array): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function turnNormal(out: Float64Array, normal: ArrayLike<number>, matrix: Float64Array): void {
  for (let axis = 0; axis < 3; axis++)
    out[axis] = normal[0] * matrix[axis] + normal[1] * matrix[3 + axis] + normal[2] * matrix[6 + axis];
}

const eyePoint = new Float64Array(3);
const toViewer = new Float64Array(3);
const toLight = new Float64Array(3);
const halfway = new Float64Array(3);
/** The ambient, diffuse and specular light that falls on a vertex, three channels each. */
const gathered = new Float64Array(9);

/** One window's bound lighting, and the lighting equation. */
export class Lighting {
  readonly front = new Surface();
  readonly back = new Surface();
  readonly normal = Float64Array.of(0, 0, 1);
  readonly eyeNormal = new Float64Array(3);
  modelIndex = 0;
  colourMode: number = GL.LMC_COLOR;
  normalises = false;
  /** Under LMC_COLOR a vertex is lit only if a normal came after the last colour. */
  normalIsLatest = false;
  isOn = false;
  isTwoSided = false;
  /** Whether lighting needs the vertex in eye coordinates. */
  isLocal = false;
  private model: LightingModel = DEFAULT_MODEL;
  private readonly slots: (Lamp | null)[] = Array(GL.MAXLIGHTS).fill(null);
  private lamps: Lamp[] = [];

  get isActive(): boolean {
    return this.isOn && (this.normalIsLatest || this.colourMode !== GL.LMC_COLOR);
  }

  bindMaterial(surface: Surface, index: number, material: Material): void {
    surface.index = index;
    surface.apply(material);
    this.settle();
  }

  bindModel(index: number, model: LightingModel): void {
    this.modelIndex = index;
    this.model = model;
    this.settle();
  }

  bindLight(slot: number, index: number, light: Light, matrices: Matrices): void {
    this.slots[slot] = index === 0 ? null : new Lamp(index, light, matrices);
    this.lamps = this.slots.filter((lamp) => lamp !== null);
    this.settle();
  }

  changeLight(index: number, light: Light, changes: Partial<Light>, matrices: Matrices): void {
    for (const lamp of this.lamps.filter((bound) => bound.index === index)) {
      lamp.definition = light;
      lamp.place(changes, matrices);
    }
    this.settle();
  }

  private settle(): void {
    this.isOn = this.front.index !== 0 && this.modelIndex !== 0;
    this.isTwoSided = this.isOn && this.model.TWOSIDE[0] !== 0;
    this.isLocal = this.model.LOCALVIEWER[0] !== 0 || this.lamps.some((lamp) => lamp.isLocal);
  }

  /** Takes a colour call as lmcolor says. Returns false where it should set the current colour as usual. */
  takeColour(red: number, green: number, blue: number, alpha: number): boolean {
    const { colourMode: mode, front } = this;
    this.normalIsLatest = false;
    if (!this.isOn || mode === GL.LMC_COLOR) return false;
    if (mode === GL.LMC_EMISSION) setColour(front.emission, red, green, blue);
    if (mode === GL.LMC_SPECULAR) setColour(front.specular, red, green, blue);
    if (mode === GL.LMC_AMBIENT || mode === GL.LMC_AD) setColour(front.ambient, red, green, blue);
    if (mode === GL.LMC_DIFFUSE || mode === GL.LMC_AD) {
      setColour(front.diffuse, red, green, blue);
      front.alpha = alpha / 255;
    }
    return true;
  }

  /** Leaves the current normal, in eye coordinates, in `eyeNormal`. */
  turnNormal(matrices: Matrices): void {
    matrices.updateNormals();
    turnNormal(this.eyeNormal, this.normal, matrices.normals);
    if (this.normalises || matrices.distortsNormals) normalise(this.eyeNormal);
  }

  shade(context: Context, vertex: number): void {
    const { data } = context.pool;
    this.turnNormal(context.matrices);
    const localViewer = this.model.LOCALVIEWER[0] !== 0;
    for (let axis = 0; axis < 3; axis++) {
      if (this.isLocal) eyePoint[axis] = data[vertex + EYE_X + axis] / data[vertex + EYE_X + 3];
      toViewer[axis] = localViewer ? -eyePoint[axis] : axis === 2 ? 1 : 0;
    }
    if (localViewer) normalise(toViewer);
    this.shadeSide(context, vertex + RED, this.front, 1);
    if (this.isTwoSided) this.shadeSide(context, vertex + BACK_RED, this.back.index === 0 ? this.front : this.back, -1);
  }

  private shadeSide(context: Context, at: number, surface: Surface, facing: number): void {
    const { data } = context.pool;
    this.gather(surface.shininess, facing);
    if (!context.isRgb) {
      data[at] = indexFor(surface.indices);
      data[at + 1] = data[at + 2] = data[at + 3] = 0;
      return;
    }
    for (let channel = 0; channel < 3; channel++) {
      const value =
        surface.emission[channel] +
        surface.ambient[channel] * gathered[channel] +
        surface.diffuse[channel] * gathered[3 + channel] +
        surface.specular[channel] * gathered[6 + channel];
      data[at + channel] = 255 * clamp(value, 0, 1);
    }
    data[at + 3] = 255 * clamp(surface.alpha, 0, 1);
  }

  private gather(shininess: number, facing: number): void {
    const { model, lamps, eyeNormal } = this;
    for (let channel = 0; channel < 3; channel++) {
      gathered[channel] = model.AMBIENT[channel];
      gathered[3 + channel] = gathered[6 + channel] = 0;
    }
    for (let index = 0; index < lamps.length; index++) {
      const lamp = lamps[index];
      const { AMBIENT, LCOLOR } = lamp.definition;
      const strength = lamp.isLocal ? this.reach(lamp) : 1;
      const direction = lamp.isLocal ? toLight : lamp.position;
      const diffuse = Math.max(0, facing * dot(eyeNormal, direction));
      let specular = 0;
      if (diffuse > 0 && shininess > 0) {
        for (let axis = 0; axis < 3; axis++) halfway[axis] = direction[axis] + toViewer[axis];
        normalise(halfway);
        specular = Math.max(0, facing * dot(eyeNormal, halfway)) ** shininess;
      }
      for (let channel = 0; channel < 3; channel++) {
        gathered[channel] += AMBIENT[channel];
        gathered[3 + channel] += LCOLOR[channel] * strength * diffuse;
        gathered[6 + channel] += LCOLOR[channel] * strength * specular;
      }
    }
  }

  /** How much of a local light arrives, after attenuation and its cone. Leaves its direction in `toLight`. */
  private reach(lamp: Lamp): number {
    const { ATTENUATION, ATTENUATION2 } = this.model;
    for (let axis = 0; axis < 3; axis++) toLight[axis] = lamp.position[axis] - eyePoint[axis];
    const distance = normalise(toLight);
    const strength = 1 / (ATTENUATION[0] + distance * (ATTENUATION[1] + distance * ATTENUATION2[0]) || 1);
    const exponent = lamp.definition.SPOTLIGHT[0];
    const spread = lamp.definition.SPOTLIGHT[1];
    if (spread >= 180 && exponent === 0) return strength;
    const cosine = -dot(toLight, lamp.direction);
    return cosine > 0 && cosine >= Math.cos(spread * DEGREES_TO_RADIANS) ? strength * cosine ** exponent : 0;
  }
}

function setColour(target: Float64Array, red: number, green: number, blue: number): void {
  target[0] = red / 255;
  target[1] = green / 255;
  target[2] = blue / 255;
}

/** Diffuse light climbs from the ambient index to the diffuse one, and specular light from there to the last. */
function indexFor(indices: readonly number[]): number {
  const intensity = (at: number): number =>
    Math.min(1, 0.3 * gathered[at] + 0.59 * gathered[at + 1] + 0.11 * gathered[at + 2]);
  const matte = indices[0] + intensity(3) * (indices[1] - indices[0]);
  return clamp(matte + intensity(6) * (indices[2] - matte), 0, 4095);
}
