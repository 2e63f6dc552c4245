import { cursorStyle, drawFrame, openMenu } from '@retro-sgi/gl/dom';
import {
  fitSize,
  type HostEvent,
  type Picture,
  type Placement,
  SCREEN_HEIGHT,
  SCREEN_WIDTH,
  type WindowDescription,
} from '@retro-sgi/gl/host';
import { create, onDrag } from './elements.ts';
import { clamp, type Screen } from './screen.ts';

const SIDES = ['n', 's', 'e', 'w', 'nw', 'ne', 'sw', 'se'];

export interface WindowSurroundings {
  readonly screen: Screen;
  readonly icons: HTMLElement;
  send(event: HostEvent): void;
}

/** One window in the page: its canvas, and the frame with which the user moves, resizes, stows and closes it. */
export class WindowView {
  readonly element = create('div', 'sgi-window');
  /** Holds the canvas and any subwindows. */
  readonly client: HTMLElement;
  description: WindowDescription;
  private readonly surroundings: WindowSurroundings;
  private readonly frame: HTMLElement;
  private readonly canvas: HTMLCanvasElement;
  private readonly title: HTMLElement;
  private readonly resizers: HTMLElement[] = [];
  private icon: HTMLElement | null = null;
  private beforeZoom: Placement | null = null;
  private isDragged = false;

  constructor(description: WindowDescription, parent: HTMLElement, surroundings: WindowSurroundings) {
    this.description = description;
    this.surroundings = surroundings;
    this.frame = create('div', 'sgi-frame', this.element);
    for (const side of SIDES) this.addGrip(side);
    this.title = this.addTitleBar();
    this.client = create('div', 'sgi-client', this.element);
    this.canvas = create('canvas', '', this.client);
    this.element.role = 'group';
    this.frame.addEventListener('pointerdown', () => this.raise());
    parent.append(this.element);
    this.restack(description.level);
    this.update(description);
  }

  private addTitleBar(): HTMLElement {
    const bar = create('div', 'sgi-bar', this.frame);
    const button = (className: string, label: string, action: (event: MouseEvent) => void): HTMLElement => {
      const made = Object.assign(create('button', className, bar), { ariaLabel: label, title: label });
      made.addEventListener('click', action);
      return made;
    };
    const menuButton = button('sgi-menu-button', 'Window menu', () => void this.openWindowMenu(menuButton));
    const title = create('div', 'sgi-title', bar);
    button('sgi-stow-button', 'Minimize', () => this.stow());
    this.resizers.push(button('sgi-zoom-button', 'Maximize', () => this.zoom()));
    // The pointer cannot leave the screen, so neither may the window: its outer part would be out of reach.
    const within = (start: number, offset: number, room: number): number =>
      clamp(start + offset, Math.min(0, start, room), Math.max(0, start, room));
    this.dragWith(title, ({ x, y, width, height }, right, up) => {
      return { width, height, x: within(x, right, SCREEN_WIDTH - width), y: within(y, up, SCREEN_HEIGHT - height) };
    });
    return title;
  }

  private addGrip(side: string): void {
    const grip = create('div', 'sgi-grip', this.frame);
    grip.dataset.side = side;
    grip.toggleAttribute('data-corner', side.length === 2);
    this.resizers.push(grip);
    this.dragWith(grip, (start, right, up) => {
      const across = side.includes('e') ? 1 : side.includes('w') ? -1 : 0;
      const upward = side.includes('n') ? 1 : side.includes('s') ? -1 : 0;
      const { limits } = this.description;
      // With a fixed aspect, the side that is not dragged follows the one that is.
      const wanted = (length: number, change: number, direction: number): number =>
        direction === 0 && limits.aspect ? Number.MAX_SAFE_INTEGER : length + direction * change;
      const [width, height] = fitSize(limits, wanted(start.width, right, across), wanted(start.height, up, upward));
      return {
        width,
        height,
        x: start.x + (across < 0 ? start.width - width : 0),
        y: start.y + (upward > 0 ? 0 : start.height - height),
      };
    });
  }

