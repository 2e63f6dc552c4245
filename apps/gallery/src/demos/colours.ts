// One colour in each of libgutil's models. Every slider shows the colours that it can reach.
import * as gl from '@retro-sgi/gl';
import { DEVICE } from '@retro-sgi/gl';
import * as gutil from '@retro-sgi/gutil';
import { fillrect, getmousex, getmousey, grey, qmouse, rctdraw, rctfill, rgb } from '@retro-sgi/gutil-gl';
import { drawOnEvents } from '../events.ts';

const MODELS = {
  RGB: gutil.COLORSYS_RGB,
  CMY: gutil.COLORSYS_CMY,
  HSV: gutil.COLORSYS_HSV,
  HLS: gutil.COLORSYS_HLS,
  YIQ: gutil.COLORSYS_YIQ,
};
/** I and Q lie on either side of 0. */
const RANGES: Record<string, [low: number, high: number]> = { I: [-0.6, 0.6], Q: [-0.52, 0.52] };
const SLIDER_WIDTH = 256;

function box(x: number, y: number, width: number, height: number): gutil.Rct {
  const made = gutil.rctnew();
  gutil.rctsize(made, x, y, width, height);
  return made;
}

const sliders = Object.entries(MODELS).flatMap(([name, system], group) =>
  [...name].map((letter, axis) => {
    const [low, high] = RANGES[letter] ?? [0, 1];
    return { system, axis, letter, low, high, box: box(30, 398 - 84 * group - 22 * axis, SLIDER_WIDTH, 16) };
  }),
);
type Slider = (typeof sliders)[number];

// The components are kept in the model last touched, so that a grey does not forget its hue.
let chosen = { system: gutil.COLORSYS_HSV, components: [0.07, 0.8, 0.95] as gutil.Triple };
let dragged: Slider | undefined;

function colourOf({ system, components }: typeof chosen): gutil.Triple {
  gutil.setcolorsys(system);
  return gutil.torgb(...components).map((value) => Math.min(Math.max(value, 0), 1)) as gutil.Triple;
}

function componentsIn(system: number): gutil.Triple {
  const colour = colourOf(chosen);
  gutil.setcolorsys(system);
  return system === chosen.system ? chosen.components : gutil.fromrgb(...colour);
}

function choiceAt({ system, axis, low, high, box: { xmin } }: Slider, x: number): typeof chosen {
  const value = gutil.flerp(low, high, Math.min(Math.max((x - xmin) / SLIDER_WIDTH, 0), 1));
  return { system, components: componentsIn(system).with(axis, value) as gutil.Triple };
}

function label(x: number, y: number, text: string): void {
  grey(0);
  gl.cmov2i(x, y);
  gl.charstr(text);
}

function drawSlider(slider: Slider): void {
  const { xmin, xmax, ymin, ymax } = slider.box;
  for (let x = xmin; x < xmax; x += 2) {
    rgb(...colourOf(choiceAt(slider, x + 1)));
    fillrect(x, ymin, x + 2, ymax);
  }
  const value = componentsIn(slider.system)[slider.axis];
  label(12, ymin + 3, slider.letter);
  label(xmax + 8, ymin + 3, value.toFixed(2).padStart(5));
  rctdraw(slider.box);
  const knob = box(gutil.lerp(xmin, xmax, (value - slider.low) / (slider.high - slider.low)) - 2, ymin - 2, 4, 20);
  grey(1);
  rctfill(knob);
  grey(0);
  rctdraw(knob);
}

function draw(): void {
  if (dragged) chosen = choiceAt(dragged, getmousex());
  grey(0.72);
  gl.clear();
  sliders.forEach(drawSlider);
  const colour = colourOf(chosen);
  const swatches = [
    ['Colour', colour, 238],
    ['Complement', gutil.rgbcomplement(...colour), 40],
  ] as const;
  for (const [name, shown, y] of swatches) {
    rgb(...shown);
    rctfill(box(360, y, 130, 154));
    label(360, y + 162, name);
    label(360, y - 18, gutil.rgb_to_irgb(...shown).join(' '));
    rctdraw(box(360, y, 130, 154));
  }
}

gl.prefsize(506, 432);
gl.winopen('Colours');
gl.RGBmode();
gl.doublebuffer();
gl.gconfig();
qmouse();
drawOnEvents(draw, (device, value) => {
  if (device !== DEVICE.LEFTMOUSE) return;
  const [x, y] = [getmousex(), getmousey()];
  dragged = value ? sliders.find((slider) => gutil.rctinside(slider.box, x, y)) : undefined;
  if (dragged) chosen = choiceAt(dragged, x);
});
