export { ShellError } from './error.ts';
export { FORMATS, formatFor, writeShell } from './formats/index.ts';
export { type Mesh, meshOf } from './geometry/mesh.ts';
export { checkShell, MAX_POINTS, pointCountOf } from './geometry/sampling.ts';
export * from './libshelly.ts';
export {
  type CurvePoint,
  DEFAULTS,
  type Format,
  type Mode,
  makeShell,
  type Parameter,
  type Shell,
} from './parameters.ts';
export { PATTERNS, type Pigment, pigmentOf, vertexColours } from './pigment.ts';
export { PRESETS } from './presets.ts';
export { type Reading, readShy } from './shy-reader.ts';
export { writeShy } from './shy-writer.ts';
