import type { Cell } from '../cell.ts';
import { CellError } from '../error.ts';
import type { Texture } from '../texture.ts';
import { fail } from './errors.ts';
import type { TclHost } from './host.ts';
import type { Command, Interpreter } from './interpreter.ts';
import { quote } from './lists.ts';
import type { Names } from './values.ts';

const TCL_STYLE = { dash: '-', firstIndex: 1 };

/** The cells and textures of a script, by the names that it knows them by. */
export class Stage implements Names {
  readonly tcl: Interpreter;
  readonly host: TclHost;
  readonly cells = new Map<string, Cell>();
  readonly textures = new Map<string, Texture>();
  hasMadeViewport = false;
  private readonly names = new WeakMap<object, string>();

  constructor(tcl: Interpreter, host: TclHost) {
    this.tcl = tcl;
    this.host = host;
  }

  checkUnused(name: string): void {
    if (this.tcl.commands.has(name)) fail(`command "${name}" already exists`);
  }

  addCommand(name: string, command: Command): void {
    this.checkUnused(name);
    this.tcl.commands.set(name, (args, words) => {
      try {
        return command(args, words);
      } catch (error) {
        if (error instanceof CellError) fail(error.describe(TCL_STYLE));
        throw error;
      }
    });
  }

  /** A callback is a script, to which its argument is added as a word. */
  private callback(script: string): (word: string) => void {
    const { tcl } = this;
    const word = { pieces: [], place: tcl.place, expands: false };
    return (argument) =>
      tcl.runBody(tcl.parse(`${script.trimEnd()} ${quote(argument, false)}`, word), tcl.scope.global);
  }

  find(what: 'cell' | 'texture' | 'callback', name: string): object | null {
    if (name === '' && what !== 'texture') return null;
    const found = what === 'callback' ? this.callback(name) : (what === 'cell' ? this.cells : this.textures).get(name);
    if (!found) throw new CellError(`there is no ${what} "${name}"`);
    this.names.set(found, name);
    return found;
  }

  nameOf(value: unknown): string {
    return this.names.get(value as object) ?? '';
  }
}
