// What the command and its page say to each other, over a WebSocket.
import type { Ending, RunOptions } from '@retro-sgi/desktop';

export type ToPage =
  | { readonly type: 'start'; readonly options: RunOptions; readonly hasAudioIn: boolean }
  | { readonly type: 'stop'; readonly status: number };

/** The first byte of a binary message from the page: 1 or 2 for output to that stream, or this for a picture's pixels. */
export const PICTURE = 0;
/** Or this for the recording of the speaker. */
export const RECORDING = 3;
/** Or this to ask for standard input, which comes as the command's only kind of binary message. */
export const INPUT_REQUEST = 4;

/** Where the page finds the sound file that stands for the microphone. */
export const AUDIO_IN = 'audio-in';

/** The page's only text message, and its last. The pixels of its picture come just before it. */
export type PageEnding = Omit<Ending, 'picture' | 'recording'> & {
  readonly size?: readonly [width: number, height: number];
};
