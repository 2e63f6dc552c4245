import * as gl from '@retro-sgi/gl';
import { attach } from '@retro-sgi/gl/dom';
import type { Model } from '../jobs.ts';
import type { Settings } from '../storage.ts';
import { Camera } from './camera.ts';
import { drawScene, openWindow, usePigment } from './scene.ts';

const ZOOM_STEP = 1.15;
const MAX_SIDE = 2048;

/** The 3D-View: a canvas, with its mouse, touch and keys. */
export class View {
  private readonly canvas: HTMLCanvasElement;
  private readonly settings: Settings;
  private readonly camera = new Camera();
  private readonly pointers = new Map<number, [number, number]>();
  private model: Model | undefined;
  private isDue = false;

  constructor(canvas: HTMLCanvasElement, settings: Settings) {
    this.canvas = canvas;
    this.settings = settings;
    const attachment = attach(canvas);
    openWindow();
    new ResizeObserver(() => {
      const { clientWidth, clientHeight } = canvas;
      const scale = Math.min(devicePixelRatio, MAX_SIDE / Math.max(clientWidth, clientHeight));
      attachment.resize(Math.max(1, scale * clientWidth), Math.max(1, scale * clientHeight));
    }).observe(canvas);
    void this.followRedraws();

    canvas.addEventListener('pointerdown', (event) => this.pointers.set(event.pointerId, this.placeOf(event)));
    canvas.addEventListener('pointermove', (event) => this.follow(event));
    for (const type of ['pointerup', 'pointercancel'] as const)
      canvas.addEventListener(type, ({ pointerId }) => this.pointers.delete(pointerId));
    canvas.addEventListener('wheel', (event) => this.wheel(event), { passive: false });
    // Ahead of IRIS GL, which would keep Tab and so trap the focus.
    addEventListener('keydown', (event) => event.target === canvas && this.key(event), { capture: true });
  }

  /** A REDRAW comes after a change of size, and after the WebGL context was lost. */
  private async followRedraws(): Promise<void> {
    for (;;) {
      await gl.qreadAsync();
      this.redraw();
    }
  }

  show(model: Model, fits: boolean): void {
    this.model = model;
    usePigment(model.pigment);
    if (fits) this.camera.fit(model.mesh);
    this.redraw();
  }

  fit(): void {
    if (this.model) this.camera.fit(this.model.mesh, false);
    this.redraw();
  }

  redraw(): void {
    if (this.isDue) return;
    this.isDue = true;
    requestAnimationFrame(() => {
      this.isDue = false;
      drawScene(this.model?.mesh, this.camera, this.settings.rendering, this.settings.drawsAxes);
      gl.swapbuffers();
    });
  }

  private placeOf({ clientX, clientY }: PointerEvent): [number, number] {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const half = Math.min(width, height) / 2;
    return [(clientX - left - width / 2) / half, (top + height / 2 - clientY) / half];
  }

  private follow(event: PointerEvent): void {
    const [from, to] = [this.pointers.get(event.pointerId), this.placeOf(event)];
    if (!from) return;
    const other = [...this.pointers.values()].find((place) => place !== from);
    const spread = ([x, y]: number[]): number =>
      Math.max(0.01, Math.hypot(x - (other?.[0] ?? 0), y - (other?.[1] ?? 0)));
    if (other) this.camera.zoomBy(spread(to) / spread(from));
    else this.camera.drag(...from, ...to);
    this.pointers.set(event.pointerId, to);
    this.redraw();
  }

  private wheel(event: WheelEvent): void {
    event.preventDefault();
    this.camera.zoomBy(ZOOM_STEP ** (-event.deltaY / (event.deltaMode === 0 ? 100 : 3)));
    this.redraw();
  }

  private key(event: KeyboardEvent): void {
    const { camera } = this;
    const actions: Record<string, (() => void) | undefined> = {
      ArrowLeft: () => camera.turnAboutZ(-10),
      ArrowRight: () => camera.turnAboutZ(10),
      ArrowUp: () => camera.moveAlongZ(0.05),
      ArrowDown: () => camera.moveAlongZ(-0.05),
      '+': () => camera.zoomBy(ZOOM_STEP),
      '=': () => camera.zoomBy(ZOOM_STEP),
      '-': () => camera.zoomBy(1 / ZOOM_STEP),
      r: () => camera.reset(),
      f: () => this.fit(),
    };
    if (event.ctrlKey || event.metaKey) return;
    event.stopPropagation();
    if (!actions[event.key]) return;
    event.preventDefault();
    actions[event.key]?.();
    this.redraw();
  }
}
