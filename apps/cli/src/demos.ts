import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { CommandLine } from './arguments.ts';
import { openPage } from './browser/open.ts';
import { serveFiles } from './browser/server.ts';
import { usageError } from './errors.ts';
import { onInterrupt } from './interrupt.ts';

/** Serves the gallery until Ctrl-C. */
export async function demos({ paths: stray, port, opensBrowser }: CommandLine): Promise<number> {
  if (stray.length > 0) throw usageError(`this command does not take "${stray[0]}".`);
  const site = dirname(fileURLToPath(import.meta.resolve('@retro-sgi/gallery/site')));
  const paths = readdirSync(site, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const files = new Map(paths.map((path) => [relative(site, path).split(sep).join('/'), readFileSync(path)]));
  const { address } = await serveFiles(files, port, '/');
  const interrupted = new Promise(onInterrupt);
  console.log(`The gallery is at ${address} (Ctrl-C stops it).`);
  if (opensBrowser) await openPage(address);
  await interrupted;
  return 0;
}
