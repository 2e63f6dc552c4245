// Plays the sound file named in its argument, and shows its waveform. A click plays it again.
import { AL, al, convertSound, decodeSound } from '@retro-sgi/audio';
import * as gl from '@retro-sgi/gl';
import { DEVICE } from '@retro-sgi/gl';
import { currentFiles } from '@retro-sgi/image';

declare const process: { argv: string[] };

const [WIDTH, HEIGHT] = [560, 160];
const [, , path] = process.argv;
const { samples, channels, rate } = convertSound(
  decodeSound(currentFiles().read(path) ?? new Uint8Array(0)),
  'float32',
);
const [frames, played] = [samples.length / channels, Math.min(channels, AL.STEREO)];
const peaks = new Float32Array(WIDTH);
samples.forEach((sample, at) => {
  const column = Math.floor((at * WIDTH) / samples.length);
  peaks[column] = Math.max(peaks[column], Math.abs(sample));
});

const config = al.newconfig();
config.setchannels(played);
config.setsampfmt(AL.SAMPFMT_FLOAT);
config.setqueuesize(8192 * played);
al.setparams(AL.DEFAULT_DEVICE, [AL.OUTPUT_RATE, Math.round(rate)]);
const port = al.openport(path, 'w', config);

/** Returns the next frame to write. */
function topUp(from: number): number {
  const count = Math.min(frames - from, Math.floor(port.getfillable() / played));
  const view = new DataView(new ArrayBuffer(4 * count * played));
  for (let at = 0; at < count * played; at++)
    view.setFloat32(4 * at, samples[(from + Math.floor(at / played)) * channels + (at % played)]);
  port.writesamps(new Uint8Array(view.buffer));
  return from + count;
}

function draw(heard: number): void {
  gl.cpack(0xff201810);
  gl.clear();
  peaks.forEach((peak, x) => {
    gl.cpack(x < heard * WIDTH ? 0xff80ff60 : 0xff806850);
    gl.rectf(x, (HEIGHT * (1 - peak)) / 2, x, (HEIGHT * (1 + peak)) / 2);
  });
  gl.swapbuffers();
}

gl.prefsize(WIDTH, HEIGHT);
gl.winopen(path);
gl.RGBmode();
gl.doublebuffer();
gl.gconfig();
gl.qdevice(DEVICE.ESCKEY);
gl.qdevice(DEVICE.LEFTMOUSE);
for (let written = 0; ; ) {
  written = topUp(written);
  const heard = written - port.getfilled() / played;
  draw(heard / frames);
  const [device, value] = gl.qtest() || heard === frames ? gl.qread() : [];
  if (device === DEVICE.ESCKEY) break;
  if (device === DEVICE.LEFTMOUSE && value) written = 0;
}
port.closeport();
