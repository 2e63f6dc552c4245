// The `viewport` command, and the command of each viewport.
import { CellError } from '../../error.ts';
import { VIEWPORT_OPTIONS, type ViewportOptions } from '../../view-options.ts';
import { Viewport } from '../../viewport.ts';
import { fail } from '../errors.ts';
import { type Command, ensemble } from '../interpreter.ts';
import { toDouble } from '../numbers.ts';
import type { Stage } from '../stage.ts';
import { configure, parseOptions } from '../values.ts';

/** Without a command of the script's, a click prints the name of the model. */
export function openViewport(stage: Stage, options: Partial<ViewportOptions>): Viewport {
  stage.hasMadeViewport = true;
  const command = (model: string): unknown => model && stage.host.write(1, new TextEncoder().encode(`${model}\n`));
  return new Viewport({ command, ...options });
}

export function viewportCommands(stage: Stage): Record<string, Command> {
  const viewports = new Map<string, Viewport>();
  const find = (path: string): Viewport => viewports.get(path) ?? fail(`bad window path name "${path}"`);
  const about = <Result>(path: string, action: () => Result): Result =>
    CellError.within({ subject: `viewport "${path}"` }, action);
  function destroy(path: string): void {
    find(path).destroy();
    viewports.delete(path);
    stage.tcl.commands.delete(path);
  }

  function commandOf(path: string): Command {
    const configuring = (words: readonly string[]): string =>
      about(path, () =>
        configure(
          VIEWPORT_OPTIONS,
          words,
          stage,
          (option) => find(path).cget(option),
          (options) => find(path).configure(options),
        ),
      );
    return ensemble(path, {
      'cget option': configuring,
      'configure ?option value ...?': configuring,
      fit: () => find(path).fit(),
      draw: () => find(path).draw(),
      'pick x y': ([x, y]) => find(path).pick(toDouble(x), toDouble(y)),
      destroy: () => destroy(path),
    });
  }

  return {
    viewport: ensemble('viewport', {
      'create path ?option value ...?'([path, ...words]) {
        stage.checkUnused(path);
        viewports.set(
          path,
          about(path, () => openViewport(stage, { title: path, ...parseOptions(VIEWPORT_OPTIONS, words, stage) })),
        );
        stage.addCommand(path, commandOf(path));
        return path;
      },
    }),
    // Tk shows a widget once it is packed. Here each has a window of its own from the start.
    pack(words) {
      for (const path of words.filter((word) => word.startsWith('.'))) find(path).configure({});
      return '';
    },
    destroy(paths) {
      for (const path of paths.includes('.') ? [...viewports.keys()] : paths) destroy(path);
      return '';
    },
  };
}
