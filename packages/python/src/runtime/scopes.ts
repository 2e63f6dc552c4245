// exec, eval and the other built-in functions that look at the variables of their caller.
import { compile } from './code.ts';
import { expose, functions, rawFunction, targetOf } from './natives.ts';
import { type Namespace, type PyFunction, type PyObject, type PySequence, Sk } from './skulpt.js';
import { attribute, call, fromPython, isSequence, keyOf, NONE, namesIn, strOf } from './values.ts';

const RESULT = '_sgi_result';

interface Caller {
  readonly globals: Namespace;
  /** Missing outside a function. */
  readonly locals?: Namespace;
}

/** The prelude's Namespace class makes a dictionary of this. */
function viewOf(namespace: Namespace): PyObject {
  const methods = functions({
    keys: () => namesIn(namespace).filter((name) => !name.startsWith('_sgi_')),
    'get s': (name: string) =>
      Object.hasOwn(namespace, keyOf(name)) && namespace[keyOf(name)] ? [namespace[keyOf(name)]] : [],
    'put s|o': (name: string, value?: PyObject) => void Object.assign(namespace, { [keyOf(name)]: value }),
  });
  return call(Sk.builtins._sgi_Namespace as PyObject, expose('variables', { target: namespace, methods }));
}

/** Functions that were made in a plain dictionary keep its copy as their globals, so there is one copy for each. */
const copies = new WeakMap<PyObject, Namespace>();

function withNamespace<Result>(dictionary: PyObject, use: (namespace: Namespace) => Result): Result {
  if (dictionary.ob$type === Sk.builtins._sgi_Namespace)
    return use(targetOf('variables', attribute(dictionary, 'variables')));
  const copy = copies.get(dictionary) ?? {};
  copies.set(dictionary, copy);
  call(attribute(viewOf(copy), 'update'), dictionary);
  try {
    return use(copy);
  } finally {
    call(attribute(dictionary, 'update'), call(attribute(viewOf(copy), 'copy')));
  }
}

/** Skulpt's code has one namespace, so locals lie over the globals while it runs. What it assigns goes to `into`. */
function runWith(
  source: string,
  file: string,
  globals: Namespace,
  locals: Namespace | undefined,
  into: Namespace,
): PyObject | undefined {
  const code = compile(source, file);
  const before = { ...globals, ...locals };
  const namespace = locals && locals !== globals ? { ...before } : globals;
  code(namespace);
  const result = namespace[RESULT];
  delete namespace[RESULT];
  for (const [key, value] of namespace === globals ? [] : Object.entries(namespace))
    if (value !== before[key]) into[key] = value;
  return result;
}

function run(
  source: string,
  file: string,
  caller: Caller,
  [globals = NONE, locals = globals]: PyObject[],
): PyObject | undefined {
  // A name that a function never assigns itself is a global to it, so that is where it will look.
  if (globals === NONE) return runWith(source, file, caller.globals, caller.locals, caller.globals);
  return withNamespace(globals, (outer) =>
    locals === globals
      ? runWith(source, file, outer, undefined, outer)
      : withNamespace(locals, (inner) => runWith(source, file, outer, inner, inner)),
  );
}

function sourceOf(value: PyObject | undefined): string {
  const source = value && fromPython(value);
  if (typeof source !== 'string') throw new TypeError('the code must be a string');
  return source;
}

export function scopedBuiltins(): Record<string, PyObject> {
  const { dir, vars } = { dir: Sk.builtins.dir as PyObject, vars: (object: PyObject) => attribute(object, '__dict__') };
  const evaluate = (caller: Caller, source: string, spaces: PyObject[]): unknown =>
    run(`${RESULT} = (${source.trim() || ','}\n)`, '<string>', caller, spaces);
  const own = ({ globals, locals }: Caller): PyObject => viewOf(locals ?? globals);
  const table: Record<string, (caller: Caller, ...args: PyObject[]) => unknown> = {
    _sgi_exec(caller, ...args) {
      const [code, ...spaces] = args.length === 1 && isSequence(args[0]) ? args[0].v : args;
      run(code.tp$name === 'file' ? strOf(call(attribute(code, 'read'))) : sourceOf(code), '<string>', caller, spaces);
    },
    eval: (caller, code, ...spaces) => evaluate(caller, sourceOf(code), spaces),
    input: (caller, ...prompt) => evaluate(caller, strOf(call(Sk.builtins.raw_input as PyObject, ...prompt)), []),
    execfile: (caller, path, ...spaces) =>
      void run(strOf(call(attribute(call(Sk.builtins.open as PyObject, path), 'read'))), strOf(path), caller, spaces),
    globals: ({ globals }) => viewOf(globals),
    locals: own,
    vars: (caller, object) => (object ? vars(object) : own(caller)),
    dir(caller, object) {
      const namespace =
        object instanceof Sk.builtin.module ? object.$d : object ? undefined : (caller.locals ?? caller.globals);
      return namespace ? namesIn(namespace).sort() : call(dir, object);
    },
  };
  const bound = (name: string, caller: Caller): PyObject =>
    rawFunction(name.replace('_sgi_', ''), (...args) => table[name](caller, ...args));
  const builtins = new Map(Object.keys(table).map((name) => [bound(name, { globals: {} }), name]));

  function localsOf(readers: PySequence, globals: Namespace): Namespace {
    const locals: Namespace = {};
    for (const [name, read] of readers.v.map((pair) => (pair as PySequence).v)) {
      const key = keyOf(strOf(name));
      try {
        const value = call(read);
        if (value !== undefined && value !== (globals[key] ?? Sk.builtins[key])) locals[key] = value;
      } catch (error) {
        if (!(error instanceof Sk.builtin.BaseException)) throw error;
      }
    }
    return locals;
  }

  const getAttribute = Sk.builtin.module.prototype.tp$getattr as (...args: unknown[]) => unknown;
  Sk.builtin.module.prototype.tp$getattr = function (this: { $d: Namespace }, name: PyObject, ...rest: unknown[]) {
    return name.v === '__dict__' ? viewOf(this.$d) : getAttribute.call(this, name, ...rest);
  };
  return {
    ...Object.fromEntries([...builtins].map(([value, name]) => [name, value])),
    _sgi_scoped: rawFunction('scope', (callee, inCaller, readers) => {
      const name = builtins.get(callee);
      const globals = (inCaller as PyFunction).func_globals;
      return name
        ? bound(name, { globals, locals: readers === NONE ? undefined : localsOf(readers as PySequence, globals) })
        : callee;
    }),
  };
}
