import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';

const MAX_ENTRIES = 200;

/** The folder named by SGI_CACHE, or else the user's usual place for caches. */
export function defaultCacheDirectory(): string {
  const { SGI_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return SGI_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'retro-sgi');
}

export function cacheKey(parts: Iterable<string | Uint8Array>): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest('hex');
}

/** The cache only saves time, so one that is damaged or cannot be written is passed over. */
export async function cached(
  directory: string,
  key: string,
  make: () => Promise<Uint8Array<ArrayBuffer>>,
): Promise<Uint8Array<ArrayBuffer>> {
  const path = join(directory, `${key}.wasm`);
  const found = await readFile(path).catch(() => null);
  if (found && WebAssembly.validate(found)) {
    await utimes(path, new Date(), new Date()).catch(() => undefined);
    return new Uint8Array(found);
  }
  const made = await make();
  await store(directory, path, made).catch(() => undefined);
  return made;
}

async function store(directory: string, path: string, bytes: Uint8Array): Promise<void> {
  await mkdir(directory, { recursive: true });
  const draft = `${path}.${randomUUID()}`;
  await writeFile(draft, bytes);
  await rename(draft, path);

  const names = (await readdir(directory)).filter((name) => /^[0-9a-f]{64}\.wasm$/.test(name));
  const entries = await Promise.all(
    names.map(async (name) => ({ name, used: (await stat(join(directory, name))).mtimeMs })),
  );
  const stale = entries.sort((a, b) => b.used - a.used).slice(MAX_ENTRIES);
  await Promise.all(stale.map(({ name }) => rm(join(directory, name))));
}
