// The kernels in WebAssembly against the TypeScript, which is all that runs where WebAssembly is forbidden.
import { expect, test, vi } from 'vitest';
import { drawRandomScene } from './random-scene.ts';

async function load(hasKernels) {
  vi.resetModules();
  const made = { instances: 0 };
  const { Instance } = WebAssembly;
  const [gl, host] = await within(async () => [await import('../src/index.ts'), await import('../src/host/index.ts')]);
  host.setHost({ ...host.createOffscreenHost(), warn: () => undefined });
  async function within(action) {
    WebAssembly.Instance = new Proxy(Instance, {
      construct(target, args) {
        if (!hasKernels) throw new WebAssembly.CompileError('forbidden');
        const instance = new target(...args);
        made.instances++;
        return instance;
      },
    });
    try {
      return await action();
    } finally {
      WebAssembly.Instance = Instance;
    }
  }
  return { made, run: (program) => within(() => program(gl)) };
}

const [fast, plain] = [await load(true), await load(false)];
const bytesOf = (value) => JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? part.join() : part));

test('300 random programs get the same pixels, z values and answers', async () => {
  let drawn = 0;
  for (let seed = 1; seed <= 300; seed++) {
    const [found, wanted] = [
      await fast.run((gl) => drawRandomScene(gl, seed)),
      await plain.run((gl) => drawRandomScene(gl, seed)),
    ];
    expect(bytesOf(found) === bytesOf(wanted), `seed ${seed}`).toBe(true);
    drawn += wanted.pixels.filter(Boolean).length;
  }
  expect(drawn / 300).toBeGreaterThan(500);
  expect(fast.made.instances).toBeGreaterThan(300);
  expect(plain.made.instances).toBe(0);
});

test.each([
  ['many short meshes, which fill the batch', 700, 40],
  ['a mesh longer than the batch', 1, 20_000],
  ['a mesh longer than the queue', 1, 40_000],
])('%s', async (_, meshes, length) => {
  function program(gl) {
    gl.prefsize(200, 200);
    gl.winopen('long');
    gl.RGBmode();
    gl.gconfig();
    gl.blendfunction(gl.GL.BF_ONE, gl.GL.BF_ONE);
    for (let mesh = 0, step = 0; mesh < meshes; mesh++) {
      gl.bgntmesh();
      for (let vertex = 0; vertex < length; vertex++, step++) {
        gl.RGBcolor(1, step % 3, step % 5);
        gl.v2f(100 + 90 * Math.sin(step / 30) + 6 * (step & 1), 100 + 90 * Math.cos(step / 41));
      }
      gl.endtmesh();
    }
    return gl.lrectread(0, 0, 199, 199);
  }
  const wanted = await plain.run(program);
  expect(wanted.filter(Boolean).length).toBeGreaterThan(10_000);
  expect(bytesOf(await fast.run(program)) === bytesOf(wanted)).toBe(true);
});

test('a mistake among queued calls is an error at once, and loses nothing', async () => {
  await fast.run((gl) => {
    gl.prefsize(20, 20);
    gl.winopen('mistakes');
    gl.color(3);
    gl.bgnpolygon();
    gl.v2f(0, 0);
    expect(() => gl.swaptmesh()).toThrow('swaptmesh() must come between bgntmesh()');
    gl.v2f(19, 0);
    expect(() => gl.translate(1, 0, 0)).toThrow('translate() cannot come between bgnpolygon()');
    gl.v2f(0, 19);
    gl.endpolygon();
    gl.bgntmesh();
    gl.endtmesh();
    expect(() => gl.v2f(0, 0)).toThrow('v2f() must come between a bgn call');
    expect([...gl.lrectread(4, 4, 4, 4)]).toEqual([3]);
  });
});
