// The WebGL back end beside regl and p5.js, in one page of Chromium.
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import type { Comparison, Times } from '../measure.ts';
import { inBench, resolve, withBrowser } from '../outside.ts';
import type { Contest } from '../page/main.ts';

const inPage =
  (...contest: Contest) =>
  (): Promise<Times> =>
    withBrowser(async (browser) => {
      const [{ text }] = buildSync({
        entryPoints: [inBench('dist/page/main.js')],
        bundle: true,
        write: false,
      }).outputFiles;
      const page = await browser.newPage();
      if (contest[1] === 'p5')
        await page.addScriptTag({ path: join(dirname(resolve('p5')), '..', 'lib', 'p5.min.js') });
      await page.addScriptTag({ content: text });
      return page.evaluate<Times>(`contest(${JSON.stringify(contest)})`);
    });

export const WEBGL: Comparison[] = [
  {
    id: 'webgl-frame',
    work: 'The frame, WebGL',
    peer: 'regl, a ready buffer',
    target: 1.3,
    run: inPage('triangles', 'regl'),
  },
  { id: 'webgl-p5', work: 'The frame, WebGL', peer: 'p5.js, one shape', target: 0.06, run: inPage('triangles', 'p5') },
  {
    id: 'webgl-cubes',
    work: '5,000 lit cubes, WebGL',
    peer: 'regl, a draw call a cube',
    target: 0.5,
    run: inPage('cubes', 'regl'),
  },
  {
    id: 'webgl-object',
    work: 'callobj of 500,000 lit triangles, WebGL',
    peer: 'regl, a static indexed buffer',
    target: 1.3,
    run: inPage('object', 'regl'),
  },
];
