// Runs Tcl scripts with TkSM's commands.
import { GLError } from '@retro-sgi/gl';
import { cellsCommand } from './commands/cell.ts';
import { controlCommands } from './commands/control.ts';
import { defineEvents } from './commands/events.ts';
import { fileCommands } from './commands/files.ts';
import { listCommands } from './commands/lists.ts';
import { STRING_COMMANDS } from './commands/strings.ts';
import { textureCommands } from './commands/texture.ts';
import { variableCommands } from './commands/variables.ts';
import { viewportCommands } from './commands/viewport.ts';
import { TclError } from './errors.ts';
import { asLines, type TclHost } from './host.ts';
import { Interpreter } from './interpreter.ts';
import { formatList } from './lists.ts';
import { Parser } from './parser.ts';
import { Stage } from './stage.ts';

export type { TclHost } from './host.ts';

const CALLERS_SHOWN = 5;

/**
 * Runs a script, and then its viewports and timers until none is left. An error is printed with its file and line, and
 * ends the run with status 1.
 *
 * @example serveInBrowser((system) => runTcl(system, 'scene.tcl', text));
 */
export function runTcl(host: TclHost, file: string, source: string): void {
  const tcl = new Interpreter(host.random());
  for (const commands of [
    controlCommands(tcl),
    variableCommands(tcl),
    listCommands(tcl),
    STRING_COMMANDS,
    fileCommands(tcl, host),
  ])
    tcl.define(commands);
  const stage = new Stage(tcl, host);
  const scene = { cell: cellsCommand(stage), ...textureCommands(stage), ...viewportCommands(stage) };
  for (const [name, command] of Object.entries(scene)) stage.addCommand(name, command);
  const keepGoing = defineEvents(stage);
  const [, ...args] = host.argv;
  for (const [name, value] of Object.entries({ argv0: file, argv: formatList(args), argc: args.length }))
    tcl.scope.set(name, String(value));
  try {
    tcl.runBody(new Parser(asLines(source), { file, line: 1 }).script(), tcl.scope);
    keepGoing();
  } catch (error) {
    if (!(error instanceof TclError || error instanceof GLError)) throw error;
    const places = error instanceof TclError ? error.places : [];
    const [where, ...callers] = (places.length > 0 ? places : [tcl.place]).map(
      (place) => `${place.file}:${place.line}`,
    );
    const lines = [
      `${where}: ${error.message}`,
      ...[...new Set(callers)].slice(0, CALLERS_SHOWN).map((place) => `    called from ${place}`),
    ];
    host.write(2, new TextEncoder().encode(`${lines.join('\n')}\n`));
    host.exit(1);
  }
}
