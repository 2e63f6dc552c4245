// TkSM's scene graph. `./tcl` has its commands.
export type { Box } from './bounds.ts';
export { Cell, type CellOptions, type ModelName, type VertexChange } from './cell.ts';
export { CellError } from './error.ts';
export { mainloop, update } from './events.ts';
export type {
  Colour,
  CommonOptions,
  CylinderOptions,
  DiskOptions,
  FaceOptions,
  LineOptions,
  Material,
  ModelOptions,
  ModelType,
  PointOptions,
  PolygonOptions,
  QuadricOptions,
  SphereOptions,
  TextureMap,
} from './options.ts';
export { MODEL_TYPES } from './options.ts';
export { Texture, type TextureImage } from './texture.ts';
export type { Vector } from './vectors.ts';
export type { Light, View, ViewportOptions } from './view-options.ts';
export { Viewport } from './viewport.ts';
