import { GL } from '../constants/gl.ts';
import type { Context } from '../core/context.ts';
import { fail, reporting } from '../core/errors.ts';

/** Deep enough for any real hierarchy, and shallow enough for the JavaScript stack. */
export const MAX_OBJECT_DEPTH = 256;

interface Instruction {
  readonly name: string;
  readonly run: (context: Context) => void;
}

/** A number stands for a tag. */
type Entry = Instruction | number;

interface OpenObject {
  readonly id: number;
  readonly entries: Entry[];
  /** Where the next call goes. */
  cursor: number;
  replacing: boolean;
}

/** Graphical objects: recorded calls, with tags for editing them. */
export class ObjectStore {
  readonly objects = new Map<number, Entry[]>();
  open: OpenObject | null = null;
  /** Set by bbox2 to skip the rest of the running object. */
  pruned = false;
  private readonly running: number[] = [];
  private lastId = 0;
  private lastTag = 0;

  edit(id: number, entries: Entry[]): void {
    this.objects.set(id, entries);
    this.open = { id, entries, cursor: entries.length, replacing: false };
  }

  get editing(): OpenObject {
    return this.open ?? fail('needs an open object; call makeobj() or editobj() first.');
  }

  unusedId(): number {
    do this.lastId++;
    while (this.objects.has(this.lastId));
    return this.lastId;
  }

  unusedTag(): number {
    do this.lastTag++;
    while (this.open?.entries.includes(this.lastTag));
    return this.lastTag;
  }

  record(name: string, run: Instruction['run']): void {
    const open = this.editing;
    if (open.replacing) while (typeof open.entries[open.cursor] === 'number') open.cursor++;
    this.insert({ name, run }, open.replacing);
  }

  insert(entry: Entry, replace = false): void {
    const open = this.editing;
    if (replace || open.cursor === open.entries.length) open.entries[open.cursor] = entry;
    else open.entries.splice(open.cursor, 0, entry);
    open.cursor++;
  }

  /** The place just after a tag. */
  after(tag: number): number {
    const { entries, id } = this.editing;
    if (tag === GL.STARTTAG) return 0;
    if (tag === GL.ENDTAG) return entries.length;
    return entries.indexOf(tag) + 1 || fail(`got tag ${tag}, which is not in object ${id}; call maketag() first.`);
  }

  /** Runs an object. One that does not exist draws nothing, as the manual says. */
  run(id: number, context: Context): void {
    const entries = this.objects.get(id);
    if (!entries) return;
    const { running, open } = this;
    if (running.includes(id)) {
      fail(`found that object ${id} calls itself: ${[...running.slice(running.indexOf(id)), id].join(' > ')}.`);
    }
    if (running.length >= MAX_OBJECT_DEPTH) fail(`found objects nested more than ${MAX_OBJECT_DEPTH} deep.`);
    running.push(id);
    // Calls made on the way, as by callfunc, must draw rather than be recorded.
    this.open = null;
    try {
      for (let index = 0; index < entries.length && !this.pruned; index++) {
        const entry = entries[index];
        if (typeof entry === 'number') continue;
        reporting.call = entry.name;
        entry.run(context);
      }
    } finally {
      running.pop();
      this.open = open;
      this.pruned = false;
    }
  }

  get isRunning(): boolean {
    return this.running.length > 0;
  }
}
