import { type Placement, SCREEN_HEIGHT, SCREEN_WIDTH } from '@retro-sgi/gl/host';
import { create } from './elements.ts';
import { RIM, TITLE_BAR } from './style.ts';

const MARGIN = RIM + 4;

export const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

/**
 * The 1280 x 1024 screen of an IRIS, seen through the page. A smaller page shows the part where the windows are, and
 * scales only when they would not fit otherwise.
 */
export class Screen {
  readonly element: HTMLElement;
  scale = 1;
  private readonly root: HTMLElement;
  private offset: number[] | null = null;
  private topLayer = 0;

  constructor(root: HTMLElement) {
    this.root = root;
    this.element = create('div', 'sgi-screen', root);
    Object.assign(this.element.style, { width: `${SCREEN_WIDTH}px`, height: `${SCREEN_HEIGHT}px` });
    this.reveal([]);
  }

  /** A z-index above all that were given before. */
  nextLayer(): number {
    return ++this.topLayer;
  }

  /** The screen pixel nearest to a point of the page. */
  pixelAt(clientX: number, clientY: number): [number, number] {
    const { left, top } = this.element.getBoundingClientRect();
    const x = Math.floor((clientX - left) / this.scale);
    const y = SCREEN_HEIGHT - 1 - Math.floor((clientY - top) / this.scale);
    return [clamp(x, 0, SCREEN_WIDTH - 1), clamp(y, 0, SCREEN_HEIGHT - 1)];
  }

  /** The largest placement whose frame is wholly in view. */
  get visibleArea(): Placement {
    const { left, top, right, bottom } = this.root.getBoundingClientRect();
    const [x, y] = this.pixelAt(left, bottom).map((edge) => edge + MARGIN);
    const [farX, farY] = this.pixelAt(right, top);
    return { x, y, width: farX - MARGIN - x, height: farY - MARGIN - TITLE_BAR - y };
  }

  /** Moves the view as little as will show these windows whole. */
  reveal(windows: readonly (Placement & { border: boolean })[]): void {
    const page = [this.root.clientWidth, this.root.clientHeight];
    const screen = [SCREEN_WIDTH, SCREEN_HEIGHT];
    const boxes = windows.map(({ x, y, width, height, border }) => {
      const [rim, bar] = border ? [MARGIN, TITLE_BAR] : [0, 0];
      return [
        [x - rim, x + width + rim],
        [SCREEN_HEIGHT - y - height - rim - bar, SCREEN_HEIGHT - y + rim],
      ];
    });
    const spans = [0, 1].map((axis) => [
      Math.min(...boxes.map((box) => box[axis][0])),
      Math.max(...boxes.map((box) => box[axis][1])),
    ]);
    const scale = boxes.length > 0 ? Math.min(1, ...spans.map(([low, high], axis) => page[axis] / (high - low))) : 1;
    this.offset = spans.map(([low, high], axis) => {
      const spare = page[axis] - screen[axis] * scale;
      const wanted = spare >= 0 || !this.offset ? spare / 2 : clamp(this.offset[axis], spare, 0);
      return Math.round(boxes.length > 0 ? clamp(wanted, -low * scale, page[axis] - high * scale) : wanted);
    });
    this.scale = scale;
    this.element.style.transform = `translate(${this.offset[0]}px, ${this.offset[1]}px) scale(${scale})`;
    this.element.toggleAttribute('data-whole-scale', scale === 1);
  }
}
