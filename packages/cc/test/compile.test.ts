import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { CompileError, compile } from '../src/index.ts';

let folder = '';
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'sgi-cc-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

function build(files, options = {}) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const sources = readdirSync(folder)
    .filter((name) => name.endsWith('.c'))
    .map((name) => join(folder, name));
  return compile({ sources, cacheDirectory: null, ...options });
}

test('the headers go by both of their names, and a program imports only what it calls', async () => {
  const includes = ['gl.h', 'device.h', 'get.h'].flatMap((name) => [`#include "${name}"`, `#include <gl/${name}>`]);
  const check =
    'char check[RED == 1 && LEFTMOUSE == 103 && DMRGB == 0 && sizeof(Matrix) == 64 && sizeof(Fontchar) == 8 ? 1 : -1];';
  const wasm = await build({ 'a.c': `${includes.join('\n')}\n${check}\nmain() { clear(); }` });
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(wasm)).filter(({ module }) => module === 'env');
  expect(imports.map(({ name }) => name)).toEqual(['sgi.clear', 'sgi.exit']);
});

test.each([
  ['an undefined function', { 'a.c': 'main() { teapot(); }' }, /a\.c:1: error: undefined teapot\(\)/],
  [
    'an undefined variable',
    { 'a.c': 'extern int count; main() { return count; }' },
    /a\.c:1: error: undefined variable count/,
  ],
  ['a missing header', { 'a.c': '\n#include "none.h"' }, /a\.c:2:.*'none\.h' file not found/],
  ['no main', { 'a.c': 'int x;' }, /there is no main\(\)/],
  ['two mains', { 'a.c': 'main() {}', 'b.c': 'main() {}' }, /main\(\) is defined in both .*a\.c and .*b\.c/],
])('%s is named', async (_, files, message) => {
  const failure = await build(files).catch((error) => error);
  expect(failure).toBeInstanceOf(CompileError);
  expect(failure.message).toMatch(message);
});

test('the cache follows headers and defines, and outlives a damaged entry', async () => {
  const cacheDirectory = join(folder, 'cache');
  const entries = () => readdirSync(cacheDirectory).map((name) => join(cacheDirectory, name));
  const first = await build(
    { 'a.c': '#include "n.h"\nmain() { return N; }', 'n.h': '#define N 1' },
    { cacheDirectory },
  );

  // An empty module in the entry's place shows that the entry is what comes back.
  const empty = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);
  writeFileSync(entries()[0], empty);
  expect(await build({}, { cacheDirectory })).toEqual(empty);
  writeFileSync(entries()[0], 'damaged');
  expect(await build({}, { cacheDirectory })).toEqual(first);

  expect(await build({ 'n.h': '#define N 2' }, { cacheDirectory })).not.toEqual(first);
  await build({}, { cacheDirectory, defines: ['OTHER'] });
  expect(entries()).toHaveLength(3);
});

test('an edit to one file of several compiles only that one again', async () => {
  const cacheDirectory = join(folder, 'cache');
  const steps = () => readdirSync(cacheDirectory).filter((name) => name.endsWith('.step')).length;
  await build({ 'a.c': 'main() { return b(); }', 'b.c': 'b() { return 1; }' }, { cacheDirectory });
  expect(steps()).toBe(4);
  const edited = await build({ 'b.c': 'b() { return 2; }' }, { cacheDirectory });
  expect([steps(), edited]).toEqual([6, await build({}, { cacheDirectory: null })]);
});
