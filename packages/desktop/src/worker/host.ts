import { DEVICE } from '@retro-sgi/gl';
import {
  type Host,
  type HostEvent,
  type HostWindow,
  type MenuView,
  type Picture,
  type RasterBackend,
  RETRACE_MILLISECONDS,
  type WaitReason,
  type WindowDescription,
} from '@retro-sgi/gl/host';
import type { Channel } from '../channel.ts';
import type { Ending, Port, ProgramMessage, RunOptions, StartMessage, Stream } from '../protocol.ts';
import { ScriptError } from '../script.ts';
import { Player } from './player.ts';
import { ProgramSound } from './sound.ts';
import { StandardInput } from './standard-input.ts';

/** On the virtual clock, and for `wait` lines, this many polls last as long as one frame. */
const POLLS_IN_A_FRAME = 100;
/** A headless program that polls this often in a row, and does nothing else, is waiting for input. */
const POLLS_OF_A_WAIT = 100_000;
/** With a real clock, a program that makes this many idle polls within SPIN_MILLISECONDS is put to sleep for a moment. */
const POLLS_OF_A_SPIN = 200;
const SPIN_MILLISECONDS = 2;
const NAP_MILLISECONDS = 8;
const MESSAGES_IN_FLIGHT = 64;
const FRAMES_IN_FLIGHT = 3;
const CATCH_UP_MILLISECONDS = 100;

/** A headless JavaScript program replaces `performance.now` with its virtual clock. */
const realNow = performance.now.bind(performance);

/** IRIS GL's host inside a program's worker, for a desktop in a page or for none. */
export class WorkerHost implements Host {
  readonly backend: RasterBackend;
  readonly defaultSize = [640, 480] as const;
  /** Run in order just before the program ends, to flush its output. */
  readonly beforeEnd: (() => void)[] = [];
  readonly sound: ProgramSound;
  readonly input: StandardInput;
  /** It rings at the first wait or poll from that time on. */
  alarm: { readonly at: number; ring(): void } | undefined;
  private readonly port: Port<StartMessage, ProgramMessage>;
  private readonly channel: Channel;
  private readonly options: RunOptions;
  private readonly player: Player;
  private readonly scripted: HostEvent[] = [];
  private readonly windows = new Map<number, HostWindow>();
  private current: HostWindow | null = null;
  private recording: Uint8Array | undefined;
  private lastPicture: Picture | undefined;
  private virtualTime = 0;
  private frames = 0;
  private idlePolls = 0;
  private pollsSinceFrame = 0;
  private spinStart = 0;
  private lastCatchUp = 0;
  /** The valuators read since the last line of the script; null before its first. */
  private valuatorsRead: Set<number> | null = null;
  private isEnding = false;

  constructor(
    port: Port<StartMessage, ProgramMessage>,
    channel: Channel,
    options: RunOptions,
    backend: RasterBackend,
    hasInput = false,
  ) {
    this.port = port;
    this.channel = channel;
    this.options = options;
    this.backend = backend;
    this.input = new StandardInput(channel, hasInput, () => this.post({ type: 'input' }));
    this.sound = new ProgramSound(
      options,
      () => this.now(),
      (memory, device) => this.post({ type: 'sound', memory, device }),
    );
    this.beforeEnd.push(() => {
      this.recording = this.sound.recording();
    });
    this.player = new Player(options.script ?? [], {
      target: () =>
        this.lineage(
          this.current && this.windows.has(this.current.id) ? this.current.id : [...this.windows.keys()].at(-1),
        ),
      send: (event) => this.scripted.push(event),
      reshaped: (window) => this.show({ type: 'window', window }),
      warn: (message) => this.warn(message),
    });
  }

  private lineage(id = 0): WindowDescription[] {
    const window = this.windows.get(id)?.describe();
    return window ? [window, ...this.lineage(window.parent)] : [];
  }

  private post(message: ProgramMessage, limit = MESSAGES_IN_FLIGHT, transfer: Transferable[] = []): void {
    this.channel.admit(limit);
    this.port.post(message, transfer);
  }

  /** Posts what only a desktop has a use for. */
  private show(message: ProgramMessage): void {
    if (!this.options.headless) this.post(message);
  }

  /** Ends the run. It never returns and throws nothing, so no program can catch it. */
  end(status: number, problem?: Ending['problem']): never {
    this.report(status, problem);
    for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  }

  /** For a debugger that has broken in, perhaps in the middle of a report. */
  interrupt(): void {
    this.isEnding = false;
    this.report(this.channel.stopStatus ?? 1);
  }

  /** Says how the run ended. The worker is terminated in answer. */
  private report(status: number, problem?: Ending['problem']): void {
    if (this.isEnding) return;
    this.isEnding = true;
    for (const flush of this.beforeEnd.splice(0)) {
      try {
        flush();
      } catch (error) {
        this.warn(`some output could not be saved: ${(error as Error).message}`);
      }
    }
    if (this.current) this.keepPicture(this.current);
    this.port.post({ type: 'end', status, problem, picture: this.lastPicture, recording: this.recording });
  }

  private keepPicture(window: HostWindow): void {
    if (this.options.screenshot && this.windows.get(window.id) === window) this.lastPicture = window.picture();
  }

  busy(): void {
    const status = this.channel.stopStatus;
    if (status !== undefined && !this.isEnding) this.end(status);
  }

  quit(): void {
    this.end(0);
  }

  write(stream: Stream, bytes: Uint8Array): void {
    this.idlePolls = 0;
    this.post({ type: 'output', stream, bytes });
    this.busy();
  }

