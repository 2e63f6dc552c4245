import { Context } from '../core/context.ts';
import { INDEX_PLANES, MAX_WINDOW_SIDE, MULTIMAP_PLANES, POPUP_PLANES } from '../core/machine.ts';
import { copyOverlap, heightOf, type Rectangle, rectangleAt, widthOf } from '../core/math.ts';
import { session } from '../core/session.ts';
import { MapCycle } from '../display/map-cycle.ts';
import { drain } from '../geometry/express/queue.ts';
import type { HostWindow, Placement, WindowDescription } from '../host/types.ts';
import { MultisampleRaster } from '../raster/multisample.ts';
import type { DisplayView, Frame, Layer, Picture, Raster } from '../raster/types.ts';
import { limitsOf, type SizeLimits } from './constraints.ts';

/** How a window's planes are used. Changes are requested one by one, and take effect at gconfig. */
export class Configuration {
  rgb = false;
  double: Record<Layer, boolean> = { normal: false, overlay: false, underlay: false, popup: false };
  multimap = false;
  overlayPlanes = 2;
  underlayPlanes = 0;
  depth = true;
  stencilPlanes = 0;
  accumulation = false;
  multisample = false;
  sampleDepth = false;
  sampleStencilPlanes = 0;
}

export class Window implements HostWindow {
  readonly id: number;
  readonly parent: Window | null;
  placement: Placement;
  title = '';
  iconTitle = '';
  iconSize: readonly [number, number] | null = null;
  visible = true;
  border = true;
  level = 0;
  limits: SizeLimits = limitsOf({});
  cursor = 0;
  showsCursor = true;
  configuration = new Configuration();
  requested = new Configuration();
  readonly mapCycle = new MapCycle();
  /** Four signed channels a pixel; made on first use. */
  accumulation: Float32Array | null = null;
  raster: Raster;
  context: Context;
  private damaged = true;
  private shownMaps = -1;
  private shownMap = 0;

  constructor(id: number, parent: Window | null, placement: Placement) {
    this.id = id;
    this.parent = parent;
    this.placement = placement;
    this.raster = this.createRaster();
    this.context = new Context(this);
  }

  get bounds(): Rectangle {
    return rectangleAt(0, 0, this.placement.width, this.placement.height);
  }

  get screenX(): number {
    return this.placement.x + (this.parent?.screenX ?? 0);
  }

  get screenY(): number {
    return this.placement.y + (this.parent?.screenY ?? 0);
  }

  /** Lowest first. */
  get children(): Window[] {
    return windowsIn(this);
  }

  get isMultisampled(): boolean {
    const { width, height } = this.placement;
    return this.configuration.multisample && this.configuration.rgb && 2 * Math.max(width, height) <= MAX_WINDOW_SIDE;
  }

  get hasDepth(): boolean {
    return this.configuration.depth || (this.configuration.multisample && this.configuration.sampleDepth);
  }

  get stencilPlanes(): number {
    const { stencilPlanes, sampleStencilPlanes, multisample } = this.configuration;
    return Math.max(stencilPlanes, multisample ? sampleStencilPlanes : 0);
  }

  planesOf(layer: Layer): number {
    const { rgb, multimap, overlayPlanes, underlayPlanes } = this.configuration;
    if (layer === 'normal') return rgb ? 24 : multimap ? MULTIMAP_PLANES : INDEX_PLANES;
    return layer === 'overlay' ? overlayPlanes : layer === 'underlay' ? underlayPlanes : POPUP_PLANES;
  }

  private createRaster(): Raster {
    const { backend } = session.host;
    const { width, height } = this.placement;
    if (!this.isMultisampled) return backend.createRaster(width, height);
    return new MultisampleRaster(backend.createRaster(2 * width, 2 * height));
  }

  /** Replaces the planes with blank ones. */
  renewRaster(): void {
    session.batch.flush();
    this.raster.dispose();
    this.raster = this.createRaster();
    this.accumulation = null;
    this.context.rasterIsStale = true;
    this.damage();
  }

  damage(): void {
    this.damaged = true;
  }

  /** Whether the window needs to be shown again, which the caller must then do. */
  takeDamage(): boolean {
    const { version } = session.maps;
    const needed = this.damaged || version !== this.shownMaps || this.mapCycle.current !== this.shownMap;
    this.damaged = false;
    this.shownMaps = version;
    this.shownMap = this.mapCycle.current;
    return needed && this.visible;
  }

  /** Where this window's indices start in the colour map. */
  get mapStart(): number {
    return this.configuration.multimap ? this.mapCycle.current << MULTIMAP_PLANES : 0;
  }

  private get view(): DisplayView {
    const { maps } = session;
    const { rgb, multimap, overlayPlanes, underlayPlanes } = this.configuration;
    return {
      maps: maps.shown,
      version: maps.version,
      indexed: !rgb,
      mapStart: this.mapStart,
      indexMask: 2 ** (multimap ? MULTIMAP_PLANES : INDEX_PLANES) - 1,
      overlay: overlayPlanes > 0,
      underlay: underlayPlanes > 0,
      popup: true,
      gamma: maps.correctsGamma,
    };
  }

  describe(): WindowDescription {
    const { id, title, iconTitle, iconSize, visible, border, level, limits } = this;
    const cursor = this.showsCursor ? session.cursors.view(this.cursor, session.maps) : 'none';
    return {
      ...this.placement,
      id,
      parent: this.parent?.id ?? 0,
      title,
      iconTitle,
      iconSize,
      visible,
      border,
      level,
      limits,
      cursor,
    };
  }

  ownPicture(changes: Partial<DisplayView> = {}): Picture {
    drain();
    session.batch.flush();
    return this.raster.picture({ ...this.view, ...changes });
  }

  picture(changes: Partial<DisplayView> = {}): Picture {
    const picture = this.ownPicture(changes);
    overlayWindows(picture, this.bounds, this.children, changes);
    return picture;
  }

  frame(): Frame {
    drain();
    session.batch.flush();
    return this.raster.frame(this.view);
  }
}

/** The windows in a parent, or on the screen, lowest first. */
export function windowsIn(parent: Window | null): Window[] {
  return [...session.windows.values()].filter((window) => window.parent === parent).sort((a, b) => a.level - b.level);
}

/** Paints windows over a picture of some area of their parent, or of the screen. */
function overlayWindows(picture: Picture, area: Rectangle, windows: Window[], changes: Partial<DisplayView>): void {
  for (const window of windows.filter(({ visible }) => visible)) {
    const { x, y, width, height } = window.placement;
    const fromTop = rectangleAt(x - area.left, area.top + 1 - y - height, width, height);
    copyOverlap(
      window.picture(changes).pixels,
      fromTop,
      picture.pixels,
      rectangleAt(0, 0, picture.width, picture.height),
    );
  }
}

/** A part of the screen, with the program's windows on black. */
export function screenPicture(area: Rectangle, changes: Partial<DisplayView>): Picture {
  const [width, height] = [widthOf(area), heightOf(area)];
  const picture = { width, height, pixels: new Uint32Array(width * height).fill(0xff000000) };
  overlayWindows(picture, area, windowsIn(null), changes);
  return picture;
}
