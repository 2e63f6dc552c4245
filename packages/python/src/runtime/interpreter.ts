// Sets Skulpt up as the Python of an IRIS. Its state is global, so this is done once in a worker.
import type { System } from '@retro-sgi/desktop/worker';
import { nativeModules } from '../modules/index.ts';
import type { PythonProgram } from '../syntax/imports.ts';
import { compile } from './code.ts';
import { installExceptions } from './exceptions.ts';
import { Files } from './files.ts';
import { installHabits } from './habits.ts';
import { Importer } from './importer.ts';
import { exception, functions } from './natives.ts';
import { scopedBuiltins } from './scopes.ts';
import { LIBRARY, type Namespace, type PyObject, SKULPT_LIBRARY, Sk } from './skulpt.js';
import { attribute, call, encode, keyOf, namesIn, toNamespace } from './values.ts';

/** These reach into JavaScript, or only say that they are not implemented. */
const UNWANTED = ['jseval', 'jsmillis', 'help', 'memoryview', 'buffer'];

export function startInterpreter(system: System, program: PythonProgram): { importer: Importer; files: Files } {
  const sys: Namespace = {};
  const read = (path: string): string => {
    if (!Object.hasOwn(SKULPT_LIBRARY, path)) throw new Error(path);
    return SKULPT_LIBRARY[path];
  };
  Sk.configure({
    __future__: Sk.python2,
    read,
    output: (data: string) => call(attribute(sys.stdout as PyObject, 'write'), data),
  });
  Sk.execLimit = null;
  installHabits();

  const files = new Files(system, sys);
  const importer = new Importer(
    nativeModules(system, () => files.flush()),
    program,
    system.files,
    sys,
  );
  const exit = (...args: PyObject[]): never => {
    throw exception('SystemExit', ...args);
  };
  const settings = {
    argv: [program.folder + program.main, ...system.argv.slice(1)].map(encode),
    path: [''],
    modules: importer.modules,
    platform: 'irix5',
    version: '1.4',
    maxint: 2 ** 31 - 1,
    ...functions({ 'exit |o': exit }),
  };
  importer.add('sys', Object.assign(sys, toNamespace(settings)));

  for (const name of UNWANTED) delete Sk.builtins[name];
  const importing = functions({
    'reload o': (module: PyObject) => importer.reload(module),
    '__import__ s|ool': (name: string, _globals: unknown, _locals: unknown, names: string[] = []) =>
      importer.importStatement(name, {}, names),
  });
  Object.assign(
    Sk.builtins,
    toNamespace({
      _sgi_repr: Sk.builtins.repr,
      ...installExceptions(sys),
      ...scopedBuiltins(),
      ...files.builtins(),
      ...importing,
    }),
  );
  const prelude: Namespace = toNamespace({ __name__: '__builtin__' });
  compile(LIBRARY.prelude, '<prelude>')(prelude);
  for (const name of namesIn(prelude).filter((each) => !/^(__|sys$)/.test(each)))
    Sk.builtins[keyOf(name)] = prelude[keyOf(name)];
  importer.add('__builtin__', Sk.builtins);
  delete Sk.builtins.__name__;
  return { importer, files };
}
