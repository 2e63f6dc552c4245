import { GL } from '../constants/gl.ts';
import { Assembler } from '../geometry/assemble.ts';
import type { Feedback } from '../geometry/feedback.ts';
import { Lighting } from '../geometry/light.ts';
import { Matrices } from '../geometry/matrices.ts';
import { orthographic } from '../geometry/projections.ts';
import { NameStack } from '../geometry/select.ts';
import { TextureCoordinates } from '../geometry/texgen.ts';
import { VertexPool } from '../geometry/vertex.ts';
import { NurbsState } from '../nurbs/state.ts';
import { PixelModes } from '../pixels/modes.ts';
import { ALL_BITS, DEPTH_BITS, type Fog, LAYERS, type Layer, type RasterState, type Stencil } from '../raster/types.ts';
import type { Window } from '../window/window.ts';
import { DEPTH_MAX, DEPTH_MIN } from './machine.ts';
import { heightOf, NO_PIXELS, type Rectangle, shift, widthOf } from './math.ts';
import { deriveRasterState, isSameState } from './raster-state.ts';

/** What each of the normal, overlay, underlay and pop-up planes remembers for itself. */
export class LayerState {
  /** R, G, B, A from 0 to 255, or an index followed by zeros. */
  readonly colour = new Float64Array(4);
  writeMask = ALL_BITS;
  front = true;
  back = false;
  readSource: number = GL.SRC_AUTO;
}

/** The modes that pushattributes saves, beside the layer's own. */
export class Attributes {
  layer: Layer = 'normal';
  font = 0;
  pattern = 0;
  lineStyle = 0;
  lineRepeat = 1;
  lineWidth = 1;
  lineBackup = false;
  resetsLineStyle = true;
  flat = false;
  drawsDepth = false;
}

/** The modes that decide how a pixel is written. */
export class FragmentModes {
  zBuffer = false;
  depthTest: number = GL.ZF_LEQUAL;
  depthMask = DEPTH_BITS;
  depthFromColour = false;
  stencil: Stencil | null = null;
  stencilMask = 255;
  alphaTest: number = GL.AF_ALWAYS;
  alphaReference = 0;
  sourceFactor: number = GL.BF_ONE;
  destinationFactor: number = GL.BF_ZERO;
  blendColour = 0;
  dithers = true;
  logicOp: number = GL.LO_SRC;
  texture = 0;
  detailTexture = 0;
  environment = 0;
  lookup = 0;
  fogIsOn = false;
  fog: Fog = { curve: 'exponential', perPixel: false, density: 0, start: 0, end: 1, colour: [0, 0, 0] };
  multisample = true;
  sampleMask = 15;
  sampleAlpha: number = GL.MSA_ALPHA;
  samplePattern: number = GL.MSP_DEFAULT;
}

/** The colours that depth cueing runs between, and the z values that get them. */
export interface CueRange {
  readonly bright: readonly number[];
  readonly dim: readonly number[];
  readonly near: number;
  readonly far: number;
}

/** The settings of the old curves and patches, which have no defaults. A patch's come in pairs, for u and v. */
interface CurveModes {
  basis?: Float64Array;
  precision: number;
  patchBases?: Float64Array[];
  patchCurves?: number[];
  patchPrecision?: number[];
}

/** The state of one window. A new one holds the defaults. */
export class Context {
  readonly window: Window;
  readonly matrices = new Matrices();
  readonly lighting = new Lighting();
  readonly coordinates = new TextureCoordinates();
  readonly pool = new VertexPool();
  readonly assembler = new Assembler(this);
  readonly names = new NameStack();
  readonly nurbs = new NurbsState();
  readonly pixelModes = new PixelModes();
  readonly fragment = new FragmentModes();
  readonly layers = Object.fromEntries(LAYERS.map((layer) => [layer, new LayerState()])) as Record<Layer, LayerState>;
  attributes = new Attributes();
  readonly attributeStack: { attributes: Attributes; layer: LayerState }[] = [];
  /** The current layer's colour, and whether that is RGB: kept at hand for the calls that run at every vertex. */
  colour = this.layers.normal.colour;
  isRgb = false;
  /** drawmode(CURSORDRAW): mapcolor and getmcolor act on the cursor's map. */
  mapsCursor = false;

