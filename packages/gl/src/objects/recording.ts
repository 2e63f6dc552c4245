import type { Instruction } from '../geometry/express/operations.ts';
import { operands } from '../geometry/operands.ts';

/** A number stands for a tag. */
export type Entry = Instruction | number;

/** The entries of an object, with four operands for each. All vertices share one instruction, so they cost little. */
export class Recording {
  readonly entries: Entry[] = [];
  values = new Float64Array(8);

  /** Puts in an entry with the present operands, in place of none or of one. */
  insert(place: number, entry: Entry, replaces = false): void {
    const { entries } = this;
    if (4 * entries.length === this.values.length) {
      const larger = new Float64Array(2 * this.values.length);
      larger.set(this.values);
      this.values = larger;
    }
    if (replaces || place === entries.length) entries[place] = entry;
    else {
      this.values.copyWithin(4 * place + 4, 4 * place, 4 * entries.length);
      entries.splice(place, 0, entry);
    }
    for (let index = 0; index < 4; index++) this.values[4 * place + index] = operands[index];
  }

  remove(place: number, count: number): void {
    if (count <= 0) return;
    this.values.copyWithin(4 * place, 4 * (place + count), 4 * this.entries.length);
    this.entries.splice(place, count);
  }
}
