import * as gl from '@retro-sgi/gl';
import { DEVICE, GL } from '@retro-sgi/gl';
import { createOffscreenHost, setHost } from '@retro-sgi/gl/host';
import { addtohist, newhist, xformpnt } from '@retro-sgi/gutil';
import { setSurroundings } from '@retro-sgi/gutil/host';
import * as image from '@retro-sgi/image';
import { beforeEach, describe, expect, test } from 'vitest';
import * as gutil from '../src/index.ts';

const events = [];
let printed = '';
let cursor = null;

beforeEach(() => {
  printed = '';
  const print = (text) => {
    printed += text;
  };
  const windowChanged = (window) => {
    cursor = window.describe().cursor;
  };
  setHost({ ...createOffscreenHost(), nextEvent: () => events.shift(), warn: print, windowChanged });
  setSurroundings({ write: (_, text) => print(text) });
  image.setFiles(image.memoryFiles());
});

function open(width, height) {
  gl.prefposition(100, 99 + width, 200, 199 + height);
  gl.winopen('test');
  gl.qreset();
}
const at = (x, y) => gl.readdisplay(100 + x, 200 + y, 100 + x, 200 + y, 0)[0] & 0xffffff;
const point = (x, y) => events.push({ type: 'pointer', x: 100 + x, y: 200 + y });

/** Top row first, with a dot for black. */
function sketch() {
  const [width, height] = gl.getsize();
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, x) => (at(x, height - 1 - row) ? '#' : '.')).join(''),
  );
}

function imageFile(xsize, zsize, values, colormap = 0) {
  const data = Uint8Array.from(values);
  image
    .currentFiles()
    .write('in', image.encodeImage({ xsize, ysize: data.length / xsize / zsize, zsize, data, colormap }));
  return image.iopen('in');
}

describe('vcolor', () => {
  test('in RGB mode, colours are exact', () => {
    open(1, 1);
    expect(gutil.pseudorgb()).toBe(gutil.REALRGB);
    const colours = [
      gutil.rgb(1, 0.5, 0),
      gutil.rgbi(1, 2, 300),
      gutil.hsv(2 / 3, 1, 1),
      gutil.hsvi(85, 255, 255),
      gutil.grey(0.2),
      gutil.greyi(9),
    ];
    expect([colours, gl.gRGBcolor()]).toEqual([
      [0x007fff, 0xff0201, 0xff0000, 0x00ff00, 0x333333, 0x090909],
      [9, 9, 9],
    ]);
  });

  test('in colour-index mode, they come from the map', () => {
    open(1, 1);
    expect(gutil.colorinit()).toBe(gutil.MAPNEWS);
    expect([gl.getmcolor(gutil.rgb(1, 0, 1)), gl.getmcolor(gutil.greyi(52))]).toEqual([
      [255, 0, 255],
      [51, 51, 51],
    ]);
    gl.clear();
    expect(at(0, 0)).toBe(0x333333);
  });
});

describe('dispimg', () => {
  test('a region is drawn relative to the viewport', () => {
    open(5, 3);
    gutil.pseudorgb();
    gl.viewport(1, 4, 1, 2);
    const file = imageFile(3, 1, [1, 2, 3, 4, 5, 6]);
    const region = gutil.makedisprgn(file, 1, 2, 1, 1, true, 1, 0);
    gutil.drawimage(region, 0, 1);
    expect([gutil.imagetype(file), sketch(), at(3, 1)]).toEqual([gutil.BWIMG, ['.##..', '..##.', '.....'], 0x060606]);
    expect(() => gutil.makedisprgn(file, 0, 3, 0, 0)).toThrow('no region of a 3 x 2 image');
  });

  test('dithering keeps the mean colour', () => {
    open(4, 4);
    const file = imageFile(
      4,
      3,
      [100, 200, 30].flatMap((value) => Array(16).fill(value)),
    );
    gutil.makedisprgn(file, 0, 3, 0, 3, true, 0, 0);
    const pixels = [...gl.readdisplay(100, 200, 103, 203, 0)];
    const mean = (shift) => pixels.reduce((sum, pixel) => sum + ((pixel >> shift) & 255), 0) / 16;
    expect(gutil.imagetype(file)).toBe(gutil.RGBIMG);
    for (const [channel, value] of [100, 200, 30].entries())
      expect(Math.abs(mean(8 * channel) - value)).toBeLessThan(3);
  });

  test('a screen image is colour indices in either mode', () => {
    open(1, 1);
    const region = gutil.makedisprgn(imageFile(1, 1, [GL.BLUE], image.CM_SCREEN), 0, 0, 0, 0, true);
    expect([region.type, ...gl.rectread(0, 0, 0, 0)]).toEqual([gutil.SCREENIMG, GL.BLUE]);
    gutil.pseudorgb();
    gutil.drawimage(region, 0, 0);
    expect(at(0, 0)).toBe(0xff0000);
  });
});

