import type { Speaker } from '@retro-sgi/audio/web';
import { Buttons, openMenu, ringBell } from '@retro-sgi/gl/dom';
import type { HostEvent, WindowDescription } from '@retro-sgi/gl/host';
import type { Ending, InputSource, ProgramMessage, RunOptions, Stream } from '../protocol.ts';
import { Run } from '../run.ts';
import type { Screen } from './screen.ts';
import { WindowView } from './window.ts';

/** A program that has been started on a desktop. */
export interface RunningProgram {
  readonly ended: Promise<Ending>;
  /** Asks the program to end with a status. */
  stop(status: number): void;
  /** Ends the program at once, even if it is stuck. */
  kill(status: number): void;
}

export type Output = (stream: Stream, bytes: Uint8Array) => unknown;

/** What a program's windows need of the desktop. */
export interface Surroundings {
  readonly screen: Screen;
  readonly icons: HTMLElement;
  /** Made when it is first needed. */
  speaker(): Speaker;
  /** The pointer's last place in the page. */
  pointer(): [number, number];
  /** The program opened a window, or moved one. */
  placed(program: PageProgram, window: WindowView, isNew: boolean): void;
}

export class PageProgram implements RunningProgram {
  readonly ended: Promise<Ending>;
  readonly windows = new Map<number, WindowView>();
  readonly buttons = new Buttons((event) => this.send(event));
  private readonly run: Run;
  private readonly surroundings: Surroundings;
  private readonly lifetime = new AbortController();

  constructor(worker: Worker, options: RunOptions, surroundings: Surroundings, output: Output, input?: InputSource) {
    this.surroundings = surroundings;
    this.run = new Run(
      {
        post: (message) => worker.postMessage(message),
        listen: (receive) =>
          worker.addEventListener('message', ({ data }) => receive(data), { signal: this.lifetime.signal }),
      },
      options,
      (message) => (message.type === 'output' ? output(message.stream, message.bytes) : this.take(message)),
      input,
    );
    worker.addEventListener('error', ({ message }) => {
      this.run.abandon({ status: 1, problem: { message: message ?? 'the program could not be loaded.' } });
    });
    this.ended = this.run.ended.finally(() => {
      this.lifetime.abort();
      worker.terminate();
      for (const window of this.windows.values()) window.remove();
      this.windows.clear();
    });
  }

  send(event: HostEvent): void {
    this.run.send(event);
  }

  stop(status: number): void {
    this.run.stop(status);
  }

  kill(status: number): void {
    this.run.abandon({ status });
  }

  private take(message: ProgramMessage): void {
    if (message.type === 'frame') this.windows.get(message.id)?.show(message.picture);
    else if (message.type === 'window') this.describe(message.window);
    else if (message.type === 'sound') {
      this.lifetime.signal.addEventListener(
        'abort',
        this.surroundings.speaker().attach(message.memory, message.device),
      );
    } else if (message.type === 'bell') ringBell(message.milliseconds);
    else if (message.type === 'menu') {
      void openMenu(message.menu, ...this.surroundings.pointer(), this.lifetime.signal).then((key) =>
        this.send({ type: 'menu', key }),
      );
    } else if (message.type === 'close') {
      this.windows.get(message.id)?.remove();
      this.windows.delete(message.id);
    }
  }

  private describe(description: WindowDescription): void {
    const { screen, icons } = this.surroundings;
    const known = this.windows.get(description.id);
    const before = known?.description;
    const parent = this.windows.get(description.parent)?.client ?? screen.element;
    const view = known ?? new WindowView(description, parent, { screen, icons, send: (event) => this.send(event) });
    known?.update(description);
    this.windows.set(description.id, view);
    const moved = (['x', 'y', 'width', 'height', 'visible'] as const).some(
      (field) => before?.[field] !== view.description[field],
    );
    if (moved && description.parent === 0 && description.visible) this.surroundings.placed(this, view, !known);
  }
}
