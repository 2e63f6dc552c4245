import { DEVICE } from '@retro-sgi/gl';
import {
  characterFor,
  fitSize,
  type HostEvent,
  keyFor,
  type MenuItemView,
  type MenuView,
  NO_CHOICE,
  type WindowDescription,
} from '@retro-sgi/gl/host';
import { ScriptError, type ScriptLine } from '../script.ts';

/** What the player needs of the screen that it plays on. */
export interface Stage {
  /** The last current window that is still open, and that window's ancestors. */
  target(): WindowDescription[];
  send(event: HostEvent): void;
  reshaped(window: WindowDescription): void;
  warn(message: string): void;
}

const SHIFT_KEYS: number[] = [DEVICE.LEFTSHIFTKEY, DEVICE.RIGHTSHIFTKEY];
const CONTROL_KEYS: number[] = [DEVICE.LEFTCTRLKEY, DEVICE.RIGHTCTRLKEY];

/** Every item of a menu with the labels that lead to it, outer items first. */
function itemsOf(
  menu: MenuView,
  path: string[] = [],
  enabled = true,
): { path: string[]; item: MenuItemView; enabled: boolean }[] {
  const own = menu.items.map((item) => ({
    path: [...path, item.label.trim()],
    item,
    enabled: enabled && item.enabled,
  }));
  return [
    ...own,
    ...own.flatMap((entry) => (entry.item.submenu ? itemsOf(entry.item.submenu, entry.path, entry.enabled) : [])),
  ];
}

/** Plays an event script, a line at a time. */
export class Player {
  /** How many frames are left of a `wait` line. */
  delay = 0;
  private next = 0;
  private readonly lines: readonly ScriptLine[];
  private readonly stage: Stage;
  private readonly held = new Set<number>();
  private readonly answers: { text: string; line: number }[] = [];
  private menu: MenuView | null = null;

  constructor(lines: readonly ScriptLine[], stage: Stage) {
    this.lines = lines;
    this.stage = stage;
  }

  get isFinished(): boolean {
    return this.next === this.lines.length && this.delay === 0;
  }

  get hasMenuAnswer(): boolean {
    return this.answers.length > 0 || this.lines.slice(this.next).some(({ command }) => command === 'menu');
  }

  /** Counts frames towards a `wait`. */
  pass(frames: number): void {
    this.delay = this.delay - frames > 1e-6 ? this.delay - frames : 0;
  }

  /** Plays the next line, if it is due. */
  step(): boolean {
    const windows = this.next < this.lines.length && this.delay === 0 ? this.stage.target() : [];
    if (windows.length === 0) return false;
    this.play(this.lines[this.next++], windows);
    return true;
  }

  showMenu(menu: MenuView): void {
    this.menu = menu;
    this.answerMenu();
  }

  private play(line: ScriptLine, windows: WindowDescription[]): void {
    switch (line.command) {
      case 'move': {
        const x = windows.reduce((sum, window) => sum + window.x, line.x);
        this.stage.send({ type: 'pointer', x, y: windows.reduce((sum, window) => sum + window.y, line.y) });
        break;
      }
      case 'resize':
        this.resize(windows[windows.length - 1], line.x, line.y, line.line);
        break;
      case 'type':
        for (const character of line.text) this.type(character);
        break;
      case 'menu':
        this.answers.push(line);
        this.answerMenu();
        break;
      case 'wait':
        this.delay = line.frames;
        break;
      default:
        if (line.command !== 'up') this.press(line.device, true);
        if (line.command !== 'down') this.press(line.device, false);
    }
  }

  private press(device: number, down: boolean): void {
    if (down) this.held.add(device);
    else this.held.delete(device);
    this.stage.send({ type: 'button', device, down });
    const isHeld = (keys: number[]): boolean => keys.some((key) => this.held.has(key));
    const code = down ? characterFor(device, isHeld(SHIFT_KEYS), isHeld(CONTROL_KEYS)) : undefined;
    if (code !== undefined) this.stage.send({ type: 'character', code });
  }

  private type(character: string): void {
    const key = keyFor(character);
    if (!key) {
      this.stage.send({ type: 'character', code: character.charCodeAt(0) });
      return;
    }
    const devices = key.shift && !this.held.has(DEVICE.LEFTSHIFTKEY) ? [DEVICE.LEFTSHIFTKEY, key.device] : [key.device];
    for (const device of devices) this.press(device, true);
    for (const device of devices.reverse()) this.press(device, false);
  }

  private resize(window: WindowDescription, wantedWidth: number, wantedHeight: number, line: number): void {
    const [width, height] = fitSize(window.limits, wantedWidth, wantedHeight);
    if (width !== wantedWidth || height !== wantedHeight) {
      this.stage.warn(
        `the window's constraints make the size on line ${line} of the event script ${width} x ${height}.`,
      );
    }
    this.stage.send({ type: 'reshape', window: window.id, x: window.x, y: window.y, width, height });
    this.stage.reshaped({ ...window, width, height });
  }

  private answerMenu(): void {
    const { menu } = this;
    const answer = menu && this.answers.shift();
    if (!menu || !answer) return;
    this.menu = null;
    const items = itemsOf(menu);
    const wanted = answer.text
      .split('>')
      .map((label) => label.trim())
      .join('>');
    const found =
      items.find(({ path }) => path.join('>') === wanted) ?? items.find(({ path }) => path.at(-1) === answer.text);
    if (!found && answer.text !== '') {
      const labels = items.map(({ path }) => `"${path.join(' > ')}"`).join(', ');
      throw new ScriptError(answer.line, `the menu has no item "${answer.text}"; it has ${labels}.`);
    }
    this.stage.send({ type: 'menu', key: found?.enabled ? found.item.key : NO_CHOICE });
  }
}
