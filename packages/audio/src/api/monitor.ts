import { Channel, type Settings } from '../engine/channel.ts';
import type { Failure } from '../engine/waiting.ts';

const QUEUE_FRAMES = 4096;

/** Sends the microphone straight to the speaker. It listens only while a gain is above 0. */
export class Monitor {
  private channel: Channel | undefined;

  set(gains: Settings['gains'], rate: number, fail: Failure): void {
    if (gains.some(Boolean)) {
      this.channel ??= new Channel('monitor', { rate, channels: 2, limit: QUEUE_FRAMES, gains, paused: false }, fail);
      this.channel.change({ rate, gains });
    } else {
      this.channel?.close();
      this.channel = undefined;
    }
  }
}
