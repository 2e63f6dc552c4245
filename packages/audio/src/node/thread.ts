// The thread that owns the sound card.
import { existsSync, writeSync } from 'node:fs';
import { homedir } from 'node:os';
import { type MessagePort, parentPort } from 'node:worker_threads';
import { ClockedEngine } from '../engine/clocked.ts';
import { Stream } from '../engine/stream.ts';

type WebAudio = Pick<typeof globalThis, 'AudioContext' | 'AudioWorkletNode'> & { mediaDevices: MediaDevices };
type Attach = (memory: ArrayBufferLike, device: string) => unknown;

const TICK_MILLISECONDS = 4;
const NO_CARD = 'there is no sound card, so there is no sound.';

const warned = new Set<string>();

/** A worker's console goes through the program's thread, which may be blocked. */
function warnOnce(message: string): null {
  if (warned.size < warned.add(message).size) writeSync(2, `warning: ${message}\n`);
  return null;
}

/** Asked for a card that is not there, ALSA fills the terminal with complaints. */
function mayHaveCard(): boolean {
  const { PULSE_SERVER, XDG_RUNTIME_DIR: sockets } = process.env;
  const signs = ['/dev/snd', '/etc/asound.conf', `${homedir()}/.asoundrc`, `${sockets}/pulse`, `${sockets}/pipewire-0`];
  return process.platform !== 'linux' || Boolean(PULSE_SERVER) || signs.some((path) => existsSync(path));
}

async function onWebAudio(): Promise<Attach> {
  // Loaded here, so that a failure leaves the timer: the program is blocked, and would never hear that this thread had died.
  const { Speaker } = await import('../web/speaker.ts');
  const { AudioContext, AudioWorkletNode, mediaDevices } = (await import('node-web-audio-api')) as unknown as WebAudio;
  // The browser's types do not have sinkId yet.
  const onSink = (sinkId: unknown): AudioContext => new AudioContext({ sinkId } as AudioContextOptions);
  const speaker = new Speaker({
    WorkletNode: AudioWorkletNode,
    async openContext(device) {
      if (device !== '') {
        const outputs = mayHaveCard()
          ? (await mediaDevices.enumerateDevices()).filter(({ kind }) => kind === 'audiooutput')
          : [];
        const found = outputs.find(({ label, deviceId }) => label === device || deviceId === device);
        return found ? onSink(found.deviceId) : null;
      }
      try {
        if (mayHaveCard()) return new AudioContext();
      } catch {
        // The silent sink keeps time instead.
      }
      warnOnce(NO_CARD);
      return onSink({ type: 'none' });
    },
    async openMicrophone() {
      if (warned.has(NO_CARD)) return null;
      return mediaDevices
        .getUserMedia({ audio: true })
        .catch(() => warnOnce('there is no microphone, so recordings are silent.'));
    },
  });
  return (memory, device) => speaker.attach(memory, device);
}

function onTimer({ message }: Error): Attach {
  warnOnce(
    `node-web-audio-api would not load, so there is no sound. On Linux it needs libasound. (${message.split('\n')[0]})`,
  );
  const engine = new ClockedEngine({ now: () => performance.now() });
  setInterval(() => engine.update(), TICK_MILLISECONDS);
  return (memory, device) => engine.attach(new Stream(memory), device);
}

process.on('uncaughtException', ({ message }) => warnOnce(`the sound card has failed: ${message}`));
const attach = await onWebAudio().catch(onTimer);
(parentPort as MessagePort).on('message', ({ memory, device }) => attach(memory, device));
