// Draws a shell through IRIS GL.
import * as gl from '@retro-sgi/gl';
import { GL } from '@retro-sgi/gl';
import type { Mesh, Pigment } from '@retro-sgi/shell';
import type { Rendering } from '../storage.ts';
import type { Camera } from './camera.ts';

const BACKGROUND = 0x1c1611;
const WIRE = 0xff80b8e8;
const AXES = [
  ['x', 0xff6060ff],
  ['y', 0xff60e060],
  ['z', 0xffff9060],
] as const;

export function openWindow(): number {
  const window = gl.winopen('3D-View');
  gl.RGBmode();
  gl.doublebuffer();
  gl.gconfig();
  gl.zbuffer(true);
  gl.subpixel(true);
  gl.mmode(GL.MVIEWING);
  gl.lmdef(GL.DEFMATERIAL, 1, [
    GL.AMBIENT,
    1,
    1,
    1,
    GL.DIFFUSE,
    0.8,
    0.8,
    0.8,
    GL.SPECULAR,
    0.3,
    0.3,
    0.3,
    GL.SHININESS,
    30,
  ]);
  gl.lmdef(GL.DEFLIGHT, 1, [GL.POSITION, -0.5, 0.7, 0.8, 0, GL.LCOLOR, 0.9, 0.87, 0.82]);
  gl.lmdef(GL.DEFLIGHT, 2, [GL.POSITION, 0.9, -0.3, 0.4, 0, GL.LCOLOR, 0.22, 0.26, 0.34]);
  gl.lmdef(GL.DEFLMODEL, 1, [GL.AMBIENT, 0.3, 0.29, 0.29, GL.TWOSIDE, 1]);
  gl.lmbind(GL.LIGHT0, 1);
  gl.lmbind(GL.LIGHT1, 2);
  gl.lmbind(GL.LMODEL, 1);
  gl.tevdef(1, [GL.TV_MODULATE]);
  gl.tevbind(GL.TV_ENV0, 1);
  return window;
}

export function usePigment({ width, height, pixels }: Pigment): void {
  gl.texdef2d(1, 4, width, height, pixels, [
    GL.TX_MINFILTER,
    GL.TX_BILINEAR,
    GL.TX_MAGFILTER,
    GL.TX_BILINEAR,
    GL.TX_WRAP,
    GL.TX_CLAMP,
  ]);
}

/** Triangles that follow each other in a strip share their vertices, which are then lit only once. */
function drawSurface({ positions, normals, uvs, triangles }: Mesh): void {
  const vertex = (index: number): void => {
    gl.t2f(uvs[2 * index], uvs[2 * index + 1]);
    gl.n3f(normals[3 * index], normals[3 * index + 1], normals[3 * index + 2]);
    gl.v3f(positions[3 * index], positions[3 * index + 1], positions[3 * index + 2]);
  };
  let [older, newer, isEven] = [-1, -1, true];
  for (let corner = 0; corner < triangles.length; corner += 3) {
    const [from, to] = isEven ? [older, newer] : [newer, older];
    let next = -1;
    for (let turn = 0; turn < 3; turn++) {
      if (triangles[corner + turn] === from && triangles[corner + ((turn + 1) % 3)] === to)
        next = triangles[corner + ((turn + 2) % 3)];
    }
    if (next < 0) {
      if (corner > 0) gl.endtmesh();
      gl.bgntmesh();
      // Starting at the corner that the next triangle lacks lets the strip go on.
      const following = triangles.subarray(corner + 3, corner + 6);
      const first = [0, 1].find((turn) => !following.includes(triangles[corner + turn])) ?? 2;
      [older, newer, next] = [0, 1, 2].map((turn) => triangles[corner + ((first + turn) % 3)]);
      isEven = true;
      vertex(older);
      vertex(newer);
    }
    vertex(next);
    [older, newer, isEven] = [newer, next, !isEven];
  }
  gl.endtmesh();
}

/** The lines across the shell, and the edges that join each to the next. */
function drawWires({ positions, uvs, lineStarts }: Mesh): void {
  const vertex = (index: number): void =>
    gl.v3f(positions[3 * index], positions[3 * index + 1], positions[3 * index + 2]);
  gl.cpack(WIRE);
  for (let line = 0; line + 1 < lineStarts.length; line++) {
    const [start, end, nextEnd = end] = lineStarts.subarray(line, line + 3);
    gl.bgnline();
    for (let index = start; index < end; index++) vertex(index);
    gl.endline();
    for (let index = start, partner = end; index < end && end < nextEnd; index++) {
      while (partner + 1 < nextEnd && uvs[2 * partner] < uvs[2 * index]) partner++;
      gl.bgnline();
      vertex(index);
      vertex(partner);
      gl.endline();
    }
  }
}

/** Each is one unit long, and is drawn over the shell. */
function drawAxes(): void {
  gl.zbuffer(false);
  for (const [axis, [name, colour]] of AXES.entries()) {
    const [x, y, z] = [0, 1, 2].map((each) => Number(each === axis));
    gl.cpack(colour);
    gl.move(0, 0, 0);
    gl.draw(x, y, z);
    gl.cmov(1.06 * x, 1.06 * y, 1.06 * z);
    gl.charstr(name);
  }
  gl.zbuffer(true);
}

export function drawScene(mesh: Mesh | undefined, camera: Camera, rendering: Rendering, withAxes: boolean): void {
  const [width, height] = gl.getsize();
  gl.reshapeviewport();
  gl.czclear(BACKGROUND, gl.getgdesc(GL.GD_ZMAX));
  gl.pushmatrix();
  camera.apply(width / height);
  if (mesh && rendering === 'Wireframe') drawWires(mesh);
  if (mesh && rendering !== 'Wireframe') {
    gl.shademodel(rendering === 'FlatShaded' ? GL.FLAT : GL.GOURAUD);
    gl.lmbind(GL.MATERIAL, 1);
    gl.texbind(GL.TX_TEXTURE_0, 1);
    drawSurface(mesh);
    gl.texbind(GL.TX_TEXTURE_0, 0);
    gl.lmbind(GL.MATERIAL, 0);
  }
  if (withAxes) drawAxes();
  gl.popmatrix();
}
