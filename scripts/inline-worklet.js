// Turns the audio worklet into a string, so that it loads from a blob whichever bundler the user has.
import { writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

const [{ text }] = buildSync({
  entryPoints: ['dist/web/processor.js'],
  bundle: true,
  minify: true,
  write: false,
}).outputFiles;
writeFileSync('dist/web/processor-source.js', `export const PROCESSOR_SOURCE = ${JSON.stringify(text)};\n`);
