import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { CommandLine } from './arguments.ts';
import { openPage } from './browser/open.ts';
import { serveFiles } from './browser/server.ts';
import { usageError } from './errors.ts';
import { onInterrupt } from './interrupt.ts';

/** The Laboratory's saved work belongs to an address, so the address should be the same each time. */
const USUAL_PORT = 1991;

function filesOf(app: string, prefix: string): [string, Uint8Array][] {
  const site = dirname(fileURLToPath(import.meta.resolve(`@retro-sgi/${app}/site`)));
  return readdirSync(site, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => [prefix + relative(site, path).split(sep).join('/'), readFileSync(path)]);
}

/** Serves the gallery and the Shell Laboratory until Ctrl-C. */
export async function demos({ paths: stray, port, opensBrowser }: CommandLine): Promise<number> {
  if (stray.length > 0) throw usageError(`this command does not take "${stray[0]}".`);
  const files = new Map([...filesOf('gallery', ''), ...filesOf('shell-lab', 'lab/')]);
  const { address } = await serveFiles(files, port ?? USUAL_PORT, '/').catch((error: unknown) =>
    port === undefined ? serveFiles(files, 0, '/') : Promise.reject(error),
  );
  const interrupted = new Promise(onInterrupt);
  console.log(`The gallery is at ${address} and the Shell Laboratory at ${address}lab/ (Ctrl-C stops them).`);
  if (opensBrowser) await openPage(address);
  await interrupted;
  return 0;
}
