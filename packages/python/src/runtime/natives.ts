// JavaScript functions and objects, as Python's.
import { type PyClass, type PyObject, type PyString, Sk } from './skulpt.js';
import { call, fromPython, keyOf, toPython, tuple } from './values.ts';

/** Makes one of Python's exceptions, to be thrown. */
export const exception = (type: string | PyObject, ...args: unknown[]): PyObject =>
  call(typeof type === 'string' ? (Sk.builtins[keyOf(type)] as PyObject) : type, ...args);

/** A class of exception for a module. */
export const exceptionClass = (name: string, base = 'Exception'): PyObject =>
  call(Sk.builtin.type, name, tuple([Sk.builtins[base]]), new Sk.builtin.dict());

/** The errors of JavaScript that are mistakes of the program's. A stack overflow is left to the interpreter. */
function asPython(error: unknown, name: string, fallback?: PyObject): unknown {
  if (!(error instanceof Error) || error.message.includes('call stack')) return error;
  const message = /^\w+\(\)/.test(error.message) ? error.message : `${name}(): ${error.message}`;
  const type =
    error.name === 'RangeError'
      ? 'ValueError'
      : /^(Type|Value|Runtime)Error$/.test(error.name)
        ? error.name
        : undefined;
  return exception(type ?? fallback ?? 'RuntimeError', message);
}

/** Takes and gives Python's own values. */
export function rawFunction(name: string, run: (...args: PyObject[]) => unknown, errorClass?: PyObject): PyObject {
  const code = (...args: PyObject[]): PyObject => {
    try {
      return toPython(run(...args));
    } catch (error) {
      throw asPython(error, name, errorClass);
    }
  };
  return new Sk.builtin.func(Object.assign(code, { co_name: toPython(name) }));
}

const KINDS: Record<string, [wanted: string, accepts: (value: unknown) => boolean]> = {
  n: ['a number', (value) => typeof value === 'number'],
  s: ['a string', (value) => typeof value === 'string'],
  l: ['a list', Array.isArray],
  o: ['', () => true],
};

/** Functions of C took several arguments as one tuple, so a program could give them that way. */
export function spread(args: PyObject[], fewest: number): PyObject[] {
  return args.length === 1 && fewest > 1 && args[0] instanceof Sk.builtin.tuple ? args[0].v : args;
}

/**
 * `kinds` has a letter for each argument, with `|` before those that may be left out: n for a number, s for a string, l
 * for a list or tuple, and o for an object that is passed as it is.
 */
function checkedArguments(name: string, kinds: string, given: PyObject[]): unknown[] {
  const [fewest, letters] = [kinds.split('|')[0].length, kinds.replace('|', '')];
  const args = spread(given, fewest);
  if (args.length < fewest || args.length > letters.length)
    throw new TypeError(
      `${name}() takes ${fewest < letters.length ? `${fewest} to ` : ''}${letters.length} arguments, but got ${args.length}`,
    );
  return args.map((arg, at) => {
    const value = letters[at] === 'o' ? arg : fromPython(arg);
    const [wanted, accepts] = KINDS[letters[at]];
    if (!accepts(value)) throw new TypeError(`${name}() needs ${wanted} as argument ${at + 1}, but got ${arg.tp$name}`);
    return value;
  });
}

/** By `name kinds`, such as `seek n|n`. */
export type Functions = Readonly<Record<string, (...args: never[]) => unknown>>;

export function functions(table: Functions, errorClass?: PyObject): Record<string, PyObject> {
  const entries = Object.entries(table).map(([key, run]) => {
    const [name, kinds = ''] = key.split(' ');
    return [name, rawFunction(name, (...args) => run(...(checkedArguments(name, kinds, args) as never[])), errorClass)];
  });
  return Object.fromEntries(entries);
}

export interface Exposed {
  /** What the object stands for. */
  readonly target: object;
  readonly methods: Readonly<Record<string, PyObject>>;
  /** Attributes that are read, and may be set. */
  readonly fields?: object;
}

const classes = new Map<string, PyClass<PyObject & Exposed>>();

function makeClass(name: string): PyClass<PyObject & Exposed> {
  return Sk.abstr.buildNativeClass(name, {
    constructor: function Native(this: Exposed, exposed: Exposed) {
      Object.assign(this, exposed);
    },
    slots: {
      tp$getattr(this: Exposed, key: PyString) {
        if (Object.hasOwn(this.methods, key.v)) return this.methods[key.v];
        return this.fields && Object.hasOwn(this.fields, key.v)
          ? toPython(Reflect.get(this.fields, key.v))
          : Sk.generic.getAttr.call(this, key);
      },
      tp$setattr({ v: key }: PyString, value: PyObject) {
        const { fields } = this as unknown as Exposed;
        if (!fields || !Object.hasOwn(fields, key) || !Reflect.set(fields, key, fromPython(value)))
          throw exception('AttributeError', `${name} object has no attribute '${key}' that can be set`);
      },
    },
  });
}

export function expose(name: string, exposed: Exposed): PyObject {
  const type = classes.get(name) ?? makeClass(name);
  classes.set(name, type);
  return new type(exposed);
}

/** What an exposed object of this class stands for. */
export function targetOf<Target>(name: string, object: PyObject): Target {
  if (object.ob$type !== classes.get(name)) throw new TypeError(`a ${name} object is needed, not ${object.tp$name}`);
  return (object as unknown as Exposed).target as Target;
}
