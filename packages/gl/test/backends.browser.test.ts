import { describe, expect, test, vi } from 'vitest';
import { softBackend } from '../src/host/index.ts';
import { createWebGLBackend } from '../src/raster/webgl/index.ts';
import { backend, bench, channels, count, DEVICE, GL, gl, open, openRgb, pictureOn, quad, start } from './bench.ts';
import { CLOSE_SCENES, EXACT_SCENES, randomScene } from './scenes.ts';

/** The share of pixels in which a channel differs by more than `levels`. */
function disagreement(scene, levels) {
  const [soft, webgl] = [softBackend, backend].map((each) => pictureOn(each, scene).pixels);
  expect(new Set(soft).size, 'the scene draws something').toBeGreaterThan(3);
  const differs = (pixel, index) =>
    channels(pixel).some((value, channel) => Math.abs(value - channels(webgl[index])[channel]) > levels);
  return soft.filter(differs).length / soft.length;
}

describe('the two back ends', () => {
  test.each(Object.entries(EXACT_SCENES))('agree exactly on %s', (_, scene) => {
    expect(disagreement(scene, 0)).toBe(0);
  });

  test.each(Object.entries(CLOSE_SCENES))('agree on %s', (_, scene) => {
    expect(disagreement(scene, 2)).toBeLessThanOrEqual(0.005);
  });

  test.each(Array.from({ length: 24 }, (_, index) => index + 1))('agree on random scene %i', (seed) => {
    expect(disagreement(() => randomScene(seed), 2)).toBeLessThanOrEqual(0.005);
  });
});

describe('WebGL', () => {
  test('changes of matrix, colour and material do not end a batch', () => {
    openRgb(50);
    gl.mmode(GL.MVIEWING);
    for (const index of [1, 2]) gl.lmdef(GL.DEFMATERIAL, index, [GL.DIFFUSE, index / 2, 0, 0]);
    gl.lmdef(GL.DEFLMODEL, 1, []);
    gl.lmbind(GL.LMODEL, 1);
    const draws = vi.spyOn(WebGLRenderingContext.prototype, 'drawArrays');
    for (let index = 0; index < 500; index++) {
      gl.pushmatrix();
      gl.rotate(index, 'z');
      gl.lmbind(GL.MATERIAL, 1 + (index % 2));
      gl.zbuffer(true);
      quad(10, 0, 20, 10);
      gl.popmatrix();
    }
    gl.finish();
    expect(draws).toHaveBeenCalledTimes(1);
    draws.mockRestore();
  });

  test('stays on the GPU under a partial writemask, and leaves it for a logical operation', () => {
    open();
    const isOnGpu = () => {
      quad(0, 0, 1, 1);
      return bench.windows.get(1).frame() instanceof ImageBitmap;
    };
    gl.writemask(5);
    expect(isOnGpu()).toBe(true);
    gl.logicop(GL.LO_XOR);
    expect(isOnGpu()).toBe(false);
  });

  test('after the context is lost, the program gets a REDRAW and draws on a new one', () => {
    const contexts = vi.spyOn(OffscreenCanvas.prototype, 'getContext');
    start({ backend: createWebGLBackend() });
    gl.prefsize(4, 4);
    gl.winopen('');
    gl.qreset();
    gl.color(1);
    gl.clear();
    contexts.mock.results[0].value.getExtension('WEBGL_lose_context').loseContext();
    // The program carries on for a while before it next looks at the queue.
    gl.writemask(3);
    gl.drawmode(GL.OVERDRAW);
    quad(0, 0, 1, 1);
    gl.drawmode(GL.NORMALDRAW);
    gl.lrectread(0, 0, 1, 1);

    expect(gl.qread()).toEqual([DEVICE.REDRAW, 1]);
    gl.color(2);
    quad(0, 0, 1, 1);
    expect([count(2), count(0), bench.windows.get(1).frame() instanceof ImageBitmap]).toEqual([4, 12, true]);
    contexts.mockRestore();
  });
});