  private dragWith(handle: HTMLElement, place: (start: Placement, right: number, up: number) => Placement): void {
    handle.addEventListener('lostpointercapture', () => {
      this.isDragged = false;
    });
    onDrag(handle, () => {
      const { x, y, width, height } = this.description;
      const { scale } = this.surroundings.screen;
      this.isDragged = true;
      return (right, down) =>
        this.reshape(place({ x, y, width, height }, Math.round(right / scale), Math.round(-down / scale)));
    });
  }

  reshape({ x, y, width, height }: Placement): void {
    this.apply({ ...this.description, x, y, width, height });
    this.surroundings.send({ type: 'reshape', window: this.description.id, x, y, width, height });
  }

  private signal(type: 'raise' | 'close' | 'quit' | 'stow' | 'unstow'): void {
    this.surroundings.send({ type, window: this.description.id });
  }

  raise(): void {
    this.restack(1);
    this.signal('raise');
  }

  /** Windows of several programs share the screen, so there a level only says "to the top" or "to the bottom". */
  private restack(rise: number): void {
    const { parent, level } = this.description;
    this.element.style.zIndex = String(
      parent !== 0 ? level + 2 ** 16 : Math.sign(rise) * this.surroundings.screen.nextLayer(),
    );
  }

  private zoom(): void {
    const { x, y, width, height } = this.surroundings.screen.visibleArea;
    const [fullWidth, fullHeight] = fitSize(this.description.limits, width, height);
    const target = this.beforeZoom ?? { x, y: y + height - fullHeight, width: fullWidth, height: fullHeight };
    this.beforeZoom = this.beforeZoom ? null : this.description;
    this.reshape(target);
  }

  private stow(): void {
    const { iconTitle, title } = this.description;
    const icon = create('button', 'sgi-icon', this.surroundings.icons);
    const { width, height } = this.canvas;
    Object.assign(create('canvas', '', icon), { width, height })
      .getContext('2d')
      ?.drawImage(this.canvas, 0, 0);
    icon.append(iconTitle || title);
    icon.addEventListener('click', () => {
      icon.remove();
      this.icon = null;
      this.apply(this.description);
      this.raise();
      this.signal('unstow');
    });
    this.icon = icon;
    this.apply(this.description);
    this.signal('stow');
  }

  private async openWindowMenu(button: HTMLElement): Promise<void> {
    const actions: [string, () => void][] = [
      ['Raise', () => this.raise()],
      ['Lower', () => this.restack(-1)],
      ['Minimize', () => this.stow()],
      ['Close', () => this.signal('close')],
      ['Quit', () => this.signal('quit')],
    ];
    const items = actions.map(([label], key) => ({
      key,
      label,
      enabled: true,
      mark: 'none' as const,
      lineBelow: key === 2,
      submenu: null,
    }));
    const { left, bottom } = button.getBoundingClientRect();
    actions[await openMenu({ title: '', items }, left - 2, bottom - 2)]?.[1]();
  }

  /** Takes the program's word for the window, except for where it is while the user is dragging it. */
  update(description: WindowDescription): void {
    const { x, y, width, height, level } = this.description;
    this.apply(this.isDragged ? { ...description, x, y, width, height } : description);
    if (description.level !== level) this.restack(description.level - level);
    this.client.style.cursor = cursorStyle(description.cursor);
  }

  private apply(description: WindowDescription): void {
    this.description = description;
    const { x, y, width, height, title, visible, border, limits } = description;
    Object.assign(this.element.style, { left: `${x}px`, bottom: `${y}px`, width: `${width}px`, height: `${height}px` });
    this.element.hidden = !visible || this.icon !== null;
    this.element.ariaLabel = title;
    this.title.textContent = title;
    this.frame.hidden = !border;
    for (const resizer of this.resizers)
      resizer.hidden = limits.min[0] === limits.max[0] && limits.min[1] === limits.max[1];
  }

  show(picture: Picture): void {
    drawFrame(this.canvas, picture, picture.width, picture.height);
  }

  remove(): void {
    this.element.remove();
    this.icon?.remove();
  }
}
