import { AL, al, convertSound, decodeSound, encodeSound, type Sound } from '@retro-sgi/audio';
import { ClockedEngine, setAudioHost } from '@retro-sgi/audio/host';
import type { CommandLine } from './arguments.ts';
import { convertSoundFile, soundFormatFor } from './convert/sound.ts';
import { usageError } from './errors.ts';
import { checkOutput, readInput, writeOutput } from './user-files.ts';

const FRAMES_IN_A_WRITE = 16_384;

/** Reads a sound that the device can take. */
export function readPlayable(bytes: Uint8Array): Sound {
  const sound = decodeSound(bytes);
  const [least, greatest] = al.getminmax(AL.DEFAULT_DEVICE, AL.OUTPUT_RATE);
  if (sound.rate < least || sound.rate > greatest)
    throw new Error(`the rate is ${sound.rate}, but the device takes ${least} to ${greatest}`);
  return sound;
}

function playThroughAl(sound: Sound): void {
  const { samples, channels, rate } = convertSound(sound, 'float32');
  const played = Math.min(channels, AL.STEREO);
  const config = al.newconfig();
  config.setchannels(played);
  config.setsampfmt(AL.SAMPFMT_FLOAT);
  al.setparams(AL.DEFAULT_DEVICE, [AL.OUTPUT_RATE, Math.round(rate)]);
  const port = al.openport('sgi play', 'w', config);
  for (let start = 0; start < samples.length; start += FRAMES_IN_A_WRITE * channels) {
    const block = samples
      .subarray(start, start + FRAMES_IN_A_WRITE * channels)
      .filter((_, index) => index % channels < played);
    const bytes = Buffer.alloc(4 * block.length);
    for (const [index, sample] of block.entries()) bytes.writeFloatBE(sample, 4 * index);
    port.writesamps(bytes);
  }
  // The port stays open, since the queue of an open port is played before the process exits.
}

/** `sgi play`. */
export function play({ paths, headless, audioOut }: CommandLine): number {
  if (paths.length !== 1) throw usageError('play needs one sound file.');
  if (audioOut) {
    soundFormatFor(audioOut);
    checkOutput(audioOut);
  }
  const sound = readInput(paths[0], readPlayable);
  if (sound.channels > AL.STEREO)
    console.error(`sgi: ${paths[0]} has ${sound.channels} channels; only the first two are played.`);
  let time = 0;
  const now = (): number => time;
  const engine = new ClockedEngine({ now, keepsOutput: Boolean(audioOut) });
  const sleep = (milliseconds: number): void => {
    time += milliseconds;
  };
  if (headless || audioOut) setAudioHost({ createEngine: () => engine, now, sleep, isVirtual: true });
  playThroughAl(sound);
  if (audioOut) writeOutput(audioOut, convertSoundFile(encodeSound(engine.finish(), 'wav'), audioOut));
  return 0;
}
