// Shows the .shy file named in its argument, or else the presets, with their pigment as a texture.
import * as gl from '@retro-sgi/gl';
import { DEVICE, GL } from '@retro-sgi/gl';
import { qmouse, trackclick, trackpoll, tracktransform } from '@retro-sgi/gutil-gl';
import { currentFiles } from '@retro-sgi/image';
import { type Mesh, meshOf, PRESETS, pigmentOf, pointCountOf, readShy, type Shell } from '@retro-sgi/shell';
import { drawOnEvents } from '../events.ts';

declare const process: { argv: string[] };

const SHELL = 1;
const MOST_POINTS = 500_000;

function readShell(path: string): Shell {
  const { shell, warnings } = readShy(currentFiles().read(path) ?? '');
  for (const { line, message } of warnings) console.warn(`${path}:${line}: ${message}`);
  if (pointCountOf(shell) > MOST_POINTS) throw new Error(`${path} has over ${MOST_POINTS} points; raise od or sd.`);
  return shell;
}

/** Centres the mesh in a sphere of radius 1, with its apex at the top. */
function fit({ positions }: Mesh): void {
  const extremes = (axis: number, pick: typeof Math.min): number =>
    positions.reduce((found, value, at) => (at % 3 === axis ? pick(found, value) : found), positions[axis]);
  const [low, high] = [Math.min, Math.max].map((pick) => [0, 1, 2].map((axis) => extremes(axis, pick)));
  const scale = 2.5 / Math.hypot(...high.map((value, axis) => value - low[axis]));
  gl.rot(-50, 'x');
  gl.scale(scale, scale, scale);
  gl.translate(-(low[0] + high[0]) / 2, -(low[1] + high[1]) / 2, -(low[2] + high[2]) / 2);
}

function show([name, shell]: [string, Shell]): void {
  const [mesh, { width, height, pixels }] = [meshOf(shell), pigmentOf(shell)];
  gl.wintitle(name);
  gl.texdef2d(1, 4, width, height, pixels, [GL.TX_MINFILTER, GL.TX_MIPMAP_BILINEAR, GL.TX_WRAP, GL.TX_CLAMP]);
  gl.texbind(GL.TX_TEXTURE_0, 1);
  gl.makeobj(SHELL);
  fit(mesh);
  mesh.triangles.forEach((vertex, corner) => {
    if (corner % 3 === 0) gl.bgnpolygon();
    gl.n3f(mesh.normals.subarray(3 * vertex));
    gl.t2f(mesh.uvs.subarray(2 * vertex));
    gl.v3f(mesh.positions.subarray(3 * vertex));
    if (corner % 3 === 2) gl.endpolygon();
  });
  gl.closeobj();
}

const [, , path] = process.argv;
const shells: [string, Shell][] = path ? [[path, readShell(path)]] : Object.entries(PRESETS);
let shown = Math.max(
  0,
  shells.findIndex(([name]) => name === 'Nautilus'),
);

gl.keepaspect(1, 1);
gl.winopen('Seashells');
gl.RGBmode();
gl.doublebuffer();
gl.gconfig();
gl.zbuffer(true);
gl.mmode(GL.MVIEWING);
gl.perspective(300, 1, 2, 8);
gl.lmdef(GL.DEFMATERIAL, 1, [GL.AMBIENT, 1, 1, 1, GL.SPECULAR, 0.4, 0.4, 0.4, GL.SHININESS, 40]);
gl.lmdef(GL.DEFLIGHT, 1, [GL.POSITION, -0.5, 0.7, 0.8, 0]);
gl.lmdef(GL.DEFLMODEL, 1, [GL.AMBIENT, 0.26, 0.26, 0.3, GL.TWOSIDE, 1]);
for (const target of [GL.MATERIAL, GL.LIGHT0, GL.LMODEL]) gl.lmbind(target, 1);
gl.tevdef(1, [GL.TV_MODULATE]);
gl.tevbind(GL.TV_ENV0, 1);
qmouse();
gl.qdevice(DEVICE.SPACEKEY);
gl.qdevice(DEVICE.RIGHTMOUSE);
const menu = gl.defpup(`Shells %t|${shells.map(([name]) => name.replace(/[%|]/g, ' ')).join('|')}`);
show(shells[shown]);

drawOnEvents(
  () => {
    trackpoll();
    gl.czclear(0xff382818, gl.getgdesc(GL.GD_ZMAX));
    gl.pushmatrix();
    gl.translate(0, 0, -4.4);
    tracktransform();
    gl.callobj(SHELL);
    gl.popmatrix();
  },
  (device, value) => {
    if (value !== 1) return;
    if (device === DEVICE.LEFTMOUSE) trackclick();
    const chosen = device === DEVICE.RIGHTMOUSE ? gl.dopup(menu) - 1 : device === DEVICE.SPACEKEY ? shown + 1 : -1;
    if (chosen < 0) return;
    shown = chosen % shells.length;
    show(shells[shown]);
  },
);
