// Everything that happens while a program waits or polls: input arrives, timers tick, and windows reach the screen.
import { drain } from '../geometry/express/queue.ts';
import type { WaitReason } from '../host/types.ts';
import { handleEvent } from '../input/events.ts';
import { recoverWindows } from '../window/manager.ts';
import { reporting } from './errors.ts';
import { RETRACE_MILLISECONDS } from './machine.ts';
import { session } from './session.ts';

/** How often a program that draws without pause is shown. */
const BUSY_REFRESH_MILLISECONDS = 100;

export interface Wait {
  readonly reason: WaitReason;
  /** On the host's clock. */
  readonly deadline?: number;
  readonly until?: () => boolean;
}

/** The margin keeps a clock that was set to the time of a retrace from reading as just before it. */
export function retraceCount(): number {
  return Math.floor(session.host.now() / RETRACE_MILLISECONDS + 1e-6);
}

export function toNextRetrace(): number {
  return (retraceCount() + 1) * RETRACE_MILLISECONDS - session.host.now();
}

export function takeInput(): void {
  drain();
  const { host, input, maps, windows } = session;
  for (let event = host.nextEvent(); event; event = host.nextEvent()) handleEvent(event);
  const retrace = retraceCount();
  input.tick(retrace);
  maps.tick(retrace);
  for (const window of windows.values()) window.mapCycle.tick(retrace);
}

/** Shows the windows that changed, unless they were shown within the last `interval` milliseconds. */
export function showChanges(interval = 0): void {
  const { host } = session;
  drain();
  if (host.now() - session.lastRefresh < interval) return;
  if (host.backend.recover()) recoverWindows();
  if (interval === 0 || session.batch.drawsInFront) session.batch.flush();
  for (const window of session.windows.values()) {
    if (!window.takeDamage()) continue;
    host.present?.(window);
    session.lastRefresh = host.now();
  }
}

/** Takes in the host's events and shows what was drawn. For hosts whose programs may never wait or poll. */
export function refresh(): void {
  takeInput();
  showChanges();
}

export function reportBusy(): void {
  session.host.busy?.();
  showChanges(BUSY_REFRESH_MILLISECONDS);
}

/** Comes before any look at a device, or at the queue (device 0). */
export function poll(device: number): void {
  showChanges(RETRACE_MILLISECONDS);
  session.host.polling?.(device, !session.batch.takeActivity());
  takeInput();
}

/** Yields the host waits that make up a wait, so that one loop serves the blocking and the Async calls. */
function* naps({ reason, deadline = Number.POSITIVE_INFINITY, until }: Wait): Generator<[number, WaitReason]> {
  const { call } = reporting;
  for (takeInput(); !until?.(); takeInput()) {
    const { host, input, maps, windows } = session;
    showChanges();
    const left = deadline - host.now();
    if (left < 1e-6 || until?.()) break;
    const animated =
      input.hasTimers || maps.isBlinking || [...windows.values()].some(({ mapCycle }) => mapCycle.isRunning);
    const toRetrace = animated ? toNextRetrace() : left;
    yield [Math.min(left, toRetrace), reason === 'input' && input.hasTimers ? 'time' : reason];
    reporting.call = call;
  }
}

export function block(wait: Wait): void {
  for (const [milliseconds, reason] of naps(wait)) session.host.wait(milliseconds, reason);
}

export async function blockAsync(wait: Wait): Promise<void> {
  for (const [milliseconds, reason] of naps(wait)) {
    const { host } = session;
    await (host.waitAsync ? host.waitAsync(milliseconds, reason) : host.wait(milliseconds, reason));
  }
}

export function waitFor(milliseconds: number): Wait {
  if (milliseconds === Number.POSITIVE_INFINITY) return { reason: 'input' };
  return { reason: 'time', deadline: session.host.now() + milliseconds };
}

/** Sleeps, while windows stay up to date and input is queued. */
export function pause(milliseconds: number): void {
  block(waitFor(milliseconds));
}

/** Waits until the queue has an event, for at most this long, and says whether it has. */
export function waitForEvent(milliseconds: number): boolean {
  const until = (): boolean => session.input.queue.length > 0;
  if (!until()) poll(0);
  block({ ...waitFor(milliseconds), until });
  return until();
}
