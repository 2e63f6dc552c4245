// A NURBS surface with a hole trimmed out of it. Picking finds the control point under the mouse.
import * as gl from '@retro-sgi/gl';
import { DEVICE, GL } from '@retro-sgi/gl';
import { drawOnEvents } from '../events.ts';

const KNOTS = [0, 0, 0, 0, 1, 1, 1, 1];
const HEIGHTS = [0.9, -0.4, 0.2, -0.6, -0.5, 1.8, 1.2, 0.1, 0.2, 1, -1.6, 0.4, -0.7, 0.3, 0.2, 1];
const EDGE = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
  [0, 0],
];
/** A circle as four rational arcs, clockwise, so that its inside is dropped. */
const HOLE = Array.from({ length: 9 }, (_, at) => {
  const [angle, weight] = [(-at * Math.PI) / 4, at % 2 ? Math.SQRT1_2 : 1];
  return [0.5 * weight + 0.22 * Math.cos(angle), 0.5 * weight + 0.22 * Math.sin(angle), weight];
});
const HOLE_KNOTS = [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4];

const points = HEIGHTS.map((z, at) => [1.2 * (at >> 2) - 1.8, 1.2 * (at & 3) - 1.8, z]);
const rows = [0, 4, 8, 12].map((start) => points.slice(start, start + 4));
let [azimuth, held, isTrimmed] = [300, -1, true];
let last: number[] | null = null;

function setView(): void {
  gl.perspective(400, 1, 3, 15);
  gl.pushmatrix();
  gl.polarview(8, azimuth, 580, 0);
}

function drawHandles(): void {
  points.forEach((point, at) => {
    gl.loadname(at);
    gl.cpack(at === held ? 0xff4040ff : 0xff60e0ff);
    gl.bgnpoint();
    gl.v3f(point);
    gl.endpoint();
  });
}

function pickHandle(): number {
  gl.picksize(36, 36);
  gl.pick(64);
  gl.initnames();
  setView();
  drawHandles();
  gl.popmatrix();
  return gl.endpick()[1] ?? -1;
}

function drawSurface(): void {
  gl.lmbind(GL.MATERIAL, 1);
  gl.bgnsurface();
  gl.nurbssurface(KNOTS, KNOTS, rows, 4, 4, GL.N_XYZ);
  for (const trim of isTrimmed
    ? [() => gl.pwlcurve(EDGE, GL.N_ST), () => gl.nurbscurve(HOLE_KNOTS, HOLE, 3, GL.N_STW)]
    : []) {
    gl.bgntrim();
    trim();
    gl.endtrim();
  }
  gl.endsurface();
  gl.lmbind(GL.MATERIAL, 0);
}

function draw(): void {
  gl.czclear(0xff301c14, gl.getgdesc(GL.GD_ZMAX));
  setView();
  drawSurface();
  gl.cpack(0xffa08070);
  for (const line of [...rows, ...rows.map((_, column) => rows.map((row) => row[column]))]) {
    gl.bgnline();
    gl.varray(line);
    gl.endline();
  }
  gl.zbuffer(false);
  drawHandles();
  gl.zbuffer(true);
  gl.popmatrix();
}

function take(device: number, value: number): void {
  if (device === DEVICE.TKEY && value) isTrimmed = !isTrimmed;
  if (device === DEVICE.LEFTMOUSE) {
    held = value ? pickHandle() : -1;
    last = value ? gl.getdev([DEVICE.MOUSEX, DEVICE.MOUSEY]) : null;
  } else if (last && device === DEVICE.MOUSEX) {
    if (held < 0) azimuth -= 5 * (value - last[0]);
    last[0] = value;
  } else if (last && device === DEVICE.MOUSEY) {
    if (held >= 0) points[held][2] += (7 * (value - last[1])) / gl.getsize()[1];
    last[1] = value;
  }
}

gl.keepaspect(1, 1);
gl.winopen('NURBS');
gl.RGBmode();
gl.doublebuffer();
gl.gconfig();
gl.zbuffer(true);
gl.mmode(GL.MVIEWING);
gl.pntsize(9);
gl.setnurbsproperty(GL.N_PIXEL_TOLERANCE, 14);
gl.lmdef(GL.DEFMATERIAL, 1, [GL.DIFFUSE, 0.1, 0.7, 0.65, GL.SPECULAR, 0.6, 0.6, 0.6, GL.SHININESS, 40]);
gl.lmdef(GL.DEFMATERIAL, 2, [GL.DIFFUSE, 0.9, 0.4, 0.2]);
gl.lmdef(GL.DEFLIGHT, 1, [GL.POSITION, -0.3, 0.7, 0.8, 0]);
gl.lmdef(GL.DEFLMODEL, 1, [GL.TWOSIDE, 1, GL.AMBIENT, 0.6, 0.6, 0.6]);
gl.lmbind(GL.BACKMATERIAL, 2);
gl.lmbind(GL.LIGHT0, 1);
gl.lmbind(GL.LMODEL, 1);
for (const device of [DEVICE.LEFTMOUSE, DEVICE.MOUSEX, DEVICE.MOUSEY, DEVICE.TKEY]) gl.qdevice(device);
drawOnEvents(draw, take);
