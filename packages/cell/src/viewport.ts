import * as gl from '@retro-sgi/gl';
import type { Box } from './bounds.ts';
import { fitted } from './camera.ts';
import { boxOf, graphOf } from './cell.ts';
import { drawScene, modelAt } from './draw/scene.ts';
import { Textures } from './draw/textures.ts';
import { CellError } from './error.ts';
import { checkedOptions, initialValues, shapeOf } from './shapes.ts';
import { checkView, VIEW, VIEWPORT_OPTIONS, type ViewportOptions } from './view-options.ts';

/** By the number of their window. */
export const openViewports = new Map<number, Viewport>();

export function visibleBox({ cell }: Pick<ViewportOptions, 'cell'>): Box {
  return cell ? boxOf(graphOf(cell), graphOf(cell).visible()) : [];
}

/**
 * A window that shows a cell. Unless it is told where to look, it fits its view to the models.
 *
 * @example
 * new Viewport({ cell, command: (model) => console.log(model) });
 * mainloop();
 */
export class Viewport {
  private values = initialValues(VIEWPORT_OPTIONS) as unknown as ViewportOptions;
  private readonly window: number;
  private readonly textures = new Textures();
  private needsFitting = true;
  /** The version of the cell that is on the screen. */
  private shown: number | undefined;

  constructor(options: Partial<ViewportOptions> = {}) {
    this.change(options);
    gl.prefsize(this.values.width, this.values.height);
    this.window = gl.winopen(this.values.title);
    this.allowResizing();
    gl.RGBmode();
    gl.doublebuffer();
    gl.gconfig();
    openViewports.set(this.window, this);
  }

  /** The value of every option. */
  get options(): ViewportOptions {
    return this.values;
  }

  /** Whether the cell or an option has changed since the viewport was drawn. */
  get isStale(): boolean {
    return this.shown !== this.cellVersion;
  }

  private get cellVersion(): number {
    return this.values.cell ? graphOf(this.values.cell).version : 0;
  }

  private select(): void {
    if (openViewports.get(this.window) !== this) throw new CellError('the viewport has been destroyed');
    gl.winset(this.window);
  }

  private allowResizing(): void {
    gl.keepaspect(this.values.width, this.values.height);
    gl.winconstraints();
  }

  private change(options: Partial<ViewportOptions>): void {
    const changes = checkedOptions(VIEWPORT_OPTIONS, options);
    const values = Object.freeze({ ...this.values, ...changes });
    checkView(values);
    this.values = values;
    this.needsFitting &&= !Object.keys(changes).some((name) => name in VIEW && name !== 'vpn' && name !== 'vup');
    this.shown = undefined;
  }

  /** Changes options. If any is wrong, none is changed. */
  configure(options: Partial<ViewportOptions>): void {
    this.select();
    this.change(options);
    if (options.title !== undefined) gl.wintitle(options.title);
    if (options.width === undefined && options.height === undefined) return;
    gl.prefsize(this.values.width, this.values.height);
    gl.winconstraints();
    this.allowResizing();
  }

  cget<Option extends keyof ViewportOptions>(option: Option): ViewportOptions[Option] {
    shapeOf(VIEWPORT_OPTIONS, option);
    return this.values[option];
  }

  /** Moves the view so that it holds every visible model. It keeps its direction. */
  fit(): void {
    this.change(fitted(visibleBox(this.values), this.values));
  }

  private prepare(): void {
    this.select();
    if (this.needsFitting && visibleBox(this.values).length > 0) this.fit();
  }

  /** Draws the cell now. `update` and `mainloop` do so whenever it is needed. */
  draw(): void {
    this.prepare();
    drawScene(this.values, this.textures);
    this.shown = this.cellVersion;
    gl.swapbuffers();
  }

  /** The model that shows at a pixel, counted from the bottom left, or ''. */
  pick(x: number, y: number): string {
    this.prepare();
    return modelAt(this.values, this.textures, Math.round(x), Math.round(y));
  }

  /** Closes the window. */
  destroy(): void {
    this.select();
    this.textures.freeUnused();
    openViewports.delete(this.window);
    gl.winclose(this.window);
  }
}
