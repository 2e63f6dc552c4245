import type { CurvePoint } from '@retro-sgi/shell';
import type { History } from '../history.ts';
import { make } from './elements.ts';

/** A longer curve is shown, but has no handles. */
const MOST_HANDLES = 400;
const HINT = 'Drag a point, or use the arrow keys. Double-click, or press Enter, to add one; Delete removes it.';

function shape<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number> = {},
): SVGElementTagNameMap[Tag] {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  set(element, attributes);
  return element;
}

function set(element: Element, attributes: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}

const rounded = (x: number, y: number): CurvePoint => [Number(x.toFixed(3)), Number(y.toFixed(3))];

/** The generating curve, with x to the right of the coiling axis and y upward. */
export class CurveEditor {
  private readonly history: History;
  private readonly svg = shape('svg', { role: 'group', 'aria-label': 'Generating curve' });
  private readonly outline = shape('polyline', { fill: 'none', stroke: '#e9e4da' });
  private readonly handles: SVGCircleElement[] = [];
  private readonly section: HTMLElement;
  private dragged: number | null = null;
  private size = 1;

  constructor(parent: HTMLElement, history: History) {
    this.history = history;
    const { svg } = this;
    svg.append(shape('path', { d: 'M-1000 0H1000M0 -1000V1000', stroke: '#3a4552' }), this.outline);
    this.section = make(
      'details',
      { open: true },
      make('summary', {}, 'Generating curve'),
      svg,
      make('p', { className: 'hint' }, HINT),
    );
    parent.append(this.section);
    svg.addEventListener(
      'pointermove',
      (event) => this.dragged !== null && this.edit(this.dragged, 1, [this.placeOf(event)], false),
    );
    svg.addEventListener('lostpointercapture', () => {
      this.dragged = null;
      history.change({});
    });
    svg.addEventListener('dblclick', (event) => this.addNear(this.placeOf(event)));
  }

  private get curve(): readonly CurvePoint[] {
    return this.history.shell.curve;
  }

  private placeOf({ clientX, clientY }: MouseEvent): CurvePoint {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.svg.getScreenCTM()?.inverse());
    return rounded(x, -y);
  }

  private edit(index: number, removed: number, added: CurvePoint[], isSettled = true): void {
    this.history.change({ curve: this.curve.toSpliced(index, removed, ...added) }, isSettled);
  }

  /** It goes where it lengthens the curve least. */
  private addNear(point: CurvePoint): void {
    const { curve } = this;
    const distance = (first?: CurvePoint, second?: CurvePoint): number =>
      first && second ? Math.hypot(first[0] - second[0], first[1] - second[1]) : 0;
    const detours = [...curve, point].map(
      (_, index) =>
        distance(curve[index - 1], point) + distance(point, curve[index]) - distance(curve[index - 1], curve[index]),
    );
    this.edit(detours.indexOf(detours.reduce((least, detour) => Math.min(least, detour))), 0, [point]);
  }

  private key(event: KeyboardEvent, index: number): void {
    const [[x, y], step] = [this.curve[index], this.size / (event.shiftKey ? 20 : 100)];
    const move = { ArrowLeft: [-step, 0], ArrowRight: [step, 0], ArrowUp: [0, step], ArrowDown: [0, -step] }[event.key];
    const [nextX, nextY] = this.curve[index + 1] ?? [x, y - 10 * step];
    if (move) this.edit(index, 1, [rounded(x + move[0], y + move[1])]);
    else if (event.key === 'Enter') this.edit(index + 1, 0, [rounded((x + nextX) / 2, (y + nextY) / 2)]);
    else if (['Delete', 'Backspace'].includes(event.key) && this.curve.length > 2) this.edit(index, 1, []);
    else return;
    event.preventDefault();
    this.handles.at(event.key === 'Enter' ? index + 1 : Math.min(index, this.handles.length - 1))?.focus();
  }

  private addHandle(index: number): SVGCircleElement {
    const handle = shape('circle', { tabindex: 0, role: 'button' });
    handle.addEventListener('keydown', (event) => this.key(event, index));
    handle.addEventListener('pointerdown', ({ pointerId }) => {
      this.dragged = index;
      this.svg.setPointerCapture(pointerId);
    });
    return this.svg.appendChild(handle);
  }

  refresh(): void {
    const { curve, handles } = this;
    this.section.hidden = this.history.shell.mode !== 'GCURVE';
    if (this.section.hidden) return;
    // The frame holds still under a drag.
    if (this.dragged === null) {
      const extent = (axis: number, sign: number): number =>
        curve.reduce((most, point) => Math.max(most, sign * point[axis]), 0);
      const [left, right, top, bottom] = [extent(0, -1), extent(0, 1), extent(1, 1), extent(1, -1)];
      this.size = Math.max(left + right, top + bottom, 0.1);
      const margin = this.size / 10;
      set(this.svg, {
        viewBox: `${-left - margin} ${-top - margin} ${left + right + 2 * margin} ${top + bottom + 2 * margin}`,
      });
    }
    set(this.outline, { points: curve.map(([x, y]) => `${x},${-y}`).join(' ') });
    const handled = curve.length > MOST_HANDLES ? [] : curve;
    for (const spare of handles.splice(handled.length)) spare.remove();
    for (const [index, [x, y]] of handled.entries()) {
      handles[index] ??= this.addHandle(index);
      set(handles[index], { cx: x, cy: -y, r: this.size / 55, 'aria-label': `Point ${index + 1}: ${x}, ${y}` });
    }
  }
}