test('glshade follows the lighting equation', () => {
  open(3, 3);
  gutil.pseudorgb();
  gutil.matrixinit();
  gutil.shadeinit();
  const shade = () => {
    gl.cpack(0x123456);
    gl.n3f(0, 0.6, 0.8);
    gutil.fillrect(-1, -1, 3, 3);
    return at(1, 1);
  };
  expect(shade()).toBe(0x123456);
  gutil.shadeon();
  gutil.setdiffuse(1, 0.5, 0);
  // Ambient 0.2 x 0.2, plus 0.8 of the diffuse colour; then 0.8 squared of the specular.
  expect(shade()).toBe((10 << 16) | (112 << 8) | 214);
  gutil.setspecular(0, 0, 1);
  gutil.setshininess(2);
  expect(shade() >> 16).toBe(173);
  gutil.shadeoff();
  expect(shade()).toBe(0x123456);
});

describe('glstuff', () => {
  test('the window is saved and printed as displayed, and no print overwrites another', () => {
    open(2, 2);
    gl.color(GL.RED);
    gl.pnt2i(1, 0);
    gutil.savewindow('saved');
    expect([...image.longimagedata('saved')]).toEqual([0xff000000, 0xff0000ff, 0xff000000, 0xff000000]);
    expect([gutil.printwindow(), gutil.printwindow()]).toEqual(['window.ps', 'window-2.ps']);
    expect(Buffer.from(image.currentFiles().read('window-2.ps')).toString()).toContain(
      '\n000000ff0000\n000000000000\n',
    );
  });

  test('the depth range is set and remembered', () => {
    open(2, 2);
    gutil.fsetdepth(0.5, 0.75);
    expect(gutil.getzviewport()).toEqual([0, 0x3fffff]);
    gutil.zviewport(1000, 1000);
    gl.zbuffer(true);
    gl.zclear();
    gl.pnt2i(0, 0);
    gl.readsource(GL.SRC_ZBUFFER);
    expect(gl.lrectread(0, 0, 0, 0)[0]).toBe(1000);
    gutil.matinit();
    expect([gutil.getzviewport(), gl.getmmode(), gutil.gfxmachine()]).toEqual([[-0x800000, 0x7fffff], GL.MVIEWING, 5]);
  });

  test('a mesh has a vertex for each pixel, even of a single row', () => {
    open(5, 5);
    gutil.pseudorgb();
    gl.ortho2(-0.125, 1.125, -0.125, 1.125);
    gutil.drawmeshimage([0, 200, 200 << 8, 200 | (200 << 8)], 2, 2);
    expect([at(0, 0), at(2, 0), at(1, 3)]).toEqual([0, 100, 50 | (150 << 8)]);
    gutil.drawmeshimage([0, 100], 2, 1);
    expect(at(2, 3)).toBe(50);
  });
});

describe('miscgl', () => {
  test('the mouse is relative to the window', () => {
    open(40, 20);
    gutil.qmouse();
    point(10, 15);
    expect([gutil.getmousex(), gutil.getmousey(), gutil.fgetmousex(), gutil.fgetmousey()]).toEqual([
      10, 15, 0.25, 0.75,
    ]);
    expect([gl.qread(), gl.isqueued(DEVICE.MIDDLEMOUSE)]).toEqual([[DEVICE.MOUSEX, 110], 1]);
    gutil.printsize();
    gutil.printorigin();
    expect(printed).toBe('40 20\n100 200\n');
  });

  test('subport and subviewport take parts of the window', () => {
    open(40, 20);
    gutil.subport(0.25, 1, 0, 0.5);
    expect(gl.getviewport()).toEqual([10, 39, 0, 9]);
    gutil.subviewport(0, 639, 512, 1023);
    expect(gl.getviewport()).toEqual([0, 19, 10, 19]);
  });

  test('redraw takes only REDRAW, and drawfunc draws for each', () => {
    open(4, 4);
    const viewports = [];
    const draw = () => viewports.push(gl.getviewport()[1]);
    gl.viewport(0, 1, 0, 1);
    for (const device of [DEVICE.AKEY, DEVICE.REDRAW, DEVICE.BKEY]) gl.qenter(device, 1);
    expect([gutil.redraw(draw), gutil.redraw(draw), viewports]).toEqual([1, 0, [3]]);
    expect([...gl.blkqread(8)]).toEqual([DEVICE.AKEY, 1, DEVICE.BKEY, 1]);
    gl.viewport(0, 1, 0, 1);
    for (const device of [DEVICE.AKEY, DEVICE.REDRAW]) gl.qenter(device, 1);
    expect(() => gutil.drawfunc(draw)).toThrow('would wait for ever');
    expect(viewports).toEqual([3, 1, 3]);
  });

  test('rectangles and circles', () => {
    open(13, 5);
    gl.color(GL.WHITE);
    gutil.rctfill({ xmin: 0, ymin: 0, xmax: 2, ymax: 1 });
    gutil.rctdraw({ xmin: 0, ymin: 2, xmax: 2, ymax: 4 });
    gutil.fillcirc(5, 2, 1.5);
    gutil.circsides(4);
    gutil.drawcirc(10, 2, 2);
    expect(sketch()).toEqual(['###.......#..', '#.#.###..#.#.', '###.###.#...#', '....###..#.#.', '##........#..']);
    expect(() => gutil.circsides(2)).toThrow('circsides() got 2');
  });
});

