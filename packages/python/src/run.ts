import type { System } from '@retro-sgi/desktop/worker';
import { setForgiving } from '@retro-sgi/gl/host';
import { traceback } from './runtime/code.ts';
import { startInterpreter } from './runtime/interpreter.ts';
import { Sk } from './runtime/skulpt.js';
import { call, encode, fromPython, NONE, strOf, toBytes } from './runtime/values.ts';
import type { PythonProgram } from './syntax/imports.ts';

/**
 * Runs a program to its end. An exception that it does not catch is printed as a traceback, and gives status 1.
 *
 * @example serveInBrowser((system) => runPython(system, { folder: '', main: 'a.py', sources: { 'a.py': 'print 1' } }));
 */
export function runPython(system: System, program: PythonProgram): never {
  const { importer, files } = startInterpreter(system, program);
  setForgiving(true);
  /** Returns the status, having printed any message. */
  function attempt(action: () => unknown): number {
    try {
      action();
      return 0;
    } catch (error) {
      if (!(error instanceof Sk.builtin.BaseException)) throw error;
      const [reason = NONE] = error.args.v;
      const status = error.tp$name === 'SystemExit' ? (fromPython(reason) ?? 0) : undefined;
      if (typeof status === 'number') return status;
      files.finish();
      system.write(2, toBytes(status === undefined ? traceback(error) : `${strOf(reason)}\n`));
      return 1;
    }
  }
  const main = { file: encode(program.folder + program.main), source: program.sources[program.main] };
  const status = attempt(() => importer.run(importer.add('__main__', {}), main));
  const { exitfunc } = importer.load('sys')?.$d ?? {};
  return system.exit((exitfunc && attempt(() => call(exitfunc))) || attempt(() => files.finish()) || status);
}
