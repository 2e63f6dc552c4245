import { PRESETS } from '@retro-sgi/shell';
import { Helper } from '../jobs.ts';
import { byId, make } from './elements.ts';

const THUMBNAIL_SIZE = 160;

/** Fills the picker. The thumbnails follow one by one. */
export async function addPresets(choose: (name: string) => void): Promise<void> {
  const canvases = Object.keys(PRESETS).map((name) => {
    const canvas = make('canvas', { width: THUMBNAIL_SIZE, height: THUMBNAIL_SIZE });
    byId('presets').append(make('button', { type: 'button', onclick: () => choose(name) }, canvas, name));
    return [name, canvas] as const;
  });
  const helper = new Helper();
  for (const [name, canvas] of canvases) {
    const picture = await helper.run('thumbnail', { shell: PRESETS[name], size: THUMBNAIL_SIZE });
    const targets = name === 'Nautilus' ? [canvas, byId('about').querySelector('canvas')] : [canvas];
    for (const target of targets) if (picture) target?.getContext('2d')?.putImageData(picture, 0, 0);
  }
}
