import type { HostEvent } from '@retro-sgi/gl/host';

// The slots at the head of the shared memory.
const WAKE = 0;
const WRITTEN = 1;
const READ = 2;
/** The status to stop with, plus one. */
const STOP = 3;
/** Messages posted by the program and not yet dealt with. */
const IN_FLIGHT = 4;
/** Whether the program has asked to hear of these signals, rather than be ended by them. */
const HANDLES = { quit: 5, close: 6 };
/** How many bytes of standard input are waiting, plus one. */
const INPUT = 7;
const HEADER = 8;

const CAPACITY = 4096;
const EVENT_SIZE = 6;
const INPUT_START = 4 * (HEADER + CAPACITY * EVENT_SIZE);
const INPUT_BYTES = 2 ** 16;

/** The numeric fields of each kind of event. */
const FIELDS: Record<HostEvent['type'], readonly string[]> = {
  pointer: ['x', 'y'],
  button: ['device', 'down'],
  character: ['code'],
  menu: ['key'],
  reshape: ['window', 'x', 'y', 'width', 'height'],
  focus: ['window'],
  raise: ['window'],
  close: ['window'],
  quit: ['window'],
  stow: ['window'],
  unstow: ['window'],
};
const TYPES = Object.keys(FIELDS) as HostEvent['type'][];

/** The way into a program that blocks, and so never takes a message: a ring of events and a few flags in shared memory. */
export class Channel {
  readonly memory: SharedArrayBuffer;
  private readonly slots: Int32Array;

  constructor(memory = new SharedArrayBuffer(INPUT_START + INPUT_BYTES)) {
    this.memory = memory;
    this.slots = new Int32Array(memory);
  }

  private get pending(): number {
    return Atomics.load(this.slots, WRITTEN) - Atomics.load(this.slots, READ);
  }

  private wake(): void {
    Atomics.add(this.slots, WAKE, 1);
    Atomics.notify(this.slots, WAKE);
  }

  /** When the program is not reading, motion is dropped first, so that there is room for buttons. */
  send(event: HostEvent): void {
    const { slots } = this;
    if (this.pending >= (event.type === 'pointer' ? CAPACITY / 2 : CAPACITY)) return;
    const values = FIELDS[event.type].map((field) => Number((event as unknown as Record<string, unknown>)[field]));
    slots.set([TYPES.indexOf(event.type), ...values], HEADER + (slots[WRITTEN] % CAPACITY) * EVENT_SIZE);
    Atomics.add(slots, WRITTEN, 1);
    this.wake();
  }

  receive(): HostEvent | undefined {
    if (this.pending === 0) return undefined;
    const { slots } = this;
    const at = HEADER + (slots[READ] % CAPACITY) * EVENT_SIZE;
    const type = TYPES[slots[at]];
    const fields = FIELDS[type].map((field, index) => [
      field,
      field === 'down' ? slots[at + 1 + index] === 1 : slots[at + 1 + index],
    ]);
    Atomics.add(slots, READ, 1);
    return { type, ...Object.fromEntries(fields) };
  }

  /** Answers a request for standard input, and returns what did not fit. No bytes mean the end. */
  giveInput(bytes: Uint8Array): Uint8Array {
    const given = bytes.subarray(0, INPUT_BYTES);
    new Uint8Array(this.memory, INPUT_START).set(given);
    Atomics.store(this.slots, INPUT, given.length + 1);
    this.wake();
    return bytes.subarray(given.length);
  }

  takeInput(): Uint8Array | undefined {
    const flag = Atomics.exchange(this.slots, INPUT, 0);
    return flag === 0 ? undefined : new Uint8Array(this.memory, INPUT_START, flag - 1).slice();
  }

  setHandles(signal: keyof typeof HANDLES, handles: boolean): void {
    Atomics.store(this.slots, HANDLES[signal], Number(handles));
  }

  /** Whether an event would end the program once it was read. A Close that is not handled counts as a Quit. */
  isFatal({ type }: HostEvent): boolean {
    if (type !== 'quit' && type !== 'close') return false;
    return !Atomics.load(this.slots, HANDLES[type]) && !Atomics.load(this.slots, HANDLES.quit);
  }

  requestStop(status: number): void {
    Atomics.compareExchange(this.slots, STOP, 0, status + 1);
    this.wake();
  }

  get stopStatus(): number | undefined {
    const flag = Atomics.load(this.slots, STOP);
    return flag === 0 ? undefined : flag - 1;
  }

  /** Blocks until the time is up, an event is there, or a stop is requested. */
  wait(milliseconds: number): void {
    const seen = Atomics.load(this.slots, WAKE);
    if (this.pending === 0 && this.stopStatus === undefined) Atomics.wait(this.slots, WAKE, seen, milliseconds);
  }

  /** Comes before each message of the program. Blocks while `limit` are unread, so that none piles up in memory. */
  admit(limit: number): void {
    const { slots } = this;
    for (
      let count = Atomics.load(slots, IN_FLIGHT);
      count >= limit && this.stopStatus === undefined;
      count = Atomics.load(slots, IN_FLIGHT)
    ) {
      Atomics.wait(slots, IN_FLIGHT, count, 50);
    }
    Atomics.add(slots, IN_FLIGHT, 1);
  }

  acknowledge(): void {
    Atomics.sub(this.slots, IN_FLIGHT, 1);
    Atomics.notify(this.slots, IN_FLIGHT);
  }
}
