import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { validateBytes } from 'gltf-validator';
import { describe, expect, onTestFinished, test } from 'vitest';
import { FORMATS, formatFor, makeShell, meshOf, PRESETS, writeShell } from '../src/index.ts';

const bytesOf = (shell, format) => Buffer.concat([...writeShell(shell, format)]);
/** One cell of a ring: its corners are (3, 0, 0), (2, 0, 1), (0, -3, 0) and (0, -2, 1). */
const CELL = makeShell({ alpha: 90, A: 2, a: 1, b: 1, smin: 0, smax: 90, sd: 90, omin: 0, omax: 90, od: 90 });
const textOf = (format, shell = CELL) =>
  bytesOf(shell, format)
    .toString()
    .replace(/-?0\.0{12}\d*/g, '0');
const POINTS = '3 0 0\n2 0 1\n0 -3 0\n0 -2 1\n';

test.each([
  ['RAW', '3 0 0 2 0 1 0 -3 0\n2 0 1 0 -2 1 0 -3 0\n'],
  ['SCD', `Wireframe "shell" 4 2\n${POINTS}3 0 2 1\n3 1 2 3\nObject "shell1" "shell"\n`],
  ['X3D', `4 5\n${POINTS}0 1\n1 2\n0 2\n1 3\n2 3\n`],
  [
    'T3D',
    'EDGE Edge[4]= 2 3\nFACE TCount 2\nFACE Connect[0]= 0 1 2\nFACE Connect[1]= 3 4 1\nEnd DESC\nTOBJ\nEnd OBJ\n',
  ],
  ['RPL', `${POINTS}2 2 3 0\n240 228 208 0 "shell" 0 "CEND" C_MESH DROP\n`],
  ['RIB', 'PatchMesh "bicubic" 4 "nonperiodic" 4 "nonperiodic" "P" [\n3 0 0\n3 0 0\n2 0 1\n2 0 1\n3 0 0\n'],
  ['BEZ', '<3,0,0>, <2.833333,0,0.1666667>, <2.166667,0,0.8333333>, <2,0,1>,\n'],
  ['SCB', 'Wireframe "shell" 16 18\n3 0 0\n2.703704 0 0.2962963\n'],
  ['OBJ', 'vt 1 1\nvn 1 0 0\nvn 0 0 1\nvn 0 -1 0\nvn 0 0 1\nf 1/1/1 2/2/2 3/3/3\n'],
])('%s of one cell', (format, part) => {
  expect(textOf(format)).toContain(part);
});

test('RPL is a triset where there is no grid, and TSP gives the sizes of its chunks', () => {
  expect(textOf('RPL', { ...CELL, mode: 'NODULE' })).toContain(
    '4\n0 1 2\n1 3 2\n2 0\n240 228 208 0 "shell" 0 "CEND" C_TRISET DROP',
  );
  const text = bytesOf(CELL, 'TSP').toString();
  const following = Array.from(text.matchAll(/Size (\d{8})/g), (match) =>
    text.slice(match.index + 13 + Number(match[1])).slice(0, 4),
  );
  expect([text.indexOf('\n'), following]).toEqual([31, ['Mat1', 'END ']]);
});

test('every format is written in the GenCurve mode, with progress that only rises', () => {
  for (const format of Object.keys(FORMATS)) {
    const shares = [];
    expect(
      Buffer.concat([...writeShell({ ...PRESETS.Thatcheria, od: 30 }, format, (share) => shares.push(share))]).length,
    ).toBeGreaterThan(10_000);
    expect([shares.toSorted((a, b) => a - b), shares.at(-1)], format).toEqual([shares, 1]);
  }
});

test.each(['BEZ', 'RIB', 'SCB'])('%s is refused at once in the Nodule mode, and with a wall', (format) => {
  expect(() => writeShell({ ...CELL, mode: 'NODULE' }, format)).toThrow(`the spline format ${format}`);
  expect(() => writeShell({ ...CELL, wall: 0.1 }, format)).toThrow('wall makes a solid');
});

test('a modern extension comes first, then the keyword, then any extension', () => {
  expect([
    formatFor('a.STL', { format: 'RAW' }),
    formatFor('a.pov', { format: 'RAW' }),
    formatFor('a.pov', {}),
  ]).toEqual(['STL', 'RAW', 'BEZ']);
  expect(() => formatFor('a.txt', {})).toThrow('no format is chosen');
});

test.each([
  ['a pigment', PRESETS['Marbled cone']],
  ['spines, a wall and the left hand', { ...PRESETS['Spiny murex'], wall: 0.03, Hand: -1 }],
])("Khronos's validator passes a GLB with %s", async (_, shell) => {
  const { issues, info } = await validateBytes(new Uint8Array(bytesOf(shell, 'GLB')));
  expect([issues.numErrors, issues.numWarnings, info.totalTriangleCount]).toEqual([
    0,
    0,
    meshOf(shell).triangles.length / 3,
  ]);
});

function folderWith(name, bytes) {
  const folder = mkdtempSync(join(tmpdir(), 'shell-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), bytes);
  return folder;
}

describe.skipIf(spawnSync('assimp', ['version']).error)('assimp', () => {
  const shell = { ...PRESETS.Natalina, od: 30, sd: 30, wall: 0.05 };

  test.each(['OBJ', 'STL', 'PLY', 'DXF', 'TSP', 'RAW', 'GLB'])('reads our %s', (format) => {
    const name = `shell.${FORMATS[format].extensions[0]}`;
    const report = spawnSync('assimp', ['info', name, '--raw'], {
      cwd: folderWith(name, bytesOf(shell, format)),
      encoding: 'utf8',
    }).stdout;
    const { positions, triangles } = meshOf(shell);
    expect(Number(/Faces:\s+(\d+)/.exec(report)?.[1])).toBe(triangles.length / 3);
    const highestX = Math.max(...positions.filter((_, index) => index % 3 === 0));
    expect(Number(/Maximum point\s+\((\S+)/.exec(report)?.[1])).toBeCloseTo(highestX, 4);
  });
});

test.skipIf(spawnSync('povray', ['--version']).error)(
  'POV-Ray renders our BEZ of a ring with the area of that ring',
  () => {
    const cwd = folderWith('shell.pov', bytesOf({ ...CELL, smin: -180, smax: 180, sd: 20, omax: 360, od: 10 }, 'BEZ'));
    const scene = `#version 3.7; global_settings { assumed_gamma 1 } #default { finish { emission 1 } }
    camera { orthographic location <0, 0, -9> right 8 * x up 8 * y } #declare SLte = pigment { rgb 1 }\n#include "shell.pov"`;
    writeFileSync(join(cwd, 'scene.pov'), scene);
    spawnSync('povray', ['scene.pov', '-D', '+W100', '+H100', '+FP', '+Oscene.ppm'], { cwd });
    const lit =
      readFileSync(join(cwd, 'scene.ppm'))
        .subarray(-30_000)
        .filter((level) => level > 128).length / 30_000;
    expect(lit).toBeCloseTo((Math.PI * (3 ** 2 - 1)) / 64, 2);
  },
);