  warn(message: string): void {
    this.write(2, new TextEncoder().encode(`${this.options.argv[0]}: warning: ${message}\n`));
  }

  now(): number {
    return this.options.headless ? this.virtualTime : performance.now();
  }

  /** For the program's own looks at the clock. Each takes a little virtual time, so that a loop that watches it ends. */
  readClock(): number {
    this.idlePolls = 0;
    this.virtualTime += 0.01;
    this.busy();
    return this.now();
  }

  nextEvent(): HostEvent | undefined {
    return this.scripted.shift() ?? this.channel.receive();
  }

  private withScript(action: () => unknown): boolean {
    try {
      return action() === true;
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      return this.end(2, { message: error.message, line: error.line });
    }
  }

  private step(): boolean {
    const played = !this.player.isFinished && this.withScript(() => this.player.step());
    if (played) {
      this.valuatorsRead = new Set();
      this.idlePolls = 0;
    }
    return played;
  }

  wait(milliseconds: number, reason: WaitReason): void {
    const { player, options } = this;
    this.busy();
    // A swap has had its line already.
    const isPacing = reason === 'retrace';
    if (!isPacing && this.step() && reason === 'input') return;
    if (options.headless && reason === 'input' && player.delay === 0 && !this.alarm) this.end(0);

    const counts = player.delay > 0 && !isPacing;
    const start = this.now();
    const toAlarm = this.alarm ? Math.max(0, this.alarm.at - start) : milliseconds;
    const length = Math.min(milliseconds, toAlarm, counts ? player.delay * RETRACE_MILLISECONDS : milliseconds);
    if (options.headless) this.virtualTime += length;
    else this.channel.wait(length);
    if (counts) player.pass((this.now() - start) / RETRACE_MILLISECONDS);
    this.busy();
    this.ringIfDue();
  }

  ringIfDue(): void {
    const { alarm } = this;
    if (!alarm || this.now() < alarm.at - 1e-6) return;
    this.alarm = undefined;
    alarm.ring();
  }

  /** Blocks in real time, whatever the clock, until an event or a request to stop. */
  stall(milliseconds: number): void {
    this.channel.wait(milliseconds);
    this.busy();
  }

  polling(device: number, idle: boolean): void {
    this.busy();
    this.ringIfDue();
    this.virtualTime += RETRACE_MILLISECONDS / POLLS_IN_A_FRAME;
    this.pollsSinceFrame = (this.pollsSinceFrame + 1) % POLLS_IN_A_FRAME;
    if (this.pollsSinceFrame === 0) this.player.pass(1);

    // A first look at a valuator belongs to the last event, so that x and y, or a click and its place, agree.
    const isFirstLook = device >= DEVICE.VALOFFSET && this.valuatorsRead?.has(device) === false;
    if (!isFirstLook) this.step();
    this.valuatorsRead?.add(device);

    this.idlePolls = idle ? this.idlePolls + 1 : 0;
    if (this.options.headless) {
      if (this.idlePolls >= POLLS_OF_A_WAIT && this.player.delay === 0 && !this.alarm) this.end(0);
    } else if (this.idlePolls > 0 && this.idlePolls % POLLS_OF_A_SPIN === 0) {
      if (this.now() - this.spinStart < SPIN_MILLISECONDS) this.channel.wait(NAP_MILLISECONDS);
      this.spinStart = this.now();
    }
  }

  queueing(device: number, isQueued: boolean): void {
    if (device === DEVICE.WINQUIT) this.channel.setHandles('quit', isQueued);
    if (device === DEVICE.WINSHUT) this.channel.setHandles('close', isQueued);
  }

  swapped(): void {
    this.busy();
    this.idlePolls = 0;
    this.pollsSinceFrame = 0;
    if (++this.frames === this.options.frames) this.end(0);
    this.player.pass(1);
    this.step();
  }

  windowChanged(window: HostWindow): void {
    const description = window.describe();
    // With no user to move it there, the pointer starts in the middle of the first window.
    if (this.options.headless && this.windows.size === 0 && description.visible) {
      const { x, y, width, height, id } = description;
      this.scripted.push({ type: 'pointer', x: x + (width >> 1), y: y + (height >> 1) }, { type: 'focus', window: id });
    }
    this.windows.set(window.id, window);
    this.show({ type: 'window', window: description });
  }

  windowSelected(window: HostWindow): void {
    this.current = window;
  }

  windowClosing(window: HostWindow): void {
    if (window === this.current) this.keepPicture(window);
    this.windows.delete(window.id);
    this.show({ type: 'close', id: window.id });
  }

  /** With nothing ever shown, a program could get minutes ahead of a slow GPU. Reading the window waits for it. */
  private keepUpWith(window: HostWindow): void {
    if (this.backend.name === 'soft' || realNow() - this.lastCatchUp < CATCH_UP_MILLISECONDS) return;
    window.ownPicture();
    this.lastCatchUp = realNow();
  }

  present(window: HostWindow): void {
    if (this.options.headless) {
      this.keepUpWith(window);
      return;
    }
    // Not an ImageBitmap: Chromium frees one in its maker's event loop, which a blocking program never reaches.
    const picture = window.ownPicture();
    this.post({ type: 'frame', id: window.id, picture }, FRAMES_IN_FLIGHT, [picture.pixels.buffer]);
  }

  showMenu(menu: MenuView): void {
    if (this.options.headless || this.player.hasMenuAnswer) this.withScript(() => this.player.showMenu(menu));
    else this.post({ type: 'menu', menu });
  }

  bell(milliseconds: number): void {
    this.show({ type: 'bell', milliseconds });
  }
}
