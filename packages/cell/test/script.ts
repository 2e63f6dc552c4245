import { createOffscreenHost, setHost } from '@retro-sgi/gl/host';
import { memoryFiles } from '@retro-sgi/image';
import { runTcl } from '../src/tcl/index.ts';
import { openViewports } from '../src/viewport.ts';

/** Runs a script until it exits or first waits for input. `pixel` reads the last window as it was then, as [r, g, b]. */
export function tcl(source, { files = {}, events = [] } = {}) {
  const result = { status: 0, stdout: '', stderr: '', pictures: [] };
  const ended = new Error('ended');
  const windows = new Map();
  const exit = (status) => {
    result.status = status;
    result.pictures = [...windows.values()].map((window) => window.picture());
    throw ended;
  };
  const screen = createOffscreenHost();
  const arrived = [];
  openViewports.clear();
  setHost({
    ...screen,
    windowChanged: (window) => windows.set(window.id, window),
    windowClosing: (window) => windows.delete(window.id),
    nextEvent: () => arrived.shift(),
    wait(milliseconds, reason) {
      if (reason !== 'input') return screen.wait(milliseconds, reason);
      if (events.length === 0) exit(0);
      arrived.push(...events.shift()([...windows.values()].map((window) => window.describe())));
    },
  });
  const write = (stream, bytes) => {
    result[stream === 1 ? 'stdout' : 'stderr'] += new TextDecoder().decode(bytes);
  };
  const host = {
    argv: ['a'],
    files: memoryFiles(files),
    write,
    exit,
    read: () => new Uint8Array(0),
    random: () => 0.5,
  };
  try {
    runTcl({ ...host, time: screen.now, sleep: (milliseconds) => screen.wait(milliseconds, 'time') }, 'a.tcl', source);
  } catch (error) {
    if (error !== ended) throw error;
  }
  const pixel = (x, y, { pixels, width, height } = result.pictures.at(-1)) =>
    [0, 8, 16].map((shift) => (pixels[(height - 1 - y) * width + x] >> shift) & 255);
  return { ...result, pixel };
}
