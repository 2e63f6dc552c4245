import { type Shell, writeShy } from '@retro-sgi/shell';

const MOST_STEPS = 200;

/** The shell being worked on, with undo and redo. */
export class History {
  shell: Shell;
  /** The shell as it was before a drag that is still going on. */
  private settled: Shell;
  private readonly past: Shell[] = [];
  private future: Shell[] = [];
  private readonly listener: () => void;

  constructor(shell: Shell, listener: () => void) {
    this.shell = shell;
    this.settled = shell;
    this.listener = listener;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** All the steps of a drag are undone as one. */
  change(changes: Partial<Shell>, isSettled = true): void {
    this.replace({ ...this.shell, ...changes }, isSettled);
  }

  replace(shell: Shell, isSettled = true): void {
    this.shell = shell;
    if (isSettled && writeShy(shell) !== writeShy(this.settled)) {
      this.past.push(this.settled);
      this.past.splice(0, this.past.length - MOST_STEPS);
      this.future = [];
      this.settled = shell;
    }
    this.listener();
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  private travel(from: Shell[], to: Shell[]): void {
    const shell = from.pop();
    if (!shell) return;
    to.push(this.settled);
    this.shell = shell;
    this.settled = shell;
    this.listener();
  }
}
