// Turns implementations into public calls. The table decides what is checked and what an open object records.
import { CALLS, type CallDescription } from '../table/index.ts';
import { argumentChecker, describeValue, type Flag, isList, type Numbers, snapshot } from './arguments.ts';
import type { Context } from './context.ts';
import { fail, forgive, reporting, warn } from './errors.ts';
import { session } from './session.ts';

const NEEDS_WINDOW = 'needs a window; call winopen() first.';

function describe(name: string): CallDescription {
  const description = CALLS.get(name);
  if (!description) throw new Error(`${name} is missing from the call table`);
  return description;
}

function currentContext(): Context {
  return session.context ?? fail(NEEDS_WINDOW);
}

function checkOutsidePrimitive(context: Context | null): void {
  const open = context?.assembler.bracket;
  if (open) forgive(`cannot come between bgn${open}() and end${open}(); call end${open}() first.`);
}

/** Defines a call that acts on the current window. */
export function call<Args extends unknown[], Result>(
  name: string,
  run: (context: Context, ...args: Args) => Result,
): (...args: Args) => Result {
  const description = describe(name);
  const check = argumentChecker(description);
  const recordable = description.flags.has('record');
  const allowedInside = description.flags.has('inside');
  const execute = (context: Context, args: Args): Result => {
    if (!allowedInside) checkOutsidePrimitive(context);
    return run(context, ...args);
  };
  return (...args) => {
    reporting.call = name;
    const context = currentContext();
    check(args);
    if (!recordable || session.objects.open === null) return execute(context, args);
    const kept = args.map(snapshot) as Args;
    session.objects.record(name, (later) => execute(later, kept));
    return undefined as Result;
  };
}

/** Defines a call that changes how pixels are written, and so may end a batch. */
export function rasterCall<Args extends unknown[]>(
  name: string,
  run: (context: Context, ...args: Args) => void,
): (...args: Args) => void {
  return call(name, (context, ...args: Args) => {
    run(context, ...args);
    context.rasterIsStale = true;
  });
}

/** Defines a call that turns a mode on or off. */
export function switchCall(name: string, set: (context: Context, on: boolean) => unknown): (on: Flag) => void {
  return rasterCall(name, (context, on: Flag) => void set(context, Boolean(on)));
}

/** Defines a call that acts on the whole program rather than on one window. */
export function globalCall<Args extends unknown[], Result>(
  name: string,
  run: (...args: Args) => Result,
): (...args: Args) => Result {
  const description = describe(name);
  const check = argumentChecker(description);
  const early = description.flags.has('early');
  const allowedInside = description.flags.has('inside');
  return (...args) => {
    reporting.call = name;
    if (!early && !session.started) forgive(NEEDS_WINDOW);
    if (!allowedInside) checkOutsidePrimitive(session.context);
    check(args);
    return run(...args);
  };
}

/** Defines a call for a facility that this machine lacks: it says so once, and gives the answer of such a machine. */
export function absentCall<Result = void>(
  name: string,
  facility: string,
  result?: Result,
): (...args: unknown[]) => Result {
  describe(name);
  return () => {
    reporting.call = name;
    warn(`has no effect: this machine has no ${facility}.`);
    return result as Result;
  };
}

/** Defines a call without arguments that runs for every primitive, and so skips the general checker. */
export function bracketCall(name: string, run: (context: Context) => void): () => void {
  const allowedInside = describe(name).flags.has('inside');
  const execute = (context: Context): void => {
    if (!allowedInside) checkOutsidePrimitive(context);
    run(context);
  };
  return () => {
    reporting.call = name;
    const context = currentContext();
    if (session.objects.open === null) execute(context);
    else session.objects.record(name, execute);
  };
}

/** A call that takes its coordinates one by one, or together in an array. */
export interface VectorCall {
  (vector: Numbers): void;
  (x: number, y: number, z?: number, w?: number): void;
}

/**
 * Defines a call that takes one short vector; z defaults to 0 and w to `defaultW`. These run for every vertex, so
 * they skip the general checker and allocate nothing.
 */
export function vectorCall(
  name: string,
  run: (context: Context, x: number, y: number, z: number, w: number) => void,
  defaultW = 1,
): VectorCall {
  const { base, dimensions } = describe(name).parameters[0];
  const size = dimensions[0];
  const whole = base === 'long' || base === 'short';
  // Apart from the call itself, so that the call's variables are never captured by a closure.
  const record = (x: number, y: number, z: number, w: number): void =>
    session.objects.record(name, (later) => run(later, x, y, z, w));

  return (first: Numbers | number, second?: number, third?: number, fourth?: number) => {
    reporting.call = name;
    const context = currentContext();
    const together = typeof first === 'object' && first !== null;
    let x = (together ? first[0] : first) as number;
    let y = (together ? first[1] : second) as number;
    let z = (size < 3 ? 0 : together ? first[2] : third) as number;
    let w = (size < 4 ? defaultW : together ? first[3] : fourth) as number;
    if (!Number.isFinite(x + y + z + w)) refuseVector(size, together ? first : [first, second, third, fourth]);
    if (whole) {
      x = Math.trunc(x);
      y = Math.trunc(y);
      z = Math.trunc(z);
      w = Math.trunc(w);
    }
    if (session.objects.open === null) run(context, x, y, z, w);
    else record(x, y, z, w);
  };
}

function refuseVector(size: number, given: unknown): never {
  const items = isList(given) ? Array.from({ length: size }, (_, index) => given[index]) : [given];
  return fail(`needs ${size} finite numbers, but got ${items.map(describeValue).join(', ')}.`);
}
