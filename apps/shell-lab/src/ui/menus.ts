import { make, type Refresh } from './elements.ts';

export interface Command {
  readonly label: string;
  run(): unknown;
  /** The letter that, with Ctrl, runs it. */
  readonly key?: string;
  isOn?(): boolean;
  isEnabled?(): boolean;
}

export function commandButton({ label, run, isOn, isEnabled }: Command, refreshers: Refresh[]): HTMLButtonElement {
  const button = make('button', { type: 'button', onclick: run }, label);
  refreshers.push(() =>
    Object.assign(button, { ariaPressed: isOn ? String(isOn()) : null, disabled: isEnabled?.() === false }),
  );
  return button;
}

/** A string is a heading within a menu. */
export function addMenu(bar: HTMLElement, title: string, entries: (Command | string)[], refreshers: Refresh[]): void {
  const items = entries.map((entry) => {
    if (typeof entry === 'string') return make('h3', {}, entry);
    const button = commandButton(entry, refreshers);
    if (entry.key) button.append(make('kbd', { ariaHidden: 'true' }, `Ctrl+${entry.key.toUpperCase()}`));
    return button;
  });
  const menu = make('div', { className: 'menu', popover: 'auto', role: 'group', ariaLabel: title }, ...items);
  const opener = make('button', { type: 'button', className: 'opener', popoverTargetElement: menu }, title);
  const enabled = (): HTMLButtonElement[] => [...menu.querySelectorAll<HTMLButtonElement>('button:enabled')];
  menu.addEventListener('beforetoggle', () => {
    const { left, bottom } = opener.getBoundingClientRect();
    Object.assign(menu.style, { left: `${Math.max(0, Math.min(left, innerWidth - 240))}px`, top: `${bottom + 4}px` });
  });
  menu.addEventListener('toggle', () => menu.matches(':popover-open') && enabled()[0].focus());
  menu.addEventListener('click', () => menu.hidePopover(), { capture: true });
  menu.addEventListener('keydown', (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    enabled()
      .at((enabled().indexOf(event.target as HTMLButtonElement) + step) % enabled().length)
      ?.focus();
  });
  bar.append(opener, menu);

  addEventListener('keydown', (event) => {
    const letter = event.shiftKey && event.key.toLowerCase() === 'z' ? 'y' : event.key.toLowerCase();
    const command = entries.find((entry): entry is Command => typeof entry !== 'string' && entry.key === letter);
    const isTyping = event.target instanceof HTMLInputElement && event.target.type === 'text' && 'zy'.includes(letter);
    if (!command || !(event.ctrlKey || event.metaKey) || isTyping) return;
    event.preventDefault();
    // An entry takes its value when the focus leaves it, and a save must not miss that.
    if (event.target instanceof HTMLInputElement) event.target.dispatchEvent(new Event('change'));
    command.run();
  });
}
