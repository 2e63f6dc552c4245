import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { inBench } from '../outside.ts';
import type { Check } from './index.ts';

const gzipped =
  (...modules: string[]) =>
  async (): Promise<number> => {
    const contents = modules.map((module) => `export * from '${module}';`).join('\n');
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: inBench('') },
      bundle: true,
      minify: true,
      format: 'esm',
      external: ['regl'],
      write: false,
    });
    return gzipSync(outputFiles[0].contents).length / 1000;
  };

export const SIZES: Check[] = [
  {
    id: 'size-soft',
    work: 'All of gl with the software back end, minified and gzipped',
    unit: 'kB',
    limit: 100,
    run: gzipped('@retro-sgi/gl'),
  },
  {
    id: 'size-webgl',
    work: 'The same with WebGL too, less regl',
    unit: 'kB',
    limit: 100,
    run: gzipped('@retro-sgi/gl', '@retro-sgi/gl/webgl'),
  },
];
