// The programs that are running: a tab for each, and the notes on the one that is chosen.
import type { Desktop, RunningProgram, Textport } from '@retro-sgi/desktop/page';
import type { Control } from '../catalogue.ts';
import type { Launch } from '../job.ts';
import { byId, element } from './elements.ts';

export interface Notes {
  readonly title: string;
  readonly description: string;
  readonly controls: readonly Control[];
  readonly link?: string;
  readonly source?: { readonly name: string; read(): Promise<string> };
}

/** A program that is stuck in a loop of its own gets this long to stop by itself. */
const STOP_MILLISECONDS = 1000;

export class Programs {
  private readonly desktop: Desktop;
  private readonly textport: Textport;
  private readonly running = new Map<RunningProgram, { notes: Notes; tab: HTMLElement }>();
  private chosen: RunningProgram | undefined;

  constructor(desktop: Desktop, textport: Textport) {
    this.desktop = desktop;
    this.textport = textport;
    desktop.onPress = (program) => this.choose(program);
  }

  say(message: string): void {
    this.textport.write(2, new TextEncoder().encode(`${message}\n`));
  }

  async start({ job, argv, files }: Launch, notes: Notes): Promise<void> {
    const worker = new Worker(new URL('../worker.ts', import.meta.url), { type: 'module' });
    worker.postMessage(job);
    const program = this.desktop.run(worker, { argv, files }, this.textport.write, this.textport.read);
    const onclick = (): void => {
      this.choose(program);
      this.desktop.raise(program);
    };
    const tab = byId('tabs').appendChild(element('button', { role: 'tab', onclick }, notes.title));
    this.running.set(program, { notes, tab });
    this.choose(program);

    const { problem } = await program.ended;
    if (problem) this.say(problem.message.startsWith(argv[0]) ? problem.message : `${argv[0]}: ${problem.message}`);
    tab.remove();
    this.running.delete(program);
    if (this.chosen === program) this.choose([...this.running.keys()].at(-1));
  }

  private choose(program: RunningProgram | undefined): void {
    if (program === this.chosen) return;
    this.chosen = program;
    for (const [each, { tab }] of this.running) tab.ariaSelected = String(each === program);
    const notes = program && this.running.get(program)?.notes;
    byId('notes').hidden = !notes;
    byId('welcome').hidden = Boolean(notes);
    history.replaceState(null, '', notes?.link ?? location.pathname + location.search);
    if (!notes) return;

    const { description, controls, link, source } = notes;
    byId('description').textContent = description;
    byId('controls').replaceChildren(
      ...controls.map((control) => element('li', {}, this.keyFor(program, control), ` ${control[1]}`)),
    );
    Object.assign(byId('link'), { href: link ?? '', hidden: !link });
    Object.assign(byId('show-source'), { hidden: !source, onclick: () => source && showSource(source) });
    byId('stop').onclick = () => {
      program.stop(0);
      setTimeout(() => program.kill(0), STOP_MILLISECONDS);
    };
  }

  /** A touch screen has no keys, so each that a demo uses is a button too. */
  private keyFor(program: RunningProgram, [action, , code]: Control): HTMLElement {
    const onclick = (): void => {
      this.desktop.raise(program);
      const key = code === 'Space' ? ' ' : action.toLowerCase();
      for (const type of ['keydown', 'keyup']) dispatchEvent(new KeyboardEvent(type, { code, key }));
    };
    return code ? element('button', { className: 'key', onclick }, action) : element('b', {}, action);
  }
}

async function showSource({ name, read }: NonNullable<Notes['source']>): Promise<void> {
  byId('source-name').textContent = name;
  byId('source-text').textContent = await read();
  byId<HTMLDialogElement>('source').showModal();
  byId('source-text').scrollTop = 0;
}
