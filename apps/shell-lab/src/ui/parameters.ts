// An entry, a slider and a calibration for each parameter.
import { PATTERNS, type Parameter } from '@retro-sgi/shell';
import type { History } from '../history.ts';
import { type Calibration, isCalibration, type Settings } from '../storage.ts';
import { byId, make, type Refresh } from './elements.ts';
import { GROUPS, type Line } from './parameter-groups.ts';

function askCalibration(name: string, current: Calibration): Promise<Calibration | null> {
  const dialog = byId<HTMLDialogElement>('calibration');
  const inputs = [...dialog.querySelectorAll('input')];
  const values = (): number[] => inputs.map(({ valueAsNumber }) => valueAsNumber);
  const check = (): void =>
    inputs[2].setCustomValidity(
      isCalibration(values()) ? '' : 'The minimum must be below the maximum, and the step above 0.',
    );
  byId('calibration-title').textContent = `Calibrate ${name}`;
  for (const [index, input] of inputs.entries())
    Object.assign(input, { valueAsNumber: current[index], oninput: check });
  check();
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      const chosen = values();
      resolve(dialog.returnValue === 'ok' && isCalibration(chosen) ? chosen : null);
    };
  });
}

export class ParameterPanel {
  private readonly history: History;
  private readonly settings: Settings;
  private readonly changed: Refresh;
  private readonly refreshers: Refresh[] = [];
  private readonly entries = new Map<string, HTMLInputElement>();

  constructor(parent: HTMLElement, history: History, settings: Settings, changed: Refresh) {
    this.history = history;
    this.settings = settings;
    this.changed = changed;
    for (const { title, lines, unusedIn = [], isOpen = false } of GROUPS) {
      const group = make(
        'details',
        { open: isOpen },
        make('summary', {}, title),
        ...lines.map((line) => this.line(line)),
      );
      this.refreshers.push(() => group.classList.toggle('unused', unusedIn.includes(history.shell.mode)));
      parent.append(group);
    }
    const patterns = PATTERNS.map((name, index): [number, string] => [index, name]);
    parent.lastElementChild?.append(
      this.choice('Pigment', patterns),
      this.colour('PigGround', 'Ground'),
      this.colour('PigInk', 'Ink'),
      this.choice('Hand', [
        [1, 'right'],
        [-1, 'left'],
      ]),
    );
  }

  refresh(): void {
    for (const refresh of this.refreshers) refresh();
  }

  /** Marks the entry that is to blame, and no other. */
  blame(parameter?: string): void {
    for (const [name, entry] of this.entries) entry.ariaInvalid = String(name === parameter);
  }

  private line([name, meaning, ...initial]: Line): HTMLElement {
    const { history, settings } = this;
    const calibration = (): Calibration => settings.calibrations[name] ?? initial;
    const entry = make('input', { type: 'text', id: `entry-${name}`, inputMode: 'decimal', autocomplete: 'off' });
    const slider = make('input', { type: 'range', ariaLabel: `${name} slider` });
    const [low, high] = [make('small'), make('small')];
    const calibrate = make(
      'button',
      { type: 'button', className: 'calibrate', ariaLabel: `Calibrate ${name}` },
      'Cal.',
    );
    this.entries.set(name, entry);

    // An entry may hold any value, whatever the slider allows, and takes effect when the focus leaves it.
    entry.addEventListener('change', () => {
      const value = Number(entry.value.trim().replace(',', '.') || Number.NaN);
      if (Number.isFinite(value)) history.change({ [name]: value });
      else byId('news').textContent = `${name} needs a number, not "${entry.value}".`;
      entry.value = String(history.shell[name]);
    });
    slider.addEventListener('input', () => history.change({ [name]: slider.valueAsNumber }, false));
    slider.addEventListener('change', () => history.change({}));
    calibrate.addEventListener('click', async () => {
      settings.calibrations[name] = (await askCalibration(name, calibration())) ?? calibration();
      this.changed();
    });
    let shown: number | undefined;
    this.refreshers.push(() => {
      const [min, max, step] = calibration().map(String);
      const value = history.shell[name];
      Object.assign(slider, { min, max, step, value });
      [low.textContent, high.textContent] = [min, max];
      if (value !== shown) entry.value = String(value);
      shown = value;
    });
    return make(
      'div',
      { className: 'line', title: meaning },
      make('label', { htmlFor: entry.id }, name),
      entry,
      low,
      slider,
      high,
      calibrate,
    );
  }

  private choice(name: Parameter, options: [value: number, label: string][]): HTMLElement {
    const select = make(
      'select',
      { ariaLabel: name },
      ...options.map(([value, label]) => new Option(label, String(value))),
    );
    select.addEventListener('change', () => this.history.change({ [name]: Number(select.value) }));
    this.refreshers.push(() => Object.assign(select, { value: this.history.shell[name] }));
    return make('label', { className: 'choice' }, name, select);
  }

  private colour(name: Parameter, label: string): HTMLElement {
    const input = make('input', { type: 'color' });
    input.addEventListener('input', () =>
      this.history.change({ [name]: Number.parseInt(input.value.slice(1), 16) }, false),
    );
    input.addEventListener('change', () => this.history.change({}));
    this.refreshers.push(() =>
      Object.assign(input, { value: `#${(this.history.shell[name] & 0xffffff).toString(16).padStart(6, '0')}` }),
    );
    return make('label', { className: 'choice' }, label, input);
  }
}
