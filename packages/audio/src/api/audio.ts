// The audio device of the Personal IRIS, as Python's audio module had it: mono, in signed bytes.
import { CODECS } from '../codecs.ts';
import { Channel, type Settings } from '../engine/channel.ts';
import { currentHost } from '../engine/host.ts';
import { FIELD } from '../engine/stream.ts';
import { block, blockAsync, type Failure, Turns, type Wait } from '../engine/waiting.ts';
import { withoutBias } from './chunks.ts';
import { failureOf, needBytes, needInteger } from './errors.ts';

export { add, amplify, chr2num, num2chr, reverse } from './chunks.ts';

type Chunk = Uint8Array<ArrayBuffer>;

const RATES = [32_000, 16_000, 8000];
const QUEUE_FRAMES = 8192;
const MAX_CHUNK = 2 ** 24;
/** `write` returns this much early, so that the next one follows without a gap. A virtual sleep is never late, and needs none. */
const LEAD_MILLISECONDS = 40;

const reads = /* @__PURE__ */ new Turns();
const writes = /* @__PURE__ */ new Turns();
let rate = 8000;
let outputGain = 255;
let inputGain = 255;
let duration = 0;
let speaker: Channel | undefined;
let microphone: Channel | undefined;
/** The one job that may be pending. Its queue holds its whole chunk, so it needs no thread. */
let job: Channel | undefined;

function settingsFor(role: string): Pick<Settings, 'rate' | 'gains'> {
  const gain = role === 'output' ? outputGain / 255 : 1;
  return { rate, gains: [gain, gain] };
}

function open(role: 'input' | 'output', limit: number, fail: Failure): Channel {
  return new Channel(role, { ...settingsFor(role), channels: 1, limit, paused: false }, fail);
}

/** The end of the last write must not meet new settings, or the next job. */
function finishWriting(): void {
  const fail = failureOf('write');
  if (speaker && speaker.stream.queued <= (LEAD_MILLISECONDS * RATES[0]) / 1000 && currentHost().sleep)
    block(speaker.drain(fail), fail);
}

function applySettings(): void {
  finishWriting();
  for (const channel of [speaker, microphone, job]) channel?.change(settingsFor(channel.stream.role));
}

function within(call: string, what: string, value: number, low: number, high: number): number {
  if (needInteger(call, value) >= low && value <= high) return value;
  throw failureOf(call)(`got ${value} for ${what}, which must be from ${low} to ${high}.`, 'AL_BAD_PARAM');
}

/** Sets the output gain, from 0 to 255. At first it is 255, which changes nothing. */
export function setoutgain(gain: number): void {
  outputGain = within('setoutgain', 'the gain', gain, 0, 255);
  applySettings();
}

/** Returns the output gain. */
export function getoutgain(): number {
  return outputGain;
}

/** Sets a number that `getingain` returns. The hardware had no input gain. */
export function setingain(gain: number): void {
  inputGain = within('setingain', 'the gain', gain, 0, 255);
}

/** Returns what `setingain` set. */
export function getingain(): number {
  return inputGain;
}

/** Sets the rate: 1 is 32000 a second, 2 is 16000, and 3, as at first, is 8000. */
export function setrate(code: number): void {
  rate = RATES[within('setrate', 'the rate', code, 1, RATES.length) - 1];
  applySettings();
}

/** Makes each chunk play for this many hundredths of a second, repeated or cut to fit. With 0, as at first, it plays once. */
export function setduration(hundredths: number): void {
  duration = within('setduration', 'the duration', hundredths, 0, Math.floor((100 * MAX_CHUNK) / RATES[0]));
}

function timed(call: string, chunk: Uint8Array): Uint8Array {
  const bytes = needBytes(call, chunk);
  if (duration === 0 || bytes.length === 0) return bytes;
  return new Uint8Array((duration * rate) / 100).map((_, index) => bytes[index % bytes.length]);
}

function* reading(count: number): Wait<Chunk> {
  const fail = failureOf('read');
  within('read', 'the count', count, 1, MAX_CHUNK);
  microphone ??= open('input', QUEUE_FRAMES, fail);
  // Reads that follow each other join up, but one after a long pause hears the present.
  if (microphone.check(fail).room === 0) microphone.discard();
  return withoutBias(yield* microphone.read(count, CODECS.pcm8, fail));
}

