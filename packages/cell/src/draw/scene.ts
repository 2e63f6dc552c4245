// Draws a cell into the back buffer of the current window.
import * as gl from '@retro-sgi/gl';
import { GL } from '@retro-sgi/gl';
import { eyeFrame, projectionMatrix, towardsEye } from '../camera.ts';
import { graphOf } from '../cell.ts';
import type { Node } from '../graph.ts';
import { type Frame, frameIn, GLOBAL, matrixOf, pointIn, turnIn, ZERO } from '../vectors.ts';
import type { Light, ViewportOptions } from '../view-options.ts';
import { DEFINITION, drawModel } from './model.ts';
import type { Textures } from './textures.ts';

/** How many pixels a click may miss by, so that lines and points can be hit. */
const PICK_REACH = 2;
/** IRIS GL multiplies a fog's density by this, and OpenGL does not. */
const FOG_SCALE = 5.5;

function bindLights({ lights, ambient }: ViewportOptions, eye: Frame): void {
  gl.lmdef(GL.DEFLMODEL, DEFINITION, [GL.AMBIENT, ...ambient, GL.LMNULL]);
  gl.lmbind(GL.LMODEL, DEFINITION);
  gl.lmdef(GL.DEFMATERIAL, DEFINITION, []);
  gl.lmbind(GL.MATERIAL, DEFINITION);
  for (let slot = 0; slot < GL.MAXLIGHTS; slot++) {
    const light = lights[slot] as Light | undefined;
    if (light) {
      gl.loadmatrix(matrixOf(light.headlight ? GLOBAL : frameIn(eye, GLOBAL)));
      gl.lmdef(GL.DEFLIGHT, DEFINITION + slot, [
        ...[
          GL.LCOLOR,
          ...light.color,
          GL.AMBIENT,
          ...light.ambient,
          GL.POSITION,
          ...light.position,
          Number(light.local),
        ],
        ...[GL.SPOTDIRECTION, ...light.direction, GL.SPOTLIGHT, light.exponent, light.cutoff, GL.LMNULL],
      ]);
    }
    gl.lmbind(GL.LIGHT0 + slot, light ? DEFINITION + slot : 0);
  }
}

/** Returns the models. With `labelled`, each has its place in that list, plus one, as its colour. */
function drawModels(options: ViewportOptions, textures: Textures, labelled: boolean): Node[] {
  const graph = options.cell && graphOf(options.cell);
  const eye = eyeFrame(options);
  const toViewer = towardsEye(options);
  gl.c3f(labelled ? ZERO : options.background);
  gl.clear();
  gl.zclear();
  gl.zbuffer(options.zbuffer);
  gl.mmode(GL.MPROJECTION);
  gl.loadmatrix(projectionMatrix(options));
  gl.mmode(GL.MVIEWING);
  gl.fogvertex(GL.FG_PIX_EXP, [options.fog / FOG_SCALE, ...options.background]);
  gl.fogvertex(options.fog > 0 && !labelled ? GL.FG_ON : GL.FG_OFF);
  bindLights(options, eye);
  if (!graph) return [];

  const nodes = graph.visible();
  for (const [index, node] of nodes.entries()) {
    // The matrix stack holds 32, and hierarchies may be deeper.
    const frame = frameIn(eye, graph.frameOf(node));
    gl.loadmatrix(matrixOf(frame));
    drawModel(node, {
      eye: options.projection === 'perspective' ? pointIn(frame, ZERO) : null,
      toViewer: turnIn(frame, toViewer),
      isTwoSided: options.twosided,
      epsilon: graph.epsilon,
      textures,
      label: labelled ? index + 1 : undefined,
    });
  }
  textures.bind(undefined);
  return nodes;
}

export function drawScene(options: ViewportOptions, textures: Textures): void {
  gl.reshapeviewport();
  drawModels(options, textures, false);
  textures.freeUnused();
}

/** IRIS GL's own picking cannot tell which hit is in front, so the models are drawn in colours that name them. */
export function modelAt(options: ViewportOptions, textures: Textures, x: number, y: number): string {
  const [width, height] = gl.getsize();
  if (!(x >= 0 && y >= 0 && x < width && y < height)) return '';
  const [left, bottom] = [x, y].map((at) => Math.max(0, at - PICK_REACH));
  const [right, top] = [Math.min(width - 1, x + PICK_REACH), Math.min(height - 1, y + PICK_REACH)];
  gl.reshapeviewport();
  gl.scrmask(left, right, bottom, top);
  const nodes = drawModels(options, textures, true);
  const across = right - left + 1;
  const hits = Array.from(gl.lrectread(left, bottom, right, top), (pixel, at) => ({
    node: nodes[(pixel & 0xffffff) - 1],
    distance: Math.hypot(left + (at % across) - x, bottom + Math.floor(at / across) - y),
  }));
  return hits.filter(({ node }) => node).sort((a, b) => a.distance - b.distance)[0]?.node.name ?? '';
}
