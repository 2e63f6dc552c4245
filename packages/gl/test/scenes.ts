// Scenes that the two back ends must draw alike. Each opens its own window of 192 x 192 pixels.
import { GL, gl, open, openRgb, primitive } from './bench.ts';

const SIZE = 192;

/** The generator of the C standard, from 0 up to 1. */
function randomFrom(seed) {
  let state = seed;
  return (low = 0, high = 1) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return low + ((state >>> 8) / 2 ** 24) * (high - low);
  };
}

function viewInPerspective(background = 0xff402010) {
  gl.mmode(GL.MVIEWING);
  gl.perspective(500, 1, 2, 12);
  gl.lookat(1, 2.5, 5, 0, 0, 0, 0);
  gl.zbuffer(true);
  gl.czclear(background, 0x7fffff);
}

function torus() {
  for (let ring = 0; ring < 24; ring++) {
    gl.bgnqstrip();
    for (let step = 0; step <= 16; step++) {
      for (const turn of [ring + 1, ring]) {
        const [around, across] = [(turn * Math.PI) / 12, (step * Math.PI) / 8];
        const reach = 1.4 + 0.6 * Math.cos(across);
        gl.n3f(Math.cos(across) * Math.cos(around), Math.sin(across), Math.cos(across) * Math.sin(around));
        gl.t2f(turn / 6, step / 8);
        gl.v3f(reach * Math.cos(around), 0.6 * Math.sin(across), reach * Math.sin(around));
      }
    }
    gl.endqstrip();
  }
}

function switchLightsOn(material) {
  gl.lmdef(GL.DEFMATERIAL, 1, [GL.SPECULAR, 1, 1, 1, GL.SHININESS, 20, ...material]);
  gl.lmdef(GL.DEFLIGHT, 1, [GL.POSITION, 2, 4, 3, 1]);
  gl.lmdef(GL.DEFLMODEL, 1, [GL.TWOSIDE, 1, GL.LOCALVIEWER, 1]);
  for (const target of [GL.MATERIAL, GL.LIGHT0, GL.LMODEL]) gl.lmbind(target, 1);
}

function bindWaves(filter) {
  const wave = (phase) => Math.round(128 + 100 * Math.sin(phase));
  const texels = Array.from(
    { length: 32 * 16 },
    (_, at) => 0xff400000 | (wave(((at >> 5) * Math.PI) / 8) << 8) | wave((at * Math.PI) / 16),
  );
  gl.texdef2d(1, 4, 32, 16, texels, [GL.TX_MINFILTER, filter]);
  gl.tevdef(1, []);
  gl.texbind(GL.TX_TEXTURE_0, 1);
  gl.tevbind(GL.TV_ENV0, 1);
}

/** Every pixel must agree. */
export const EXACT_SCENES = {
  'rectangles, lines and text'() {
    open(SIZE);
    const random = randomFrom(1);
    gl.deflinestyle(1, 0x3f0f);
    gl.defpattern(
      1,
      16,
      Array.from({ length: 16 }, (_, row) => (row % 2 ? 0x5555 : 0xaaaa)),
    );
    for (let round = 0; round < 60; round++) {
      const [x1, y1, x2, y2] = [0, 0, 0, 0].map(() => random(-20, SIZE + 20));
      gl.color(round % 16);
      gl.setpattern(Number(round % 5 === 0));
      gl.setlinestyle(Number(round % 3 === 0));
      gl.linewidth(1 + (round % 4));
      [gl.rectf, gl.rect, gl.sboxf][round % 3](x1, y1, x1 + x2 / 4, y1 + y2 / 4);
      primitive('line', [
        [x1, y1],
        [x2, y1],
        [x2, y2],
        [y1, x2],
      ]);
      gl.cmov2(x2, y2);
      gl.charstr('IRIS GL, 1991');
    }
  },

  'circles, arcs and concave fills in every layer'() {
    open(SIZE, SIZE, () => gl.underlay(2));
    const star = Array.from({ length: 10 }, (_, tip) =>
      [Math.sin, Math.cos].map((axis) => 96 + (tip % 2 ? 30 : 80) * axis((tip * Math.PI) / 5)),
    );
    gl.color(GL.YELLOW);
    gl.polf2(star);
    gl.writemask(6);
    gl.color(GL.BLUE);
    gl.circf(70, 70, 45);
    for (const [mode, start] of [
      [GL.OVERDRAW, 0],
      [GL.UNDERDRAW, 1200],
      [GL.PUPDRAW, 2400],
    ]) {
      gl.drawmode(mode);
      gl.color(start ? 3 : 1);
      gl.arcf(96, 96, 120, start, start + 400);
    }
  },
};

