import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Picture } from '@retro-sgi/gl/host';
import { reasonOf, UserError } from '../errors.ts';
import { writeWhole } from '../write-whole.ts';

const refusal = (path: string, reason: string): UserError =>
  new UserError(`cannot write the screenshot ${path}: ${reason}.`);

/** Finds a bad path before the run rather than after it. */
export function checkScreenshotPath(path: string): void {
  if (/\.(c|h|m?[jt]s)$/.test(path)) throw refusal(path, 'that is the name of a source file; give a .png name');
  try {
    if (existsSync(path) && statSync(path).isDirectory()) throw new Error('it is a folder');
    accessSync(dirname(path), constants.W_OK);
  } catch (error) {
    throw refusal(path, reasonOf(error));
  }
}

export async function writeScreenshot(path: string, { width, height, pixels }: Picture): Promise<void> {
  const { encode } = await import('fast-png');
  const png = encode({
    width,
    height,
    channels: 4,
    data: new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength),
  });
  try {
    writeWhole(path, png);
  } catch (error) {
    throw refusal(path, reasonOf(error));
  }
}
