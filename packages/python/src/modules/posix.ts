// What lies beneath os.
import { HOME } from '@retro-sgi/desktop';
import type { System } from '@retro-sgi/desktop/worker';
import { warnOnce } from '@retro-sgi/gl/host';
import { ENOENT, withDisk } from '../runtime/files.ts';
import { exception, functions, rawFunction } from '../runtime/natives.ts';
import { Sk } from '../runtime/skulpt.js';
import { decode, encode, toPython, tuple } from '../runtime/values.ts';

const ENOSYS = 89;
/** They raise an error, but for `system`, which gives a failure as its result. */
export const FAILING = ['system', 'popen', 'fork', 'pipe', 'execv', 'wait', 'waitpid', 'kill'];

export function posixModule(system: System, flush: () => void): Record<string, unknown> {
  const { files } = system;
  const processId = 1000 + Math.floor(system.random() * 29000);
  const settings = Object.entries({ HOME, USER: 'guest', LOGNAME: 'guest', ...system.environment }).filter(
    ([, value]) => value !== undefined,
  );
  function statusOf(name: string) {
    flush();
    const status = withDisk('OSError', () => files.status(decode(name)));
    if (!status) throw exception('OSError', ENOENT, 'No such file or directory');
    return status;
  }
  const onExisting =
    (action: (...paths: string[]) => unknown) =>
    (...names: string[]) =>
      statusOf(names[0]) && withDisk('OSError', () => action(...names.map(decode)));
  const failing = (name: string) => () => {
    warnOnce(name, `${name}() fails: this machine has no other processes.`);
    if (name === 'system') return -1;
    throw exception('OSError', ENOSYS, 'Function not implemented');
  };

  return {
    error: Sk.builtins.OSError,
    environ: new Sk.builtin.dict(settings.flat().map((each) => toPython(encode(each)))),
    ...Object.fromEntries(FAILING.map((name) => [name, rawFunction(name, failing(name))])),
    ...functions({
      getcwd: () => HOME,
      getpid: () => processId,
      'stat s'(name: string) {
        const { isFolder, size, modified } = statusOf(name);
        return tuple([
          isFolder ? 0o40755 : 0o100644,
          0,
          0,
          1,
          0,
          0,
          size,
          ...new Array(3).fill(Math.floor(modified / 1000)),
        ]);
      },
      'listdir s': onExisting((path) => files.list(path).map(encode)),
      'unlink s': onExisting(files.remove),
      'remove s': onExisting(files.remove),
      'rmdir s': onExisting(files.remove),
      'rename ss': onExisting(files.rename),
      'mkdir s|n': (name: string) => withDisk('OSError', () => files.makeFolder(decode(name))),
      '_exit n': (status: number) => system.exit(status),
    }),
  };
}