test.each([GL.MSINGLE, GL.MVIEWING])('showhist draws bars, and leaves the matrices of mode %i alone', (mode) => {
  open(4, 4);
  gl.mmode(mode);
  gl.translate(1, 0, 0);
  gl.color(GL.RED);
  const histogram = newhist(0, 3, 4);
  addtohist(histogram, [0, 1, 1, 1, 1, 3, 3]);
  gutil.showhist(histogram);
  expect(sketch()).toEqual(['#.##', '#.##', '#.#.', '..#.']);
  gl.pnt2i(1, 1);
  expect([at(2, 1), gl.getmmode()]).toEqual([0xff, mode]);
});

test('the hourglass has eleven pictures, and dosystem runs nothing', () => {
  open(1, 1);
  const pictures = new Set();
  for (let percent = -5; percent <= 99; percent++) {
    gutil.percentdone(percent);
    pictures.add(cursor.pixels.join());
  }
  expect([pictures.size, gutil.dosystem('rm "x"'), gl.getcursor()[0]]).toEqual([11, -1, 0]);
  expect(printed).toContain('did not run "rm \\"x\\""');
});

test('the trackball turns with a drag, and not without a button', () => {
  open(100, 100);
  point(50, 50);
  gutil.trackclick();
  point(70, 50);
  gutil.trackpoll();
  point(0, 0);
  gutil.trackpoll();
  gutil.myidentity();
  gutil.tracktransform();
  expect(xformpnt(gl.getmatrix(), 0, 0, 1)).toEqual([0.5, 0, 0.866025].map((value) => expect.closeTo(value, 5)));
});

test('the turtle', () => {
  open(8, 4);
  gl.color(GL.GREEN);
  gl.clear();
  gutil.CLEARSCREEN();
  gutil.MOVETO(1, 0);
  expect(gutil.WHATCOLOR()).toBe(-1);
  gutil.PENCOLOR(GL.RED);
  gutil.TURN(450);
  gutil.MOVE(2);
  gutil.TURN(-180);
  expect(gutil.WHEREAMI()).toEqual([expect.closeTo(1), 2, -90]);
  gutil.TURNTO(0);
  gutil.MOVE(1);
  gutil.SPACETO(0, 1, 0);
  gutil.PENCOLOR(-1);
  gutil.BEGINPOLY();
  for (const [x, y] of [
    [5, 1],
    [7, 1],
    [7, 3],
    [5, 3],
  ])
    gutil.MOVETO(x, y);
  gl.color(GL.BLUE);
  gutil.ENDPOLY();
  expect([sketch(), at(1, 1), at(6, 2)]).toEqual([['.....###', '.##..###', '##...###', '##......'], 0xff, 0xff0000]);

  gutil.VIEWPORT(2, 5, 0, 3);
  gutil.WINDOW(-0.5, 3.5, -0.5, 3.5);
  gutil.TEXT(1, 2, 'ab');
  expect(gl.getcpos()).toEqual([100 + 3 + 18, 202]);
  for (const call of [gutil.FILLCOLOR, gutil.FILLTEXTURE, gutil.PENTYPE, gutil.PENTYPE]) call(1);
  expect(printed.match(/changes nothing/g)).toHaveLength(3);
});
