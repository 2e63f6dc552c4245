import type { IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import type { FileSystem } from '@retro-sgi/desktop';
import { MAX_FILE_BYTES } from '../run/program-files.ts';
import type { Answer } from './server.ts';

const METHODS = ['status', 'list', 'remove', 'rename', 'makeFolder'] as const;

/** The server's side of the desktop's `fileServer`. */
export async function answerFileRequest(
  files: FileSystem,
  request: IncomingMessage,
  query: URLSearchParams,
): Promise<Answer> {
  const path = query.get('path') ?? '';
  const position = query.has('position') ? Number(query.get('position')) : undefined;
  try {
    const method = request.method === 'POST' && METHODS.find((name) => name === query.get('do'));
    if (method) return [200, JSON.stringify(files[method](path, query.get('to') ?? '') ?? null)];
    if (request.method !== 'PUT') {
      const bytes = files.read(path);
      return bytes ? [200, bytes] : [404, ''];
    }
    if (!(Number(request.headers['content-length']) + (position ?? 0) <= MAX_FILE_BYTES))
      throw new Error('it is larger than 1 GB.');
    files.write(path, await buffer(request), position);
    return [200, ''];
  } catch (error) {
    return [403, (error as Error).message];
  }
}
