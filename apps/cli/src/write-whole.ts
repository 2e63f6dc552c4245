// Files that appear whole or not at all.
import {
  accessSync,
  constants,
  createWriteStream,
  existsSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { onInterrupt } from './interrupt.ts';

function draftFor(path: string): { path: string; mode?: number; keep(): void; drop(): void } {
  // Renaming would replace a link or a device instead of writing to it.
  const existing = existsSync(path) ? statSync(path) : undefined;
  if (existing && !existing.isFile()) return { path, keep: () => undefined, drop: () => undefined };
  const target = existing ? realpathSync(path) : path;
  if (existing) accessSync(target, constants.W_OK);
  const draft = `${target}.${process.pid}.part`;
  return {
    path: draft,
    mode: existing?.mode,
    keep: () => renameSync(draft, target),
    drop: () => rmSync(draft, { force: true }),
  };
}

export function writeWhole(path: string, bytes: Uint8Array): void {
  const draft = draftFor(path);
  try {
    writeFileSync(draft.path, bytes, { mode: draft.mode });
    draft.keep();
  } finally {
    draft.drop();
  }
}

/** For a long job, which Ctrl-C may end. */
export async function streamWhole(path: string, pieces: Iterable<Uint8Array>): Promise<void> {
  // The first piece may be long in coming, and until it has there is nothing to clean up, so Ctrl-C can act at once.
  const [rest, draft] = [pieces[Symbol.iterator](), draftFor(path)];
  const first = rest.next();
  function* all(): Generator<Uint8Array> {
    for (let step = first; !step.done; step = rest.next()) yield step.value;
  }
  onInterrupt((status) => {
    draft.drop();
    process.exit(status);
  });
  try {
    await pipeline(all(), createWriteStream(draft.path, { mode: draft.mode }));
    draft.keep();
  } finally {
    draft.drop();
  }
}
