// Timers, and the event loop.
import { update } from '../../events.ts';
import { concat } from '../lists.ts';
import { toInteger } from '../numbers.ts';
import type { Stage } from '../stage.ts';
import { openViewport } from './viewport.ts';

const FOR_EVER = Number.POSITIVE_INFINITY;

/** Defines `after`, `update` and `vwait`. Returns what keeps a script's windows and timers going once it has ended. */
export function defineEvents(stage: Stage): () => void {
  const { tcl, host } = stage;
  const timers = new Map<string, { due: number; text: string; run(): void }>();
  let made = 0;

  function showCells(): void {
    if (stage.hasMadeViewport) return;
    for (const [title, cell] of stage.cells) if (cell.list().length > 0) openViewport(stage, { cell, title });
  }

  /** Returns whether there is anything more to wait for. */
  function turn(patience: number): boolean {
    showCells();
    const wait = Math.max(0, Math.min(patience, ...[...timers.values()].map(({ due }) => due - host.time())));
    const isOpen = update(wait);
    // As in Tk, closing the last window ends the script.
    if (!isOpen && stage.hasMadeViewport) host.exit(0);
    if (!isOpen && wait < FOR_EVER) host.sleep(wait);
    const now = host.time();
    for (const [id, timer] of [...timers].sort(([, a], [, b]) => a.due - b.due))
      if (timer.due <= now && timers.delete(id)) timer.run();
    return isOpen || timers.size > 0;
  }

  tcl.define({
    'after ms|idle|cancel ?script ...?'([when, ...rest], words) {
      const text = concat(rest);
      if (when === 'cancel')
        return void timers.delete([...timers].find(([, timer]) => timer.text === text)?.[0] ?? text);
      const delay = when === 'idle' ? 0 : Math.max(0, toInteger(when));
      if (rest.length === 0) return host.sleep(delay);
      const script = rest.length === 1 ? tcl.parse(rest[0], words[1]) : tcl.parse(text);
      timers.set(`after#${made}`, { due: host.time() + delay, text, run: () => tcl.runBody(script, tcl.scope.global) });
      return `after#${made++}`;
    },
    'update ?idletasks?': () => void turn(0),
    'vwait name'([name]) {
      const variable = tcl.scope.global.slot(name);
      const before = variable.value;
      while (variable.value === before && turn(FOR_EVER));
    },
  });
  return () => {
    while (turn(FOR_EVER));
  };
}
