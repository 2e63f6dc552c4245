// Old Python raised strings, and classes of any kind, each with a value. Skulpt raises only its own exceptions.
import { exception, rawFunction } from './natives.ts';
import { type Namespace, type PyClass, type PyException, type PyObject, Sk } from './skulpt.js';
import { call, isSequence, NONE, strOf, toNamespace, tuple } from './values.ts';

interface Raised {
  readonly type: PyObject;
  readonly value: PyObject;
}

const { builtin } = Sk;
/** Those that an exception of Skulpt's only carries. */
const carried = new WeakMap<PyException, Raised>();
/** The tuples that stand in an except clause. */
const handlers = new WeakSet<PyObject>();

function unwrap(error: PyException): Raised {
  const isOverflow = error instanceof builtin.ExternalError || error.tp$name === 'RecursionError';
  const value = isOverflow
    ? exception('RuntimeError', error.nativeError ? String(error.nativeError) : 'Maximum recursion depth exceeded')
    : error;
  return carried.get(error) ?? { type: value.ob$type, value };
}

function raised(given: PyObject, value: PyObject = NONE): PyObject {
  let type = given;
  while (isSequence(type) && type.v.length > 0) [type] = type.v;
  const isClass = type instanceof builtin.type;
  const isInstance = isClass && Sk.misceval.isTrue(builtin.isinstance(value, type));
  const args = value === NONE ? [] : value instanceof builtin.tuple ? value.v : [value];
  const instance = isInstance ? value : isClass ? call(type, ...args) : type;
  if (instance instanceof builtin.BaseException) return instance;
  const isString = (type as unknown) instanceof builtin.str;
  if (!isString && !('hp$type' in (instance as object)))
    return exception('TypeError', 'exceptions must be strings, classes, or instances');
  const carrier = exception('Exception') as PyException;
  carried.set(carrier, isString ? { type, value } : { type: (instance as PyObject).ob$type, value: instance });
  return carrier;
}

function matches(error: Raised, wanted: PyObject): boolean {
  if (isSequence(wanted)) return wanted.v.some((each) => matches(error, each));
  const [isString, wantsString] = [error.type, wanted].map((each) => each instanceof builtin.str);
  if (isString || wantsString) return isString && wantsString && error.type.v === (wanted as PyObject).v;
  return (wanted as unknown) instanceof builtin.type && Sk.misceval.isTrue(builtin.isinstance(error.value, wanted));
}

/** The last line of a traceback. */
export function describe(error: PyException): string {
  const { type, value } = unwrap(error);
  const name = type instanceof builtin.str ? type.v : (type as PyClass).prototype.tp$name;
  const detail = value === NONE ? '' : strOf(value);
  return detail === '' ? name : `${name}: ${detail}`;
}

/** Returns the helpers that translated code calls. */
export function installExceptions(sys: Namespace): Record<string, PyObject> {
  const { isinstance } = builtin;
  let current: Raised = { type: NONE, value: NONE };
  // This is how compiled code tests an except clause.
  builtin.isinstance = (object, wanted) => {
    if (!handlers.has(wanted)) return isinstance(object, wanted);
    const error = unwrap(object as PyException);
    if (isSequence(wanted) && wanted.v.length > 0 && !matches(error, wanted)) return builtin.bool.false$;
    current = error;
    Object.assign(sys, toNamespace({ exc_type: error.type, exc_value: error.value, exc_traceback: NONE }));
    return builtin.bool.true$;
  };
  sys.exc_info = rawFunction('exc_info', () => tuple([current.type, current.value, NONE]));
  return {
    _sgi_raised: rawFunction('raise', raised),
    _sgi_caught: rawFunction('except', () => current.value),
    _sgi_handler: rawFunction('except', (...wanted) => {
      const handler = tuple(wanted);
      handlers.add(handler);
      return handler;
    }),
  };
}
