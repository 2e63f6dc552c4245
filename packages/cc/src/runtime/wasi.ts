// The system calls beneath the C library: output, files, arguments, the clock, sleep and exit.

import { ConsoleStdout, File, OpenFile, WASI, wasi } from '@bjorn3/browser_wasi_shim';
import type { System } from '@retro-sgi/desktop/worker';
import { currentFiles } from '@retro-sgi/image';
import { afterWrite, RootFolder } from './files.ts';
import type { Heap } from './heap.ts';
import { waitForFiles } from './poll.ts';

const NANOSECONDS = 1e6;
const SUBSCRIPTION_SIZE = 48;
const EVENT_SIZE = 32;

export function createWasi(system: System, heap: Heap): WASI {
  const streams = [1, 2] as const;
  const root = new RootFolder(currentFiles());
  system.onEnd(() => root.saveAll());
  const files = [
    new OpenFile(new File([])),
    ...streams.map((stream) => new ConsoleStdout((bytes) => system.write(stream, bytes))),
    root,
  ];
  const instance = new WASI([], [], files, { debug: false });
  const words = system.argv.map((word) => new TextEncoder().encode(`${word}\0`));
  const clock = (id: number): number => (id === wasi.CLOCKID_REALTIME ? system.time() : system.uptime());

  const write = instance.wasiImport.fd_write;
  Object.assign(instance.wasiImport, {
    fd_write: (file: number, parts: number, partCount: number, written: number) =>
      write(file, parts, partCount, written) || afterWrite(instance.fds[file], heap.data.getUint32(written, true)),

    proc_exit: (status: number) => system.exit(status),

    // The shim measures arguments in characters, which is too little for anything but ASCII.
    args_sizes_get(count: number, size: number): number {
      heap.store(Uint32Array, count, [words.length]);
      heap.store(Uint32Array, size, [words.reduce((total, { length }) => total + length, 0)]);
      return wasi.ERRNO_SUCCESS;
    },
    args_get(pointers: number, buffer: number): number {
      words.reduce((address, word, index) => {
        heap.store(Uint32Array, pointers + 4 * index, [address]);
        heap.store(Uint8Array, address, word);
        return address + word.length;
      }, buffer);
      return wasi.ERRNO_SUCCESS;
    },

    clock_time_get(id: number, _precision: bigint, result: number): number {
      heap.data.setBigUint64(result, BigInt(Math.round(clock(id) * NANOSECONDS)), true);
      return wasi.ERRNO_SUCCESS;
    },

    random_get(buffer: number, length: number): number {
      heap.store(
        Uint8Array,
        buffer,
        Array.from({ length }, () => system.random() * 256),
      );
      return wasi.ERRNO_SUCCESS;
    },

    poll_oneoff(subscriptions: number, events: number, count: number, eventCount: number): number {
      const wanted = Array.from({ length: count }, (_, index) =>
        wasi.Subscription.read_bytes(heap.data, subscriptions + index * SUBSCRIPTION_SIZE),
      );
      const timer = wanted.find(({ eventtype }) => eventtype === wasi.EVENTTYPE_CLOCK);
      const start = timer && timer.flags & wasi.SUBCLOCKFLAGS_SUBSCRIPTION_CLOCK_ABSTIME ? clock(timer.clockid) : 0;
      const patience = timer ? Math.max(0, Number(timer.timeout) / NANOSECONDS - start) : Number.POSITIVE_INFINITY;
      const ready = waitForFiles(
        system,
        wanted.filter((wish) => wish !== timer),
        patience,
      );
      if (ready.length === 0 && timer) ready.push(timer);

      heap.store(Uint8Array, events, new Uint8Array(ready.length * EVENT_SIZE));
      for (const [index, { userdata, eventtype }] of ready.entries()) {
        new wasi.Event(userdata, wasi.ERRNO_SUCCESS, eventtype).write_bytes(heap.data, events + index * EVENT_SIZE);
      }
      heap.store(Uint32Array, eventCount, [ready.length]);
      return wasi.ERRNO_SUCCESS;
    },
  });
  return instance;
}
