// Runs in Chromium, and answers work/webgl.ts.
import { createOffscreenHost, setHost } from '@retro-sgi/gl/host';
import { createWebGLBackend } from '@retro-sgi/gl/webgl';
import { prepare } from '../draw.ts';
import { checkSamePicture, race, type Times, timed } from '../measure.ts';
import { cubes, torus, triangles } from '../scenes.ts';
import { prepareP5 } from './p5-peer.ts';
import { prepareRegl } from './regl-peer.ts';

const SCENES = { triangles, cubes, object: () => torus(500, 500) };
const MOST_DRAW_CALLS = 9;

export type Contest = readonly [scene: keyof typeof SCENES, peer: 'regl' | 'p5'];

function drawCallsIn(action: () => unknown): number {
  const { prototype } = WebGLRenderingContext;
  const { drawArrays, drawElements } = prototype;
  let count = 0;
  const counting = <Call extends object>(call: Call): Call =>
    new Proxy(call, { apply: (...args) => ++count && Reflect.apply(...(args as [() => void, unknown, unknown[]])) });
  Object.assign(prototype, { drawArrays: counting(drawArrays), drawElements: counting(drawElements) });
  action();
  Object.assign(prototype, { drawArrays, drawElements });
  return count;
}

async function contest([name, peer]: Contest): Promise<Times> {
  const backend = createWebGLBackend();
  if (!backend) throw new Error('this browser has no WebGL');
  setHost({ ...createOffscreenHost(), backend });
  const scene = SCENES[name]();
  const ours = prepare(scene, { asObject: name === 'object' });
  const theirs = peer === 'p5' ? await prepareP5(scene) : prepareRegl(scene);
  const times = await race(timed(ours), timed(theirs));
  checkSamePicture(ours(0), theirs(0));
  const calls = drawCallsIn(() => ours(0));
  if (calls === 0 || (name === 'cubes' && calls > MOST_DRAW_CALLS)) throw new Error(`we made ${calls} draw calls`);
  return name === 'cubes' ? { ...times, note: `${calls} draw calls` } : times;
}

Object.assign(globalThis, { contest });
