// Files that a server keeps. The requests block, as the program expects.
import { type FileSystem, memoryFileSystem } from '../file-system.ts';
import type { RunOptions } from '../protocol.ts';

const NOT_FOUND = 404;

/** A refusal has its cause as the body. */
function request(method: string, url: string, body?: Uint8Array): Uint8Array | null {
  const exchange = new XMLHttpRequest();
  exchange.open(method, url, false);
  exchange.responseType = 'arraybuffer';
  exchange.send(body as Uint8Array<ArrayBuffer> | undefined);
  if (exchange.status === NOT_FOUND) return null;
  if (exchange.status >= 400) throw new Error(new TextDecoder().decode(exchange.response));
  return new Uint8Array(exchange.response);
}

/** GET and PUT have `path`, and perhaps `position`, in the query. A POST names any other method in `do`. */
function remoteFiles(url: string): FileSystem {
  const at = (query: Record<string, string>): string => `${url}?${new URLSearchParams(query)}`;
  const method =
    (name: keyof FileSystem) =>
    (path: string, to = '') =>
      JSON.parse(new TextDecoder().decode(request('POST', at({ do: name, path, to })) ?? undefined));
  return {
    read: (path) => request('GET', at({ path })),
    write: (path, bytes, position) =>
      void request('PUT', at({ path, ...(position !== undefined && { position: String(position) }) }), bytes),
    status: method('status'),
    list: method('list'),
    remove: method('remove'),
    rename: method('rename'),
    makeFolder: method('makeFolder'),
  };
}

function download(url: string): Uint8Array {
  const bytes = request('GET', url);
  if (!bytes) throw new Error(`the site lacks ${url}.`);
  return bytes;
}

/** The files that the options of a run describe. */
export function filesFor({ fileServer, files, fileUrls = {} }: RunOptions): FileSystem {
  if (fileServer) return remoteFiles(fileServer);
  const published = Object.entries(fileUrls).map(([path, url]) => [path, () => download(url)]);
  return memoryFileSystem({ ...Object.fromEntries(published), ...files });
}
