// Ways of old Python that Skulpt's own classes must be taught.
import { rawFunction } from './natives.ts';
import { type Namespace, type PyException, type PyModule, type PyObject, type PySequence, Sk } from './skulpt.js';
import { attribute, call, fromPython, keyOf, namesIn, strOf, text, tuple } from './values.ts';

type Method = (this: PyObject, ...args: unknown[]) => unknown;

export function installHabits(): void {
  const { builtin } = Sk;

  // list.append(a, b, c) appended a tuple.
  builtin.list.prototype.append = rawFunction('append', (list, ...items) => {
    if (items.length === 0) throw new TypeError('append() takes an argument');
    (list as PySequence).v.push(items.length > 1 ? tuple(items) : items[0]);
  });

  // A tuple could be given in place of several arguments.
  const resolve = builtin.func.prototype.$resolveArgs as Method;
  builtin.func.prototype.$resolveArgs = function (this: PyObject, args: PyObject[], keywords: unknown) {
    try {
      return resolve.call(this, args, keywords);
    } catch (error) {
      const last = args.at(-1);
      if (!(last instanceof builtin.tuple) || args.length > 2 || last.v.length < 2) throw error;
      try {
        return resolve.call(this, [...args.slice(0, -1), ...last.v], keywords);
      } catch {
        throw error;
      }
    }
  };

  // The value of a standard exception was a string or a tuple, and programs use it as one.
  const argsMethod = (name: string) =>
    function (this: PyException, ...args: unknown[]) {
      return (Reflect.get(this.args, name) as Method).apply(this.args, args);
    };
  Object.assign(builtin.BaseException.prototype, {
    mp$subscript: argsMethod('mp$subscript'),
    tp$iter: argsMethod('tp$iter'),
    nb$add(this: PyObject, other: PyObject) {
      return text(strOf(this) + strOf(other));
    },
    nb$reflected_add(this: PyObject, other: PyObject) {
      return text(strOf(other) + strOf(this));
    },
  });

  // Skulpt's own loses the names that JavaScript reserves, and does not work in a function.
  Sk.importStar = (module: PyModule, _locals: Namespace, globals: Namespace) => {
    const listed = module.$d.__all__ && (fromPython(call(builtin.list, module.$d.__all__)) as string[]);
    for (const name of listed ?? namesIn(module.$d).filter((each) => !each.startsWith('_')))
      globals[keyOf(name)] = attribute(module, name);
  };
}