  viewport: Rectangle;
  screenMask: Rectangle;
  readonly viewportStack: { viewport: Rectangle; screenMask: Rectangle }[] = [];
  /** Under fullscrn, the program's coordinates start at the screen's corner. */
  isFullScreen = false;
  nearDepth = DEPTH_MIN;
  farDepth = DEPTH_MAX;
  /** The enabled clipping planes, in eye coordinates. */
  clipPlanes: Float64Array[] = [];
  readonly clipPlaneDefinitions = new Map<number, { plane: Float64Array; enabled: boolean }>();

  cullsBack = false;
  cullsFront = false;
  polygonMode: number = GL.PYM_FILL;
  outlinesOldPolygons = true;
  polygonDisplacement = 0;
  subpixel = false;
  pointSize = 1;
  smoothPoints = false;
  smoothLines = false;
  smoothPolygons: number = GL.PYSM_OFF;
  /** How far the line style has run. */
  stipplePosition = 0;
  swapInterval = 1;

  depthCue = false;
  indexCue: CueRange = { bright: [7, 0, 0, 0], dim: [0, 0, 0, 0], near: DEPTH_MIN, far: DEPTH_MAX };
  rgbCue: CueRange = { bright: [255, 255, 255, 255], dim: [0, 0, 0, 255], near: DEPTH_MIN, far: DEPTH_MAX };

  /** The graphics position as the program gave it. Its transformed twin is in the pool. */
  readonly position = new Float64Array(3);
  /** The character position, in window pixels. */
  readonly text = { valid: false, x: 0, y: 0 };
  readonly curves: CurveModes = { precision: 0 };
  pickSize = [10, 10];
  feedback: Feedback | null = null;
  /** The pixels drawn so far, while scrbox tracks them. */
  screenBox = NO_PIXELS;
  tracksScreenBox = false;

  rasterIsStale = true;
  private fill: RasterState | null = null;
  private stroke: RasterState | null = null;

  constructor(window: Window) {
    this.window = window;
    this.viewport = window.bounds;
    this.screenMask = window.bounds;
    this.resetBuffers();
    this.projectPixels();
  }

  get layer(): LayerState {
    return this.layers[this.attributes.layer];
  }

  get fillsPlainly(): boolean {
    return this.polygonMode === GL.PYM_FILL && this.smoothPolygons === GL.PYSM_OFF && this.polygonDisplacement === 0;
  }

  selectLayer(layer: Layer): void {
    this.attributes.layer = layer;
    this.colour = this.layer.colour;
    this.isRgb = layer === 'normal' && this.window.configuration.rgb;
    this.rasterIsStale = true;
  }

  /** As after gconfig: a double-buffered layer draws at the back. */
  resetBuffers(): void {
    for (const layer of LAYERS) {
      this.layers[layer].back = this.window.configuration.double[layer];
      this.layers[layer].front = !this.layers[layer].back;
    }
    this.selectLayer(this.attributes.layer);
  }

  /** Where the window's corner lies in the program's pixel coordinates. */
  get origin(): [x: number, y: number] {
    return this.isFullScreen ? [this.window.screenX, this.window.screenY] : [0, 0];
  }

  toWindow(area: Rectangle): Rectangle {
    const [x, y] = this.origin;
    return shift(area, -x, -y);
  }

  /** Sets the screen mask too, as every change of viewport does. */
  setViewport(viewport: Rectangle): void {
    this.viewport = viewport;
    this.screenMask = viewport;
    this.rasterIsStale = true;
  }

  /** Makes one unit one pixel of the viewport. */
  projectPixels(): void {
    this.matrices.project(orthographic(-0.5, widthOf(this.viewport) - 0.5, -0.5, heightOf(this.viewport) - 0.5, -1, 1));
  }

  /** The raster state of polygons. It stays the same object while nothing in it changes, so that batches go on. */
  get fillState(): RasterState {
    if (this.rasterIsStale || this.fill === null) {
      this.rasterIsStale = false;
      const fresh = deriveRasterState(this);
      if (this.fill === null || !isSameState(fresh, this.fill)) {
        this.fill = fresh;
        this.stroke = fresh.pattern ? { ...fresh, pattern: null } : fresh;
      }
    }
    return this.fill;
  }

  /** The raster state of lines, points, text and pixels, which take no pattern. */
  get strokeState(): RasterState {
    const fill = this.fillState;
    return this.stroke ?? fill;
  }
}