function* writing(chunk: Uint8Array, lead: number): Wait {
  const fail = failureOf('write');
  const bytes = timed('write', chunk);
  speaker ??= open('output', QUEUE_FRAMES, fail);
  const channel = speaker;
  yield* channel.write(bytes, CODECS.pcm8, fail);
  yield* channel.drain(fail, lead);
}

/** Records some samples, with their mean removed. */
export function read(count: number): Chunk {
  return block(reading(count), failureOf('read'));
}

/** `read` for code that must not block. */
export function readAsync(count: number): Promise<Chunk> {
  return reads.take(reading(count));
}

/**
 * Plays a chunk, and returns when it is over.
 *
 * @example audio.setrate(3); audio.write(audio.reverse(audio.read(8000)));
 */
export function write(chunk: Uint8Array): void {
  block(writing(chunk, currentHost().isVirtual ? 0 : LEAD_MILLISECONDS), failureOf('write'));
}

/** `write` for code that must not block. */
export function writeAsync(chunk: Uint8Array): Promise<void> {
  return writes.take(writing(chunk, LEAD_MILLISECONDS));
}

function startJob(call: string, role: 'input' | 'output', count: number): Channel {
  const fail = failureOf(call);
  if (job) throw fail('found a job pending; wait for it or stop it first.', 'AL_BAD_DEVICE_ACCESS');
  if (role === 'output') finishWriting();
  job = open(role, within(call, 'the length', count, 0, MAX_CHUNK), fail);
  return job;
}

function pendingJob(call: string): Channel {
  if (!job) throw failureOf(call)('found no job pending; start recording or playing first.', 'AL_BAD_DEVICE_ACCESS');
  return job;
}

/** Ends the job. Returns what it has recorded, and how much it has played. */
function endJob(call: string): { chunk: Chunk; played: number } {
  const [channel, fail] = [pendingJob(call), failureOf(call)];
  try {
    const stream = channel.check(fail);
    const chunk = block(channel.read(stream.role === 'input' ? stream.queued : 0, CODECS.pcm8, fail), fail);
    return { chunk: withoutBias(chunk), played: stream.get(FIELD.read) };
  } finally {
    job = undefined;
    channel.discard();
    channel.close();
  }
}

function* finishing(call: string): Wait<Chunk> {
  const [channel, fail] = [pendingJob(call), failureOf(call)];
  yield* channel.stream.role === 'input' ? channel.fill(fail) : channel.drain(fail);
  return endJob(call).chunk;
}

function isFinished(call: string): number {
  const { role, room, queued } = pendingJob(call).poll(failureOf(call));
  return Number((role === 'input' ? room : queued) === 0);
}

/** Starts to record some samples, and returns at once. */
export function start_recording(count: number): void {
  if (needInteger('start_recording', count) < 1)
    throw new TypeError(`start_recording() needs a count above 0, but got ${count}.`);
  startJob('start_recording', 'input', count);
}

/** Waits for the recording, and returns it. */
export function wait_recording(): Chunk {
  return block(finishing('wait_recording'), failureOf('wait_recording'));
}

/** `wait_recording` for code that must not block. */
export function wait_recordingAsync(): Promise<Chunk> {
  return blockAsync(finishing('wait_recording'));
}

/** Stops recording, and returns what there is. */
export function stop_recording(): Chunk {
  return endJob('stop_recording').chunk;
}

/** Returns 1 if the job has finished, or else 0. */
export function poll_recording(): number {
  return isFinished('poll_recording');
}

/** Starts to play a chunk, and returns at once. */
export function start_playing(chunk: Uint8Array): void {
  const [bytes, fail] = [timed('start_playing', chunk), failureOf('start_playing')];
  block(startJob('start_playing', 'output', bytes.length).write(bytes, CODECS.pcm8, fail), fail);
}

/** Waits until the chunk is over. */
export function wait_playing(): void {
  block(finishing('wait_playing'), failureOf('wait_playing'));
}

/** `wait_playing` for code that must not block. */
export async function wait_playingAsync(): Promise<void> {
  await blockAsync(finishing('wait_playing'));
}

/** Stops playing, and returns how many samples were played. */
export function stop_playing(): number {
  return endJob('stop_playing').played;
}

/** Returns 1 if the job has finished, or else 0. */
export function poll_playing(): number {
  return isFinished('poll_playing');
}

/** Closes the device, and stops any job. The next call that needs it opens it again. */
export function done(): void {
  job?.discard();
  for (const channel of [speaker, microphone, job]) channel?.close();
  speaker = undefined;
  microphone = undefined;
  job = undefined;
}
