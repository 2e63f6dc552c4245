// A wait is a generator of naps, in milliseconds, so that one loop serves a blocking call and its Async twin.
import { currentHost } from './host.ts';

export type Wait<Result = void> = Generator<number, Result, void>;

/** Makes the error of the API in use. */
export type Failure = (problem: string, code: string) => Error;

/** `deadlock` says why nothing but the program itself could end the wait, if that is so. */
export function block<Result>(wait: Wait<Result>, fail: Failure, deadlock?: () => string | false): Result {
  for (;;) {
    const step = wait.next();
    if (step.done) return step.value;
    const { sleep } = currentHost();
    if (!sleep) throw fail('would block the page; await its Async twin instead.', 'AL_BAD_DEVICE_ACCESS');
    const cause = deadlock?.();
    if (cause) throw fail(`would wait for ever: ${cause}.`, 'AL_BAD_DEVICE_ACCESS');
    sleep(step.value);
  }
}

export async function blockAsync<Result>(wait: Wait<Result>): Promise<Result> {
  for (;;) {
    const step = wait.next();
    if (step.done) return step.value;
    await new Promise((resolve) => setTimeout(resolve, step.value));
  }
}

/** Async calls take their turns, so that writes which were not awaited do not mingle. */
export class Turns {
  private last: Promise<unknown> = Promise.resolve();

  take<Result>(wait: Wait<Result>): Promise<Result> {
    const result = this.last.then(() => blockAsync(wait));
    this.last = result.catch(() => undefined);
    return result;
  }
}
