// Compiles gl's inner loops to WebAssembly, and makes a module of the bytes. Hex compresses better than base64.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const { runClang } = await import(pathToFileURL(createRequire(resolve('package.json')).resolve('@yowasp/clang')).href);
const sources = Object.fromEntries(readdirSync('kernel').map((name) => [name, readFileSync(`kernel/${name}`, 'utf8')]));
const flags =
  '-O2 -Wall -Wextra -Werror -msimd128 -ffp-contract=off -nostdlib -Wl,--no-entry,--import-memory,--strip-all,--compress-relocations,-z,stack-size=4096';
const KERNELS = { geometry: ['geometry.c'], raster: ['opaque.c', 'textured.c'] };

const [code, types] = [[''], ['']];
for (const [name, files] of Object.entries(KERNELS)) {
  const { output } = await runClang(['clang', ...flags.split(' '), ...files, '-o', 'output'], sources, {
    fetchProgress: () => undefined,
  });
  code.push(`export const ${name} = '${Buffer.from(output).toString('hex')}';\n`);
  types.push(`export const ${name}: string;\n`);
}
mkdirSync('generated', { recursive: true });
writeFileSync('generated/kernel.js', code.join(''));
writeFileSync('generated/kernel.d.ts', types.join(''));
