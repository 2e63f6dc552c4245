// al, audio and sunaudiodev. Samples are strings.
import { AL, al, audio, SUNAUDIODEV, select, sunaudiodev } from '@retro-sgi/audio';
import type { NativeModules } from '../runtime/importer.ts';
import { exceptionClass, expose, type Functions, functions, targetOf } from '../runtime/natives.ts';
import { type PyObject, type PySequence, Sk } from '../runtime/skulpt.js';
import { attribute, call, float, fromPython, NONE, toBytes, toPython, tuple } from '../runtime/values.ts';

/** Passes calls on to an object. Each is given as `name kinds`, with `b` for a string of samples. */
function passing(target: object, calls: string): Functions {
  const entries = calls.split(/,\s*/).map((key) => {
    const [name, kinds = ''] = key.split(' ');
    const run = (...args: unknown[]): unknown =>
      Reflect.get(target, name).apply(
        target,
        args.map((arg, at) => (kinds[at] === 'b' ? toBytes(arg) : arg)),
      );
    return [`${name} ${kinds.replaceAll('b', 's')}`, run];
  });
  return Object.fromEntries(entries);
}

/** For the calls that fill in a list of pairs. */
function fillIn(list: PyObject, fill: (pairs: number[]) => void): void {
  if (!(list instanceof Sk.builtin.list)) throw new TypeError('a list is needed, to be filled in');
  const pairs = fromPython(list) as number[];
  fill(pairs);
  list.v.splice(0, pairs.length, ...pairs.map(toPython));
}

function exposeConfig(config: al.Config): PyObject {
  const fields = ['queuesize', 'width', 'channels', 'sampfmt'].map((field) => `get${field}, set${field} n`).join(', ');
  return expose('config', {
    target: config,
    methods: functions({
      ...passing(config, `${fields}, setfloatmax n`),
      getfloatmax: () => float(config.getfloatmax()),
    }),
  });
}

function exposePort(port: al.Port): PyObject {
  const methods = functions({
    ...passing(
      port,
      'closeport, getfd, fileno, getfilled, getfillable, readsamps n, writesamps b, getfillpoint, setfillpoint n',
    ),
    getconfig: () => exposeConfig(port.getconfig()),
    'setconfig o': (config: PyObject) => port.setconfig(targetOf('config', config)),
    'getstatus o': (list: PyObject) => fillIn(list, (pairs) => port.getstatus(pairs)),
  });
  return expose('port', { target: port, methods });
}

function sunModule(): Record<string, PyObject> {
  const error = exceptionClass('sunaudiodev.error');
  function exposeDevice(device: sunaudiodev.AudioDevice): PyObject {
    const table: Functions = {
      ...passing(device, 'close, drain, flush, fileno, ibufcount, obufcount, read n, write b'),
      getdev: () => tuple(device.getdev()),
      getinfo() {
        const status = device.getinfo();
        return expose('sun_audio_device_status', { target: status, methods: {}, fields: status });
      },
      'setinfo o': (status: PyObject) => device.setinfo(targetOf('sun_audio_device_status', status)),
    };
    return expose('sun_audio_device', { target: device, methods: functions(table, error) });
  }
  return { error, ...functions({ 'open s': (mode: string) => exposeDevice(sunaudiodev.open(mode)) }, error) };
}

/** For audio ports and devices. */
function selectAmong(reading: PySequence, writing: PySequence, _failing: unknown, timeout: PyObject = NONE): PyObject {
  const wrapped = ({ v }: PySequence) =>
    v.map((item) => ({
      item,
      fileno: () => fromPython(item instanceof Sk.builtin.int_ ? item : call(attribute(item, 'fileno'))) as number,
    }));
  const ready = select(wrapped(reading), wrapped(writing), fromPython(timeout) as number | undefined);
  return tuple([...ready.map((list) => list.map(({ item }) => item)), []]);
}

export const SOUND_MODULES: NativeModules = {
  AL: () => AL,
  SUNAUDIODEV: () => SUNAUDIODEV,
  al: () =>
    functions({
      ...passing(al, 'queryparams n, setparams nl, getname nn, getdefault nn'),
      'getparams no': (device: number, list: PyObject) => fillIn(list, (pairs) => al.getparams(device, pairs)),
      'getminmax nn': (device: number, parameter: number) => tuple(al.getminmax(device, parameter)),
      newconfig: () => exposeConfig(al.newconfig()),
      'openport ss|o': (name: string, direction: string, config: PyObject = NONE) =>
        exposePort(al.openport(name, direction, config === NONE ? null : targetOf('config', config))),
    }),
  audio: () =>
    functions(
      passing(
        audio,
        `setoutgain n, getoutgain, setingain n, getingain, setrate n, setduration n, read n, write b, start_recording n, wait_recording,
        stop_recording, poll_recording, start_playing b, wait_playing, stop_playing, poll_playing, done, amplify bnn, reverse b, add bb,
        chr2num b, num2chr l`,
      ),
    ),
  sunaudiodev: sunModule,
  select: () => functions({ 'select ooo|o': selectAmong }),
};
