// Garbage and leaks. This needs node --expose-gc.
import { setTimeout } from 'node:timers/promises';
import { GCProfiler } from 'node:v8';
import { al } from '@retro-sgi/audio';
import * as gl from '@retro-sgi/gl';
import { createOffscreenHost, setHost } from '@retro-sgi/gl/host';
import { prepare } from '../draw.ts';
import { cubes, fill, type Scene, torus, triangles } from '../scenes.ts';
import type { Check } from './index.ts';

/** What is in use after a full collection, on the heap and off it. */
export async function megabytesInUse(): Promise<number> {
  for (let pass = 0; pass < 3; pass++) {
    (globalThis.gc as () => void)();
    await setTimeout(20);
  }
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}

function repeat(count: number, action: (round: number) => unknown): void {
  for (let round = 0; round < count; round++) action(round);
}

function animation(scene: Scene, asObject = false): (frame: number) => void {
  const draw = prepare(scene, { asObject, readsBack: false });
  return (frame) => {
    draw(frame);
    gl.swapbuffers();
  };
}

async function collections(): Promise<number> {
  let count = 0;
  for (const [scene, asObject] of [[triangles()], [torus(250, 200)], [torus(250, 200), true], [cubes()]] as const) {
    setHost(createOffscreenHost());
    const draw = animation(scene, asObject);
    repeat(100, draw);
    await megabytesInUse();
    const profiler = new GCProfiler();
    profiler.start();
    repeat(200, draw);
    count += profiler.stop().statistics.length;
  }
  return count;
}

async function growth(rounds: number, start: () => (round: number) => unknown): Promise<number> {
  setHost(createOffscreenHost());
  const action = start();
  repeat(rounds / 10, action);
  const before = await megabytesInUse();
  repeat(rounds, action);
  return Math.max(0, (await megabytesInUse()) - before);
}

function openAndClose(round: number): void {
  prepare({ ...fill('textured'), width: 200, height: 200 })(round);
  gl.winclose(gl.winget());
  prepare(torus(10, 10), { asObject: true })(round);
  gl.delobj(1);
  gl.winclose(gl.winget());
  al.openport('round', 'w').closeport();
}

export const MEMORY: Check[] = [
  {
    id: 'garbage',
    work: 'Collections in 200 frames each of the triangles, the mesh, its object and the cubes',
    unit: '',
    limit: 0,
    run: collections,
  },
  {
    id: 'leak-frames',
    work: 'Growth over 10,000 frames',
    unit: 'MB',
    limit: 1,
    run: () => growth(10_000, () => animation(cubes(100))),
  },
  {
    id: 'leak-rounds',
    work: 'Growth over 1,000 rounds of windows, objects, textures and ports',
    unit: 'MB',
    limit: 1,
    run: () => growth(1000, () => openAndClose),
  },
];
