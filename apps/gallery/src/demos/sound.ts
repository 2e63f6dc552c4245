// A keyboard synthesiser and a recorder on the Audio Library, with an oscilloscope.
import { AL, al } from '@retro-sgi/audio';
import * as gl from '@retro-sgi/gl';
import { DEVICE } from '@retro-sgi/gl';
import { type Rct, rctinside } from '@retro-sgi/gutil';
import { getmousex, getmousey, grey, rctdraw, rctfill, rgb } from '@retro-sgi/gutil-gl';

const RATE = AL.RATE_22050;
/** Enough to last through a slow frame, and little enough that a key sounds at once. */
const QUEUED_SAMPLES = 2400;
const LONGEST_TAPE = 10 * RATE;
const SCOPE: Rct = { xmin: 12, ymin: 196, xmax: 468, ymax: 368 };
const RECORD: Rct = { xmin: 12, ymin: 156, xmax: 132, ymax: 184 };
const PLAY: Rct = { xmin: 140, ymin: 156, xmax: 260, ymax: 184 };
const MIDDLE_C = 261.63;

const keys = [...'AWSEDFTGYHUJK'].map((letter, semitone) => {
  const isBlack = 'WETYU'.includes(letter);
  const x = 12 + 57 * Math.round((semitone * 7) / 12 + (isBlack ? 0.45 : 0));
  const box = isBlack
    ? { xmin: x - 17, ymin: 62, xmax: x + 17, ymax: 144 }
    : { xmin: x, ymin: 12, xmax: x + 57, ymax: 144 };
  const device = DEVICE[`${letter}KEY` as 'AKEY'];
  return {
    letter,
    isBlack,
    box,
    device,
    step: (2 * Math.PI * MIDDLE_C * 2 ** (semitone / 12)) / RATE,
    phase: 0,
    level: 0,
    isHeld: false,
  };
});
keys.sort((first, second) => Number(first.isBlack) - Number(second.isBlack));

const config = al.newconfig();
config.setchannels(AL.MONO);
config.setsampfmt(AL.SAMPFMT_FLOAT);
al.setparams(AL.DEFAULT_DEVICE, [AL.OUTPUT_RATE, RATE, AL.INPUT_RATE, RATE]);
const speaker = al.openport('synthesiser', 'w', config);

let microphone: al.Port | null = null;
let tape: number[] = [];
let playedTo = Number.POSITIVE_INFINITY;
let trace: number[] = [];
let notice = '';

function nextSample(): number {
  let sum = tape[playedTo++] ?? 0;
  for (const key of keys) {
    key.level += key.isHeld ? (1 - key.level) / 80 : -key.level / 2500;
    if (key.level < 1e-4) continue;
    key.phase += key.step;
    sum += 0.3 * key.level * Math.sin(key.phase + 1.4 * key.level * Math.sin(2 * key.phase));
  }
  return sum;
}

function feedSpeaker(): number[] {
  const samples = Array.from({ length: Math.max(0, QUEUED_SAMPLES - speaker.getfilled()) }, nextSample);
  const view = new DataView(new ArrayBuffer(4 * samples.length));
  for (const [index, sample] of samples.entries()) view.setFloat32(4 * index, sample);
  speaker.writesamps(new Uint8Array(view.buffer));
  return samples;
}

function record(port: al.Port): number[] {
  const count = port.getfilled();
  const view = new DataView(count > 0 ? port.readsamps(count).buffer : new ArrayBuffer(0));
  const samples = Array.from({ length: count }, (_, index) => view.getFloat32(4 * index));
  tape = tape.concat(samples);
  if (tape.length >= LONGEST_TAPE) toggleRecording();
  return samples;
}

function toggleRecording(): void {
  playedTo = Number.POSITIVE_INFINITY;
  microphone?.closeport();
  try {
    microphone = microphone ? null : al.openport('recorder', 'r', config);
    if (microphone) tape = [];
    notice = '';
  } catch (error) {
    notice = 'No microphone';
    console.error((error as Error).message);
  }
}

function playTape(): void {
  if (microphone) toggleRecording();
  playedTo = 0;
}

function panel(box: Rct, text: string, ink: number): void {
  rctfill(box);
  grey(0);
  rctdraw(box);
  grey(ink);
  gl.cmov2i((box.xmin + box.xmax - gl.strwidth(text)) >> 1, box.ymin + 9);
  gl.charstr(text);
}

function drawScope(): void {
  const { xmin, xmax, ymin, ymax } = SCOPE;
  const [width, middle] = [xmax - xmin, (ymin + ymax) / 2];
  rgb(0.02, 0.1, 0.05);
  rctfill(SCOPE);
  rgb(0.1, 0.3, 0.16);
  for (let line = 0; line <= 6; line++)
    rctdraw({ xmin: xmin + (line * width) / 12, xmax: xmax - (line * width) / 12, ymin, ymax });
  rctdraw({ ...SCOPE, ymax: middle });
  // Starting where the wave rises through zero holds a note still.
  const start = Math.max(
    0,
    trace.slice(0, width).findIndex((sample, index) => sample <= 0 && trace[index + 1] > 0),
  );
  rgb(0.4, 1, 0.55);
  gl.bgnline();
  for (let x = 0; x < width; x++) gl.v2f(xmin + x, middle + Math.tanh(2 * (trace[start + x] ?? 0)) * (ymax - middle));
  gl.endline();
  trace = trace.slice(-2 * width);
}

function draw(): void {
  grey(0.72);
  gl.clear();
  drawScope();
  rgb(0.85, microphone ? 0.3 : 0.85, microphone ? 0.25 : 0.85);
  panel(RECORD, microphone ? 'Stop (R)' : 'Record (R)', 0);
  grey(playedTo < tape.length ? 0.6 : 0.85);
  panel(PLAY, 'Play (P)', 0);
  gl.cmov2i(PLAY.xmax + 14, PLAY.ymin + 9);
  gl.charstr(notice || `${(tape.length / RATE).toFixed(1)} s on the tape`);
  for (const { box, letter, isBlack, isHeld } of keys) {
    if (isHeld) rgb(0.95, 0.6, 0.2);
    else grey(isBlack ? 0.1 : 0.98);
    panel(box, letter, isBlack ? 1 : 0);
  }
  gl.swapbuffers();
}

gl.prefsize(481, 381);
gl.winopen('Sound');
gl.RGBmode();
gl.doublebuffer();
gl.gconfig();
for (const device of [DEVICE.ESCKEY, DEVICE.RKEY, DEVICE.PKEY, DEVICE.LEFTMOUSE]) gl.qdevice(device);

for (;;) {
  const [x, y] = [getmousex(), getmousey()];
  const [device, isDown] = gl.qtest() ? gl.qread() : [0, 0];
  const asks = (key: number, button: Rct): boolean =>
    isDown === 1 && (device === key || (device === DEVICE.LEFTMOUSE && rctinside(button, x, y) === 1));
  if (device === DEVICE.ESCKEY) break;
  if (asks(DEVICE.RKEY, RECORD)) toggleRecording();
  if (asks(DEVICE.PKEY, PLAY)) playTape();

  const clicked = gl.getbutton(DEVICE.LEFTMOUSE) ? keys.findLast(({ box }) => rctinside(box, x, y)) : undefined;
  for (const key of keys) key.isHeld = key === clicked || gl.getbutton(key.device) === 1;
  const played = feedSpeaker();
  trace = trace.concat(microphone ? record(microphone) : played);
  draw();
}
