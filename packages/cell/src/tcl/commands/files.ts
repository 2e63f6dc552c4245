// Text files, and the standard streams.
import { fail, oneOf } from '../errors.ts';
import { readText, type TclHost, withFile } from '../host.ts';
import { type Commands, ensemble, type Interpreter } from '../interpreter.ts';
import { toInteger } from '../numbers.ts';
import { Parser } from '../parser.ts';

interface Channel {
  /** What is still to be read. */
  unread?: string;
  /** Gives more of that, or '' at the end. */
  more?(): string;
  hasEnded?: boolean;
  write?(bytes: Uint8Array): void;
}

export function fileCommands(tcl: Interpreter, host: TclHost): Commands {
  const decoder = new TextDecoder();
  const channels = new Map<string, Channel>([
    ['stdin', { unread: '', more: () => decoder.decode(host.read(2 ** 16), { stream: true }) }],
    ['stdout', { write: (bytes) => host.write(1, bytes) }],
    ['stderr', { write: (bytes) => host.write(2, bytes) }],
  ]);
  let opened = 2;
  const channel = (name: string): Channel => channels.get(name) ?? fail(`can not find channel named "${name}"`);

  /** Up to a line end if one is wanted, or else all. */
  function take(name: string, isLine: boolean): string {
    const from = channel(name);
    let text = from.unread ?? fail(`channel "${name}" wasn't opened for reading`);
    for (from.hasEnded = false; !from.hasEnded && !(isLine && text.includes('\n')); ) {
      const more = from.more?.() ?? '';
      from.hasEnded = more === '';
      text += more;
    }
    const end = from.hasEnded ? text.length : text.indexOf('\n') + 1;
    from.unread = text.slice(end);
    return text.slice(0, end);
  }

  function writer(path: string, appends: boolean): Channel {
    let size = withFile(path, () => (appends && host.files.read(path)?.length) || 0);
    if (size === 0) withFile(path, () => host.files.write(path, new Uint8Array(0)) ?? true);
    return {
      write(bytes) {
        withFile(path, () => host.files.write(path, bytes, size) ?? true);
        size += bytes.length;
      },
    };
  }

  return {
    'puts ?-nonewline? ?channelId? string'(args) {
      const endsLine = args.length === 1 || args[0] !== '-nonewline';
      const [text, name = 'stdout'] = args.slice(endsLine ? 0 : 1).reverse();
      (channel(name).write ?? fail(`channel "${name}" wasn't opened for writing`))(
        new TextEncoder().encode(endsLine ? `${text}\n` : text),
      );
    },
    'open fileName ?access?'([path, access = 'r']) {
      const mode = oneOf(access, ['r', 'w', 'a'], 'access mode');
      channels.set(`file${++opened}`, mode === 'r' ? { unread: readText(host, path) } : writer(path, mode === 'a'));
      return `file${opened}`;
    },
    'gets channelId ?varName?'([name, variable]) {
      const line = take(name, true);
      const text = line.replace(/\r?\n$/, '');
      if (variable === undefined) return text;
      tcl.scope.set(variable, text);
      return line === '' ? -1 : text.length;
    },
    'read ?-nonewline? channelId': ([first, second]) =>
      first === '-nonewline' ? take(second, false).replace(/\n$/, '') : take(second ?? first, false),
    'eof channelId': ([name]) => Boolean(channel(name).hasEnded),
    // Nothing is ever held back.
    'flush channelId': ([name]) => void channel(name),
    'close channelId': ([name]) => void (channel(name) && channels.delete(name)),
    'source fileName': ([file]) => tcl.runBody(new Parser(readText(host, file), { file, line: 1 }).script(), tcl.scope),
    'exit ?returnCode?': ([status = '0']) => host.exit(toInteger(status)),
    'clock subcommand': ensemble('clock', {
      seconds: () => Math.floor(host.time() / 1000),
      milliseconds: () => Math.floor(host.time()),
    }),
  };
}
