import { FORMATS, type Format, type Mode, PRESETS } from '@retro-sgi/shell';
import { Laboratory } from './laboratory.ts';
import { RENDERINGS, takeLink } from './storage.ts';
import { byId } from './ui/elements.ts';
import { addMenu, type Command, commandButton } from './ui/menus.ts';
import { addPresets } from './ui/presets.ts';
import { startTutorial } from './ui/tutorial.ts';

const MODES: Record<string, Mode> = { Normal: 'NORMAL', Nodule: 'NODULE', GenCurve: 'GCURVE' };
/** The first generating curve is the ellipse that the shell had, clockwise. */
const CIRCLE = Array.from({ length: 17 }, (_, step) => {
  const [x, y] = [Math.cos, Math.sin].map((wave) => Number(wave((-step * Math.PI) / 8).toFixed(3)) + 0);
  return [x, y] as const;
});

const lab = new Laboratory();
const { history, settings, refreshers } = lab;
const chooser = byId<HTMLInputElement>('file');
const dialog = (label: string, id: string): Command => ({ label, run: () => byId<HTMLDialogElement>(id).showModal() });

const renderings = RENDERINGS.map(
  (rendering): Command => ({
    label: rendering,
    run: () => lab.set({ rendering }),
    isOn: () => settings.rendering === rendering,
  }),
);
const fit: Command = { label: 'Fit to view', run: () => lab.view.fit() };
const update: Command = { label: 'Update', run: () => lab.update(), isEnabled: () => lab.isOutOfDate };

const MENUS: Record<string, (Command | string)[]> = {
  File: [
    { label: 'Load', key: 'l', run: () => chooser.click() },
    { label: 'Save', key: 's', run: () => lab.save() },
    { label: 'Copy link', run: () => lab.share() },
    { ...dialog('Exit', 'exit'), key: 'q' },
  ],
  Edit: [
    { label: 'Undo', key: 'z', run: () => history.undo(), isEnabled: () => history.canUndo },
    { label: 'Redo', key: 'y', run: () => history.redo(), isEnabled: () => history.canRedo },
  ],
  Rendering: [
    'Mode',
    ...renderings,
    'View',
    { label: 'DrawCoordsys', run: () => lab.set({ drawsAxes: !settings.drawsAxes }), isOn: () => settings.drawsAxes },
    {
      label: 'AutoUpdate',
      run: () => lab.set({ autoUpdates: !settings.autoUpdates }),
      isOn: () => settings.autoUpdates,
    },
  ],
  Shelly: [
    'Mode',
    ...Object.entries(MODES).map(([label, mode]) => ({
      label,
      run: () =>
        history.change({ mode, ...(mode === 'GCURVE' && history.shell.curve.length === 0 && { curve: CIRCLE }) }),
      isOn: () => history.shell.mode === mode,
    })),
    'Write',
    ...Object.entries(FORMATS).map(([format, { title }]) => ({
      label: title === format ? title : `${title} (${format})`,
      run: () => lab.write(format as Format),
    })),
  ],
  Help: [
    { label: 'Tutorial', run: () => startTutorial((shell) => lab.open(shell)) },
    dialog('Shell Laboratory', 'keys'),
    dialog('About Shell Laboratory', 'about'),
  ],
};

for (const [title, entries] of Object.entries(MENUS)) addMenu(byId('menus'), title, entries, refreshers);
byId('tools').append(...[...renderings, fit, update].map((command) => commandButton(command, refreshers)));

chooser.addEventListener('change', () => {
  for (const file of chooser.files ?? []) void lab.load(file);
  chooser.value = '';
});
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  for (const file of event.dataTransfer?.files ?? []) void lab.load(file);
});

function followLink(): void {
  const text = takeLink();
  if (text !== undefined) lab.read(text, 'link');
}

lab.update();
followLink();
addEventListener('hashchange', followLink);
void addPresets((name) => lab.open(PRESETS[name], name.toLowerCase().replaceAll(' ', '-')));
