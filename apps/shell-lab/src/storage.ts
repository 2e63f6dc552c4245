// What outlives the page: the saved work, and links. Both hold the shell as the text of a .shy file.
import { type Parameter, readShy, type Shell, writeShy } from '@retro-sgi/shell';

export const RENDERINGS = ['Wireframe', 'FlatShaded', 'SmoothShaded'] as const;
export type Rendering = (typeof RENDERINGS)[number];
export type Calibration = readonly [min: number, max: number, step: number];

export interface Settings {
  rendering: Rendering;
  drawsAxes: boolean;
  autoUpdates: boolean;
  calibrations: Partial<Record<Parameter, Calibration>>;
}

const KEY = 'retro-sgi.shell-lab';
const VERSION = 1;
const LINK = '#shy=';

export const isCalibration = (value: unknown): value is Calibration =>
  Array.isArray(value) && value.length === 3 && value.every(Number.isFinite) && value[0] < value[1] && value[2] > 0;

/** What cannot be read is set aside under another key, rather than overwritten. */
export function restore(): { shell?: Shell; settings: Settings } {
  const settings: Settings = { rendering: 'Wireframe', drawsAxes: true, autoUpdates: true, calibrations: {} };
  let text: string | null = null;
  try {
    text = localStorage.getItem(KEY);
    if (text === null) return { settings };
    const { shy, rendering, drawsAxes, autoUpdates, calibrations = {} } = JSON.parse(text);
    return {
      shell: readShy(shy).shell,
      settings: {
        rendering: RENDERINGS.includes(rendering) ? rendering : settings.rendering,
        drawsAxes: drawsAxes !== false,
        autoUpdates: autoUpdates !== false,
        calibrations: Object.fromEntries(Object.entries(calibrations).filter(([, value]) => isCalibration(value))),
      },
    };
  } catch {
    if (text !== null) put(`${KEY}.unreadable`, text);
    return { settings };
  }
}

function put(key: string, text: string): boolean {
  try {
    localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

/** Returns false if the browser keeps nothing. */
export function keep(shell: Shell, settings: Settings): boolean {
  return put(KEY, JSON.stringify({ version: VERSION, shy: writeShy(shell), ...settings }));
}

export function linkTo(shell: Shell): string {
  return new URL(LINK + encodeURIComponent(writeShy(shell)), location.href).href;
}

/** Takes the .shy text out of the address, so that a reload keeps later work. */
export function takeLink(): string | undefined {
  const { hash, pathname, search } = location;
  if (!hash.startsWith(LINK)) return undefined;
  window.history.replaceState(null, '', pathname + search);
  return new URLSearchParams(hash.slice(1)).get('shy') ?? '';
}
