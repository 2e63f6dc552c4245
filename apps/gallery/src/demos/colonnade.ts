// An endless colonnade at dawn: textures with mipmaps, two lights, and fog.
import * as gl from '@retro-sgi/gl';
import { DEVICE, GL } from '@retro-sgi/gl';

const [TILES, MARBLE] = [1, 2];
const [FLOOR, COLUMN] = [1, 2];
const SPACING = 4;
const BAYS = 11;
const HAZE = [0.98, 0.8, 0.64];
const SIDE = 128;

function defineTexture(index: number, colourAt: (s: number, t: number) => number[]): void {
  const texels = Uint32Array.from({ length: SIDE * SIDE }, (_, at) => {
    const [red, green, blue] = colourAt((at % SIDE) / SIDE, Math.floor(at / SIDE) / SIDE);
    return 0xff000000 | red | (green << 8) | (blue << 16);
  });
  gl.texdef2d(index, 4, SIDE, SIDE, texels, [GL.TX_MINFILTER, GL.TX_MIPMAP_TRILINEAR, GL.TX_MAGFILTER, GL.TX_BILINEAR]);
}

const wave = (turns: number): number => Math.sin(2 * Math.PI * turns);
const vein = (s: number, t: number): number =>
  Math.abs(wave(s + t + 0.2 * wave(2 * s - t) + 0.06 * wave(3 * s + 5 * t))) ** 0.3;

function ring(height: number, radius: number, side: number): void {
  const [x, z] = [wave(side / 24 + 0.25), wave(side / 24)];
  gl.n3f(x, 0, z);
  gl.t2f(side / 12, height / 2);
  gl.v3f(radius * x, height, radius * z);
}

function makeObjects(): void {
  const profile = [
    [0, 0.62],
    [0.2, 0.62],
    [0.35, 0.44],
    [3.6, 0.36],
    [3.8, 0.55],
    [4, 0.6],
    [4, 0],
  ];
  gl.makeobj(COLUMN);
  for (let band = 1; band < profile.length; band++) {
    gl.bgnqstrip();
    for (let side = 0; side <= 24; side++)
      for (const [height, radius] of profile.slice(band - 1, band + 1)) ring(height, radius, side);
    gl.endqstrip();
  }
  gl.closeobj();
  // Fog is worked out at the vertices, so the floor needs many.
  gl.makeobj(FLOOR);
  gl.n3f(0, 1, 0);
  for (let z = 8; z > -SPACING * BAYS; z -= 2) {
    gl.bgnqstrip();
    for (let x = -40; x <= 40; x += 2) {
      for (const edge of [z, z - 2]) {
        gl.t2f(x / 2, edge / 2);
        gl.v3f(x, 0, edge);
      }
    }
    gl.endqstrip();
  }
  gl.closeobj();
}

function draw(walked: number, turn: number): void {
  const [width, height] = gl.getsize();
  gl.reshapeviewport();
  gl.c3f(HAZE);
  gl.clear();
  gl.zclear();
  gl.perspective(550, width / height, 0.3, 70);
  gl.pushmatrix();
  gl.rot(turn, 'y');
  gl.translate(0.4, -1.5, walked % SPACING);
  gl.lmbind(GL.LIGHT0, 1);
  gl.lmbind(GL.LIGHT1, 2);
  gl.texbind(GL.TX_TEXTURE_0, TILES);
  gl.callobj(FLOOR);
  gl.texbind(GL.TX_TEXTURE_0, MARBLE);
  for (let bay = 0; bay < BAYS; bay++) {
    for (const x of [-7, -2.4, 2.4, 7]) {
      gl.pushmatrix();
      gl.translate(x, 0, -SPACING * bay);
      gl.callobj(COLUMN);
      gl.popmatrix();
    }
  }
  gl.popmatrix();
  gl.swapbuffers();
}

gl.keepaspect(4, 3);
gl.winopen('Colonnade');
gl.RGBmode();
gl.doublebuffer();
gl.gconfig();
gl.zbuffer(true);
gl.mmode(GL.MVIEWING);
gl.lmdef(GL.DEFMATERIAL, 1, [GL.DIFFUSE, 1, 1, 1]);
gl.lmdef(GL.DEFLIGHT, 1, [GL.POSITION, 1, 0.7, 0.2, 0, GL.LCOLOR, 1, 0.85, 0.65]);
gl.lmdef(GL.DEFLIGHT, 2, [GL.POSITION, -1, 0.4, 0.8, 0, GL.LCOLOR, 0.2, 0.28, 0.45]);
gl.lmdef(GL.DEFLMODEL, 1, [GL.AMBIENT, 0.8, 0.7, 0.8]);
gl.lmbind(GL.MATERIAL, 1);
gl.lmbind(GL.LMODEL, 1);
defineTexture(MARBLE, (s, t) => [110 + 140 * vein(s, t), 105 + 140 * vein(s, t), 115 + 120 * vein(s, t)]);
defineTexture(TILES, (s, t) =>
  (s < 0.5 === t < 0.5 ? [235, 225, 205] : [150, 60, 55]).map((value) => value * (0.7 + 0.3 * vein(2 * s, t))),
);
gl.tevdef(1, [GL.TV_MODULATE]);
gl.tevbind(GL.TV_ENV0, 1);
gl.fogvertex(GL.FG_VTX_LIN, [2, 34, ...HAZE]);
makeObjects();
gl.qdevice(DEVICE.ESCKEY);
gl.qdevice(DEVICE.FKEY);

for (let [walked, turn, isFoggy, isRunning] = [0, 0, true, true]; isRunning; walked += 0.03) {
  while (gl.qtest()) {
    const [device, value] = gl.qread();
    if (device === DEVICE.ESCKEY) isRunning = false;
    if (device === DEVICE.FKEY && value) isFoggy = !isFoggy;
  }
  const across = (gl.getvaluator(DEVICE.MOUSEX) - gl.getorigin()[0]) / gl.getsize()[0] - 0.5;
  turn += ((gl.getbutton(DEVICE.LEFTMOUSE) ? 70 * Math.tanh(across) : 0) - turn) / 12;
  gl.fogvertex(isFoggy ? GL.FG_ON : GL.FG_OFF, []);
  draw(walked, turn);
}
