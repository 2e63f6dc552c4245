import type { Files } from '@retro-sgi/image';

const NOT_FOUND = 404;

/**
 * Files that a server keeps: GET and PUT with `path`, and perhaps `position`, in the query. A refusal has its cause as
 * the body. The requests block, as the program expects.
 */
export function remoteFiles(url: string): Files {
  function request(method: string, query: Record<string, string>, body?: Uint8Array): Uint8Array | null {
    const exchange = new XMLHttpRequest();
    exchange.open(method, `${url}?${new URLSearchParams(query)}`, false);
    exchange.responseType = 'arraybuffer';
    exchange.send(body as Uint8Array<ArrayBuffer> | undefined);
    if (exchange.status === NOT_FOUND) return null;
    if (exchange.status >= 400) throw new Error(new TextDecoder().decode(exchange.response));
    return new Uint8Array(exchange.response);
  }
  return {
    read: (path) => request('GET', { path }),
    write: (path, bytes, position) =>
      void request('PUT', { path, ...(position !== undefined && { position: String(position) }) }, bytes),
  };
}
