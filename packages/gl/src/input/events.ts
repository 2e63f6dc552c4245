import { DEVICE } from '../constants/device.ts';
import { session } from '../core/session.ts';
import type { HostEvent, WindowSignal } from '../host/types.ts';
import { placeWindow, requestRedraw, restack } from '../window/manager.ts';
import type { Window } from '../window/window.ts';

/** Applies what the host reports to the devices, the queue and the windows. */
export function handleEvent(event: HostEvent): void {
  const { input } = session;
  if (event.type === 'pointer') {
    input.move(DEVICE.MOUSEX, event.x);
    input.move(DEVICE.MOUSEY, event.y);
  } else if (event.type === 'button') {
    input.press(event.device, event.down);
  } else if (event.type === 'character') {
    input.signal(DEVICE.KEYBD, event.code);
  } else if (event.type === 'menu') {
    session.menuChoice = event.key;
  } else {
    const window = session.windows.get(event.window);
    if (event.type === 'focus') input.signal(DEVICE.INPUTCHANGE, window?.id ?? 0);
    else if (!window) return;
    else if (event.type === 'reshape')
      placeWindow(window, { x: event.x, y: event.y, width: event.width, height: event.height });
    else handleSignal(event.type, window);
  }
}

function handleSignal(signal: WindowSignal, window: Window): void {
  const { input } = session;
  if (signal === 'raise') {
    restack(window, true);
    input.signal(DEVICE.DEPTHCHANGE, window.id);
  } else if (signal === 'stow') {
    input.signal(DEVICE.WINFREEZE, window.id);
    if (window.iconSize) input.signal(DEVICE.REDRAWICONIC, window.id);
  } else if (signal === 'unstow') {
    input.signal(DEVICE.WINTHAW, window.id);
    requestRedraw(window);
  } else if (signal === 'close' && input.isQueued(DEVICE.WINSHUT)) {
    input.enter(DEVICE.WINSHUT, window.id);
  } else if (input.isQueued(DEVICE.WINQUIT)) {
    input.enter(DEVICE.WINQUIT, window.id);
  } else {
    session.host.quit();
  }
}
