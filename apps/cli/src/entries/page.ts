// The page of `sgi run`: a desktop with one program, whose output and ending go back to the terminal.
import { Desktop, type RunningProgram } from '@retro-sgi/desktop/page';
import { AUDIO_IN, INPUT_REQUEST, type PageEnding, PICTURE, RECORDING, type ToPage } from '../browser/messages.ts';

const MOST_BUFFERED_BYTES = 2 ** 20;

const socket = new WebSocket(new URL('socket', location.href.replace(/^http/, 'ws')));
socket.binaryType = 'arraybuffer';
let program: RunningProgram | undefined;
let giveInput: ((bytes: Uint8Array) => void) | undefined;

function tell(text: string): void {
  const notice = document.getElementById('notice') as HTMLElement;
  notice.textContent ||= text;
}

async function sendBytes(kind: number, bytes: Uint8Array): Promise<void> {
  const message = new Uint8Array(1 + bytes.length);
  message[0] = kind;
  message.set(bytes, 1);
  socket.send(message);
  while (socket.bufferedAmount > MOST_BUFFERED_BYTES && socket.readyState === WebSocket.OPEN) {
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

function readInput(): Promise<Uint8Array> {
  socket.send(Uint8Array.of(INPUT_REQUEST));
  return new Promise((resolve) => {
    giveInput = resolve;
  });
}

async function start({ options, hasAudioIn }: ToPage & { type: 'start' }): Promise<void> {
  document.title = options.argv[0];
  const desktop = new Desktop(document.getElementById('desktop') as HTMLElement);
  const audioIn = hasAudioIn ? new Uint8Array(await (await fetch(AUDIO_IN)).arrayBuffer()) : undefined;
  program = desktop.run(new Worker('worker.js', { type: 'module' }), { ...options, audioIn }, sendBytes, readInput);
  const { picture, recording, status, problem } = await program.ended;
  tell(`${options.argv[0]} has ended${status === 0 ? '' : ` with status ${status}`}. You can close this page.`);
  if (socket.readyState !== WebSocket.OPEN) return;
  if (picture) await sendBytes(PICTURE, new Uint8Array(picture.pixels.buffer));
  if (recording) await sendBytes(RECORDING, recording);
  const ending: PageEnding = { status, problem, size: picture && [picture.width, picture.height] };
  socket.send(JSON.stringify(ending));
}

socket.addEventListener('message', ({ data }) => {
  if (data instanceof ArrayBuffer) return giveInput?.(new Uint8Array(data));
  const message: ToPage = JSON.parse(data);
  if (message.type === 'start') void start(message);
  else program?.stop(message.status);
});

socket.addEventListener('close', () => {
  tell(
    program
      ? 'The sgi command has ended. You can close this page.'
      : 'This program is running in another page, or has ended.',
  );
  program?.kill(1);
});