/** At most 0.5% of pixels may differ by more than 2 levels. */
export const CLOSE_SCENES = {
  'a lit torus, cut open'() {
    openRgb(SIZE);
    viewInPerspective();
    switchLightsOn([GL.DIFFUSE, 0.9, 0.5, 0.2]);
    gl.clipplane(0, GL.CP_DEFINE, [-1, 0, -1, 1.2]);
    gl.clipplane(0, GL.CP_ON);
    torus();
  },

  'a torus lit through the colour map'() {
    open(SIZE);
    for (let step = 0; step < 256; step++) gl.mapcolor(256 + step, step >> 1, step, step);
    viewInPerspective(GL.BLUE);
    switchLightsOn([GL.COLORINDEXES, 280, 440, 511]);
    torus();
  },

  'a textured torus in fog'() {
    openRgb(SIZE);
    viewInPerspective(0xff808080);
    bindWaves(GL.TX_MIPMAP_TRILINEAR);
    gl.fogvertex(GL.FG_PIX_LIN, [4, 9, 0.5, 0.5, 0.5]);
    gl.fogvertex(GL.FG_ON);
    gl.cpack(0xffffffff);
    torus();
  },

  'a multisampled torus over smooth lines'() {
    openRgb(SIZE, SIZE, () => gl.mssize(4, 24, 0));
    viewInPerspective();
    switchLightsOn([]);
    torus();
    gl.multisample(false);
    gl.linesmooth(GL.SML_ON);
    gl.blendfunction(GL.BF_SA, GL.BF_MSA);
    gl.cpack(0xff00ff00);
    for (let line = -3; line <= 3; line++)
      primitive('line', [
        [line, 0, -3],
        [line, 0, 3],
      ]);
  },

  'a scene that WebGL hands over halfway'() {
    openRgb(SIZE, SIZE, gl.doublebuffer);
    viewInPerspective();
    switchLightsOn([]);
    torus();
    gl.logicop(GL.LO_XOR);
    gl.rotate(900, 'x');
    torus();
    gl.swapbuffers();
  },
};

/** Primitives of every kind, under modes that change at random. */
export function randomScene(seed) {
  const random = randomFrom(seed);
  const pick = (choices) => choices[Math.floor(random(0, choices.length))];
  const isRgb = seed % 3 !== 0;
  (isRgb ? openRgb : open)(SIZE, SIZE, () => gl.stensize(8));
  if (!isRgb)
    for (let index = 0; index < 256; index++)
      gl.mapcolor(index, index, 255 - index, (index * 2) % 256 < 128 ? index : 255 - index);
  viewInPerspective(isRgb ? 0xff402010 : 0);
  bindWaves(GL.TX_BILINEAR);
  gl.defpattern(
    1,
    16,
    Array.from({ length: 16 }, () => Math.floor(random(0, 65536))),
  );
  gl.fogvertex(pick([GL.FG_VTX_EXP, GL.FG_PIX_EXP2]), [0.04, 0.2, 0.4, 0.6]);

  const changes = [
    () => gl.shademodel(pick([GL.FLAT, GL.GOURAUD])),
    () => gl.zfunction(pick([GL.ZF_LEQUAL, GL.ZF_LESS, GL.ZF_ALWAYS])),
    () => gl.backface(pick([true, false])),
    () => gl.linewidth(pick([1, 2, 5])),
    () => gl.setpattern(pick([0, 0, 1])),
    () =>
      gl.blendfunction(
        ...pick([
          [GL.BF_ONE, GL.BF_ZERO],
          [GL.BF_SA, GL.BF_MSA],
        ]),
      ),
    () => gl.texbind(GL.TX_TEXTURE_0, pick([0, 1])),
    () => gl.fogvertex(pick([GL.FG_ON, GL.FG_OFF])),
    () => gl.stencil(pick([true, false]), 1, GL.SF_GEQUAL, 255, GL.ST_KEEP, GL.ST_KEEP, GL.ST_INCR),
    () => gl.scrmask(pick([0, 30]), SIZE - pick([1, 40]), pick([0, 50]), SIZE - 1),
  ];
  for (let round = 0; round < 40; round++) {
    pick(changes)();
    const centre = [0, 0, 0].map(() => random(-2, 2));
    const points = Array.from({ length: pick([3, 4, 6]) }, () => centre.map((middle) => middle + random(-1.5, 1.5)));
    primitive(pick(['polygon', 'tmesh', 'qstrip', 'closedline', 'point']), points, () => {
      if (isRgb) gl.c4f(random(), random(), random(), random(0.3, 1));
      else gl.colorf(random(0, 255));
      gl.t2f(random(), random());
    });
  }
}
