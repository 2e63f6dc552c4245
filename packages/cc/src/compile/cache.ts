import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { deflateSync, inflateSync } from 'node:zlib';
import { runTool, type ToolResult } from './toolchain.ts';

/** How many are kept of each kind of entry, by the ending of its name. */
const MOST = { wasm: 200, step: 2000 };
const DIGEST_BYTES = 32;

type Part = string | Uint8Array;

/** The folder named by SGI_CACHE, or else the user's usual place for caches. */
export function defaultCacheDirectory(): string {
  const { SGI_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return SGI_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'retro-sgi');
}

function digest(parts: Iterable<Part>): Buffer {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest();
}

/** The cache only saves time, so one that is damaged or cannot be written is passed over. */
async function cached(
  directory: string,
  kind: keyof typeof MOST,
  inputs: Iterable<Part>,
  isSound: (bytes: Buffer<ArrayBuffer>) => boolean,
  make: () => Promise<Uint8Array<ArrayBuffer>>,
): Promise<Uint8Array<ArrayBuffer>> {
  const path = join(directory, `${digest(inputs).toString('hex')}.${kind}`);
  const found = await readFile(path).catch(() => null);
  if (found && isSound(found)) {
    await utimes(path, new Date(), new Date()).catch(() => undefined);
    return new Uint8Array(found);
  }
  const made = await make();
  await store(directory, kind, path, made).catch(() => undefined);
  return made;
}

async function store(directory: string, kind: keyof typeof MOST, path: string, bytes: Uint8Array): Promise<void> {
  await mkdir(directory, { recursive: true });
  const draft = `${path}.${randomUUID()}`;
  await writeFile(draft, bytes);
  await rename(draft, path);

  const names = (await readdir(directory)).filter((name) => new RegExp(`^[0-9a-f]{64}\\.${kind}$`).test(name));
  if (names.length <= MOST[kind]) return;
  const entries = await Promise.all(
    names.map(async (name) => ({ name, used: (await stat(join(directory, name))).mtimeMs })),
  );
  // Some room is made, so that this is not done at every step.
  const stale = entries.sort((a, b) => b.used - a.used).slice(0.9 * MOST[kind]);
  await Promise.all(stale.map(({ name }) => rm(join(directory, name))));
}

export function cachedProgram(
  directory: string,
  inputs: Iterable<Part>,
  make: () => Promise<Uint8Array<ArrayBuffer>>,
): Promise<Uint8Array<ArrayBuffer>> {
  return cached(directory, 'wasm', inputs, (bytes) => WebAssembly.validate(bytes), make);
}

/** An entry is the digest of the rest, and then the compressed result. */
export function cachingTools(directory: string, fingerprint: readonly Part[]): typeof runTool {
  const isSound = (bytes: Buffer): boolean =>
    digest([bytes.subarray(DIGEST_BYTES)]).equals(bytes.subarray(0, DIGEST_BYTES));
  return async (command, files) => {
    const entry = await cached(
      directory,
      'step',
      [...fingerprint, ...command, ...[...files].flat()],
      isSound,
      async () => {
        const packed = deflateSync(serialize(await runTool(command, files)), { level: 1 });
        return Buffer.concat([digest([packed]), packed]);
      },
    );
    return deserialize(inflateSync(entry.subarray(DIGEST_BYTES))) as ToolResult;
  };
}
