// A seeded program that mixes all that the kernels do with all that must stop them.

function generator(seed) {
  let state = seed * 7919 + 1;
  return () => {
    state = (state * 48271) % 0x7fffffff;
    return state / 0x7fffffff;
  };
}

/** Returns all that the program can see afterwards. */
export function drawRandomScene(gl, seed, side = 48) {
  const { GL } = gl;
  const random = generator(seed);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const often = (share) => random() < share;
  const some = (count, low = 0, high = 1) => Array.from({ length: count }, () => low + (high - low) * random());
  // Round numbers put edges on pixel centres, and colours on halves.
  const coarse = often(0.3) ? (value) => Math.round(8 * value) / 8 : (value) => value;
  const isRgb = often(0.8);

  gl.prefsize(side + (seed % 4), side);
  const id = gl.winopen('random');
  if (isRgb) gl.RGBmode();
  if (isRgb && often(0.05)) gl.mssize(4, 24, 0);
  gl.gconfig();
  gl.mmode(GL.MVIEWING);
  if (often(0.5)) gl.ortho(-1, 1, -1, 1, 0, 4);
  else gl.perspective(600, 1, 1, 4);
  gl.translate(0, 0, -2);
  gl.zclear();
  if (often(0.1)) gl.scrbox(GL.SB_RESET);

  const colour = () => {
    if (!isRgb) gl[pick('color', 'colorf')](pick(8, 300) * random());
    else
      pick(
        () => gl.c3f(some(3, -0.1, 1.1).map(coarse)),
        () => gl.c4f(...some(4).map(coarse)),
        () => gl.c3i(...some(3, 0, 255)),
        () => gl.cpack(Math.floor(random() * 2 ** 32)),
        () => gl.RGBcolor(...some(3, 0, 255)),
      )();
  };
  const material = (target) => {
    const colours = [GL.EMISSION, ...some(3, 0, 0.2), GL.DIFFUSE, ...some(3), GL.SPECULAR, ...some(3)];
    gl.lmdef(GL.DEFMATERIAL, target + 1, [...colours, GL.SHININESS, pick(0, 9, 2.5), GL.ALPHA, random()]);
    gl.lmbind(target, often(0.9) ? target + 1 : 0);
  };
  const light = () => {
    const slot = pick(0, 1, 7);
    const spot = often(0.3) ? [GL.SPOTLIGHT, pick(0, 3), pick(60, 180)] : [];
    gl.lmdef(GL.DEFLIGHT, slot + 1, [
      GL.POSITION,
      ...some(3, -1, 2),
      pick(0, 1),
      GL.LCOLOR,
      ...some(3),
      GL.AMBIENT,
      ...some(3),
      ...spot,
    ]);
    gl.lmbind(GL.LIGHT0 + slot, often(0.9) ? slot + 1 : 0);
  };
  const model = () => {
    gl.lmdef(GL.DEFLMODEL, 1, [
      GL.LOCALVIEWER,
      pick(0, 1),
      GL.TWOSIDE,
      pick(0, 1),
      GL.ATTENUATION,
      ...some(2),
      GL.ATTENUATION2,
      random(),
    ]);
    gl.lmbind(GL.LMODEL, pick(0, 1, 1));
  };
  const texture = () => {
    const [width, height] = [pick(1, 4, 32), pick(1, 8, 64)];
    const mipmaps = [GL.TX_MIPMAP_POINT, GL.TX_MIPMAP_LINEAR, GL.TX_MIPMAP_BILINEAR, GL.TX_MIPMAP_TRILINEAR];
    const filters = [
      GL.TX_MINFILTER,
      pick(GL.TX_POINT, GL.TX_BILINEAR, GL.TX_BILINEAR, ...mipmaps),
      GL.TX_MAGFILTER,
      pick(GL.TX_POINT, GL.TX_BILINEAR),
    ];
    const wraps = [GL.TX_WRAP_S, GL.TX_WRAP_T].flatMap((axis) => [axis, pick(GL.TX_REPEAT, GL.TX_CLAMP)]);
    gl.texdef2d(1, pick(1, 2, 3, 4), width, height, Uint32Array.from(some(width * height, 0, 2 ** 32)), [
      ...filters,
      ...wraps,
    ]);
    gl.tevdef(1, [pick(GL.TV_MODULATE, GL.TV_MODULATE, GL.TV_DECAL, GL.TV_BLEND)]);
    gl.texbind(GL.TX_TEXTURE_0, often(0.9) ? 1 : 0);
    gl.tevbind(GL.TV_ENV0, 1);
  };
  const fog = () => {
    gl.fogvertex(pick(GL.FG_VTX_EXP, GL.FG_PIX_EXP), [0.2 * random(), ...some(3)]);
    gl.fogvertex(pick(GL.FG_ON, GL.FG_OFF), []);
  };
  const changes = [
    light,
    model,
    texture,
    fog,
    colour,
    () => material(pick(GL.MATERIAL, GL.BACKMATERIAL)),
    () => gl.lmcolor(pick(GL.LMC_COLOR, GL.LMC_COLOR, GL.LMC_AD, GL.LMC_EMISSION, GL.LMC_SPECULAR, GL.LMC_NULL)),
    () => gl.zbuffer(often(0.7)),
    () => gl.zfunction(pick(GL.ZF_LEQUAL, GL.ZF_LESS, GL.ZF_NOTEQUAL)),
    () => gl.shademodel(pick(GL.FLAT, GL.GOURAUD, GL.GOURAUD)),
    () => gl[pick('backface', 'frontface')](often(0.3)),
    () => gl.rot(40 * random(), pick('x', 'y', 'z')),
    () => gl.scale(...some(3, 0.8, 1.2)),
    () => gl.nmode(pick(GL.NAUTO, GL.NNORMALIZE)),
    () => gl.scrmask(pick(0, 5), side - pick(1, 7), pick(0, 3), side - 1),
    () => gl.depthcue(often(0.1)),
    () => gl.polymode(often(0.1) ? GL.PYM_LINE : GL.PYM_FILL),
  ];
  if (often(0.5)) for (const change of [light, model, () => material(GL.MATERIAL)]) change();
  if (often(0.4)) texture();

  function primitive() {
    const kind = pick('polygon', 'polygon', 'tmesh', 'qstrip', 'closedline');
    const [centre, reach, repeats] = [some(3, -0.8, 0.8), pick(0.02, 0.1, 0.3, 1), pick(0.5, 3, 40, 1e6)];
    gl[`bgn${kind}`]();
    for (let left = kind === 'polygon' ? pick(1, 3, 3, 3, 4, 4, 5) : pick(2, 5, 12); left > 0; left--) {
      if (often(0.5)) colour();
      if (often(0.5)) gl.n3f(some(3, -1, 1));
      if (often(0.8)) gl.t2f(some(2, -repeats, repeats).map(coarse));
      if (kind === 'tmesh' && often(0.2)) gl.swaptmesh();
      if (often(0.02)) gl.lmcolor(GL.LMC_COLOR);
      gl.v3f(centre.map((value) => coarse(value + reach * (2 * random() - 1))));
    }
    gl[`end${kind}`]();
  }

  for (let step = 0; step < 12; step++) {
    for (let left = pick(1, 2, 4); left > 0; left--) pick(...changes)();
    const isRecorded = often(0.2);
    if (isRecorded) gl.makeobj(1);
    for (let left = pick(1, 3, 8); left > 0; left--) primitive();
    if (isRecorded) gl.closeobj();
    if (isRecorded) gl.callobj(1);
  }
  const seen = {
    colour: isRgb ? gl.gRGBcolor() : gl.getcolor(),
    outside: gl.gethitcode(),
    box: gl.getscrbox(),
    pixels: gl.lrectread(0, 0, side, side - 1),
  };
  gl.readsource(GL.SRC_ZBUFFER);
  const depths = gl.lrectread(0, 0, side, side - 1);
  gl.winclose(id);
  return { ...seen, depths };
}
