import * as gl from '@retro-sgi/gl';
import { meshOf, type Pigment, pigmentOf, pointCountOf, type Shell, writeShell } from '@retro-sgi/shell';
import type { Model, Problem, Reply, Request } from './jobs.ts';
import { Camera } from './view/camera.ts';
import { drawScene, openWindow, usePigment } from './view/scene.ts';

/** As many as turn smoothly. Files always get every point. */
const PREVIEW_POINTS = 40_000;
const BLOB_PART_BYTES = 2 ** 24;

const reply = (message: Reply): void => postMessage(message);

/** Thins out whichever direction has more points, until they are few enough. */
function coarser(original: Shell): Shell {
  let shell = original;
  for (let tries = 0; tries < 40 && pointCountOf(shell) > PREVIEW_POINTS; tries++) {
    const { mode, omin, omax, od, smin, smax, sd, Scano, Scans, curve } = shell;
    const [along, across] = mode === 'NODULE' ? [Scano, Scans] : [od, sd];
    const pointsAcross = mode === 'GCURVE' ? curve.length : (smax - smin) / across;
    if ((omax - omin) / along > 4 * pointsAcross)
      shell = { ...shell, od: Math.max(od, 1.5 * along), Scano: 1.5 * Scano };
    else if (mode === 'GCURVE')
      shell = { ...shell, curve: curve.filter((_, index) => index % 2 === 0 || index === curve.length - 1) };
    else shell = { ...shell, sd: Math.max(sd, (smax - smin) / Math.ceil(pointsAcross / 1.5)), Scans: 1.5 * Scans };
  }
  return shell;
}

let last: { key: string; pigment: Pigment } | undefined;

function modelOf(shell: Shell): Model {
  const shown = coarser(shell);
  const key = String([shell.Pigment, shell.PigSeed, shell.PigGround, shell.PigInk, shell.omax - shell.omin]);
  if (last?.key !== key) last = { key, pigment: pigmentOf(shell) };
  return { mesh: meshOf(shown), pigment: last.pigment, points: pointCountOf(shell), isCoarser: shown !== shell };
}

function thumbnailOf(shell: Shell, size: number): ImageData {
  const { mesh, pigment } = modelOf(shell);
  const camera = new Camera();
  camera.fit(mesh);
  gl.prefsize(size, size);
  const window = openWindow();
  usePigment(pigment);
  drawScene(mesh, camera, 'SmoothShaded', false);
  gl.swapbuffers();
  gl.readsource(gl.GL.SRC_FRONT);
  gl.pixmode(gl.GL.PM_TTOB, 1);
  const pixels = new Uint32Array(gl.lrectread(0, 0, size - 1, size - 1)).map((pixel) => pixel | 0xff000000);
  gl.winclose(window);
  return new ImageData(new Uint8ClampedArray(pixels.buffer), size, size);
}

function fileOf({ shell, format }: Request & { task: 'file' }): Blob {
  let percent = 0;
  const report = (progress: number): void => {
    if (100 * progress < percent + 1) return;
    percent = Math.floor(100 * progress);
    reply({ progress });
  };
  // The browser can move blobs out of memory, but not arrays.
  const [blobs, pending]: BlobPart[][] = [[], []];
  let size = 0;
  for (const piece of writeShell(shell, format, report)) {
    pending.push(piece as Uint8Array<ArrayBuffer>);
    size += piece.length;
    if (size > (blobs.length + 1) * BLOB_PART_BYTES) blobs.push(new Blob(pending.splice(0)));
  }
  return new Blob([...blobs, ...pending]);
}

addEventListener('message', ({ data: request }: MessageEvent<Request>) => {
  try {
    if (request.task === 'model') reply({ result: modelOf(request.shell) });
    else reply({ result: request.task === 'file' ? fileOf(request) : thumbnailOf(request.shell, request.size) });
  } catch (error) {
    const { message, parameter } = error as Problem;
    reply({ problem: { message, parameter } });
  }
});
