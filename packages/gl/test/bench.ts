// A test bench for the calls: a host whose input and clock the test drives, and ways to look at a window.
import { setHost, softBackend } from '../src/host/index.ts';
import * as api from '../src/index.ts';
import { createWebGLBackend } from '../src/raster/webgl/index.ts';

export const { GL, DEVICE, GET, GLError } = api;

/** The names of the calls that have run to their end. */
export const exercised = new Set();

export const gl = Object.fromEntries(
  Object.entries(api).map(([name, value]) => [
    name,
    (...args) => {
      const result = value(...args);
      exercised.add(name);
      return result;
    },
  ]),
);

/** WebGL in the browser, software in Node.js. */
export let backend = typeof document === 'undefined' ? softBackend : createWebGLBackend();

/** Draws a scene on a back end, and returns the window's picture. */
export function pictureOn(chosen, scene) {
  const usual = backend;
  backend = chosen;
  try {
    scene();
    return bench.windows.get(1).picture();
  } finally {
    backend = usual;
  }
}

export const bench = {
  time: 0,
  events: [],
  warnings: [],
  windows: new Map(),
  shown: [],
  bells: [],
  menus: [],
  quits: 0,
};

export function start(overrides = {}) {
  setHost({
    backend,
    defaultSize: [640, 480],
    now: () => bench.time,
    nextEvent: () => bench.events.shift(),
    wait(milliseconds, reason) {
      if (reason === 'input') throw new Error('the test would wait for ever');
      bench.time += milliseconds;
    },
    quit: () => bench.quits++,
    warn: (message) => bench.warnings.push(message),
    windowChanged: (window) => bench.windows.set(window.id, window),
    windowClosing: (window) => bench.windows.delete(window.id),
    present: (window) => bench.shown.push(window.id),
    bell: (milliseconds) => bench.bells.push(milliseconds),
    ...overrides,
  });
  Object.assign(bench, {
    time: 0,
    events: [],
    warnings: [],
    windows: new Map(),
    shown: [],
    bells: [],
    menus: [],
    quits: 0,
  });
}

/** Starts afresh with one window at the screen's origin. `configure` makes requests ahead of gconfig. */
export function open(width = 8, height = width, configure = () => {}) {
  start();
  gl.prefposition(0, width - 1, 0, height - 1);
  gl.winopen('test');
  configure();
  gl.gconfig();
  gl.qreset();
}

export function openRgb(width = 8, height = width, configure = () => {}) {
  open(width, height, () => {
    gl.RGBmode();
    configure();
  });
}

export const send = (...events) => bench.events.push(...events);

export const pixel = (x, y) => gl.lrectread(x, y, x, y)[0];
export const channels = (word) => [0, 8, 16, 24].map((shift) => (word >>> shift) & 255);
export const rgba = (x, y) => channels(pixel(x, y));
export const rgb = (x, y) => rgba(x, y).slice(0, 3);
/** The colour on the screen. */
export const displayed = (x, y) => channels(gl.readdisplay(x, y, x, y, 0)[0]).slice(0, 3);

export function depthAt(x, y) {
  gl.readsource(GL.SRC_ZBUFFER);
  const depth = pixel(x, y) | 0;
  gl.readsource(GL.SRC_AUTO);
  return depth;
}

export function pixels() {
  const [width, height] = gl.getsize();
  return Array.from(gl.lrectread(0, 0, width - 1, height - 1));
}

export const count = (value) => pixels().filter((word) => word === value).length;

/** The window's indices as rows of text, top row first, with a dot for 0. */
export function sketch() {
  const [width, height] = gl.getsize();
  const marks = pixels().map((word) => (word === 0 ? '.' : word < 36 ? word.toString(36) : '#'));
  return Array.from({ length: height }, (_, row) =>
    marks.slice((height - 1 - row) * width, (height - row) * width).join(''),
  );
}

export const rows = (text) => text.trim().split(/\s+/);

/** Sends points between a bgn call and its end call. */
export function primitive(kind, points, beforeEach = () => {}) {
  gl[`bgn${kind}`]();
  points.forEach((point, index) => {
    beforeEach(index);
    gl[`v${point.length}f`](point);
  });
  gl[`end${kind}`]();
}

/** A polygon over the pixels from (left, bottom) to (right, top), at one z. */
export function quad(left, bottom, right, top, z = 0) {
  primitive('polygon', [
    [left - 0.5, bottom - 0.5, z],
    [right + 0.5, bottom - 0.5, z],
    [right + 0.5, top + 0.5, z],
    [left - 0.5, top + 0.5, z],
  ]);
}

export function drainQueue() {
  const events = [];
  while (gl.qtest()) events.push(gl.qread());
  return events;
}

export const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
