import { accessSync, constants, existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';

/** The file appears whole or not at all. */
export function writeWhole(path: string, bytes: Uint8Array): void {
  // Renaming would replace a link or a device instead of writing to it.
  const existing = existsSync(path) ? statSync(path) : undefined;
  if (existing && !existing.isFile()) {
    writeFileSync(path, bytes);
    return;
  }
  const target = existing ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.part`;
  try {
    if (existing) accessSync(target, constants.W_OK);
    writeFileSync(draft, bytes, { mode: existing?.mode });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
