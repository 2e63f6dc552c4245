import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A host that knows nothing of isolation, with the site in a subfolder. */
export async function serveFolder(folder) {
  const server = createServer(({ url }, response) => {
    const path = join(folder, url.replace(/\/$/, '/index.html'));
    const type =
      { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.wasm': 'application/wasm' }[
        extname(path)
      ] ?? 'application/octet-stream';
    response
      .writeHead(existsSync(path) ? 200 : 404, { 'Content-Type': type })
      .end(existsSync(path) ? readFileSync(path) : '');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}
