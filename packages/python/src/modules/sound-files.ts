// aifc and sunau. Frames are always linear: a file in u-LAW gives and takes 16 bits.
import { convertSound, decodeSound, type Encoding, encodeSound, soundFormatOf } from '@retro-sgi/audio';
import { exceptionClass, expose, type Functions, functions } from '../runtime/natives.ts';
import { type PyObject, Sk } from '../runtime/skulpt.js';
import { attribute, call, fromPython, strOf, toBytes, tuple } from '../runtime/values.ts';
import { readSamples, writeSamples } from './samples.ts';

type Module = 'aifc' | 'sunau';

const PARAMETERS = ['nchannels', 'sampwidth', 'framerate', 'nframes', 'comptype', 'compname'] as const;
const LINEAR: readonly Encoding[] = ['pcm8', 'pcm16', 'pcm24', 'pcm32'];
const NAMES: Record<string, string> = { NONE: 'not compressed', ULAW: 'CCITT G.711 u-law', ALAW: 'CCITT G.711 A-law' };

interface Parameters {
  nchannels: number;
  sampwidth: number;
  framerate: number;
  nframes: number;
  comptype: string;
  compname: string;
}

const getters = (parameters: Parameters): Functions => ({
  ...Object.fromEntries(PARAMETERS.map((name) => [`get${name}`, () => parameters[name]])),
  getparams: () => tuple(PARAMETERS.map((name) => parameters[name])),
});

function reader(module: Module, file: PyObject, close: () => void): Functions {
  const bytes = toBytes(strOf(call(attribute(file, 'read'))));
  if (!(module === 'aifc' ? /^aif/ : /^au$/).test(soundFormatOf(bytes) ?? ''))
    throw new Error(module === 'aifc' ? 'not an AIFF or AIFF-C file' : 'bad magic number');
  const found = decodeSound(bytes);
  const { rate, channels, encoding, samples } = found.encoding.startsWith('float')
    ? convertSound(found, 'pcm32')
    : found;
  const sampwidth = LINEAR.indexOf(encoding) + 1 || 2;
  const comptype = LINEAR.includes(encoding) ? 'NONE' : encoding.toUpperCase();
  const nframes = samples.length / channels;
  let position = 0;
  function setpos(frame: number): void {
    if (frame < 0 || frame > nframes) throw new Error('position not in range');
    position = frame;
  }
  return {
    ...getters({
      nchannels: channels,
      sampwidth,
      framerate: Math.round(rate),
      nframes,
      comptype,
      compname: NAMES[comptype],
    }),
    'readframes n'(count: number) {
      const start = position;
      position = count < 0 ? nframes : Math.min(nframes, start + Math.trunc(count));
      return writeSamples(samples.subarray(start * channels, position * channels), sampwidth);
    },
    'setpos n': setpos,
    rewind: () => setpos(0),
    tell: () => position,
    getfp: () => file,
    close,
  };
}

function writer(module: Module, file: PyObject, name: string, close: () => void): Functions {
  const parameters: Parameters = {
    nchannels: 0,
    sampwidth: 0,
    framerate: 0,
    nframes: 0,
    comptype: module === 'sunau' ? 'ULAW' : 'NONE',
    compname: '',
  };
  let format: 'au' | 'aiff' | 'aifc' = module === 'sunau' ? 'au' : name.endsWith('.aiff') ? 'aiff' : 'aifc';
  let frames: string | undefined = '';
  const set =
    (names: readonly string[]) =>
    (...values: unknown[]) =>
      void Object.assign(parameters, Object.fromEntries(names.map((each, at) => [each, values[at]])));
  const setFormat = (wanted: typeof format) => () => {
    format = wanted;
  };
  function checkSet(): void {
    const missing = PARAMETERS.slice(0, 3).find((each) => !parameters[each]);
    if (missing) throw new Error(`${missing} is not specified`);
  }
  function write(data: string): void {
    checkSet();
    frames += data;
    parameters.nframes = Math.floor((frames ?? '').length / parameters.sampwidth / parameters.nchannels);
  }
  return {
    ...getters(parameters),
    ...Object.fromEntries(PARAMETERS.slice(0, 4).map((each) => [`set${each} n`, set([each])])),
    'setcomptype ss': set(['comptype', 'compname']),
    'setparams l': (values: unknown[]) => set(PARAMETERS)(...values),
    aiff: setFormat('aiff'),
    aifc: setFormat('aifc'),
    'writeframes s': write,
    'writeframesraw s': write,
    tell: () => parameters.nframes,
    close() {
      if (frames === undefined) return;
      checkSet();
      const { nchannels: channels, sampwidth, framerate: rate, comptype } = parameters;
      const sound = { rate, channels, encoding: LINEAR[sampwidth - 1], samples: readSamples(frames, sampwidth) };
      const encoding = comptype === 'NONE' ? sound.encoding : (comptype.toLowerCase() as Encoding);
      if (!(comptype.toUpperCase() in NAMES)) throw new Error('unsupported compression type');
      call(attribute(file, 'write'), encodeSound(convertSound(sound, encoding), format));
      frames = undefined;
      close();
    },
  };
}

export function soundFileModule(module: Module): Record<string, PyObject> {
  const error = exceptionClass(`${module}.Error`);
  function open(source: PyObject, mode = 'r'): PyObject {
    if (!/^[rw]b?$/.test(mode)) throw new Error("mode must be 'r' or 'w'");
    const name = fromPython(source);
    const file = typeof name === 'string' ? call(Sk.builtins.open as PyObject, name, mode) : source;
    const close = (): void => void call(attribute(file, file === source ? 'flush' : 'close'));
    const table = mode.startsWith('r') ? reader(module, file, close) : writer(module, file, String(name), close);
    return expose(module, { target: file, methods: functions(table, error) });
  }
  return { Error: error, ...functions({ 'open o|s': open, 'openfp o|s': open }, error) };
}
