// Programs outside this process: the peers in C, the sgi command and Chromium.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser } from 'playwright-core';
import { MissingPeer } from './measure.ts';

export const inBench = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
export const resolve = createRequire(import.meta.url).resolve;
export const SGI = resolve('@retro-sgi/cli/bin/sgi.js');

export const scratch = mkdtempSync(join(tmpdir(), 'sgi-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const save = (name: string, data: NodeJS.ArrayBufferView): void => writeFileSync(join(scratch, name), data);
export const load = (name: string): ArrayBuffer => new Uint8Array(readFileSync(join(scratch, name))).buffer;

/** Runs a command in the scratch folder, and gives what it printed. */
export function command(program: string, ...args: (string | number)[]): string {
  const { status, stdout, stderr, error } = spawnSync(program, args.map(String), { cwd: scratch, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program} failed: ${error?.message ?? stderr}`);
  return stdout;
}

export function needing<Result>(remedy: string, action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    throw new MissingPeer(`needs ${remedy}`, { cause });
  }
}

/** Compiles a peer. What it returns runs that, and gives the times that it printed. */
export function compilePeer(
  name: string,
  remedy: string,
  ...libraries: string[]
): (...args: (string | number)[]) => number[] {
  needing(remedy, () => command('cc', '-O2', inBench(`native/${name}.c`), '-o', name, '-lm', ...libraries));
  return (...args) =>
    command(join(scratch, name), ...args)
      .trim()
      .split('\n')
      .map(Number);
}

export async function withBrowser<Result>(use: (browser: Browser) => Promise<Result>): Promise<Result> {
  const executablePath = process.env.SGI_CHROMIUM;
  if (!executablePath) throw new MissingPeer('needs Chromium, named in SGI_CHROMIUM');
  const args = [
    '--use-angle=swiftshader',
    '--enable-unsafe-swiftshader',
    '--disable-quic',
    '--autoplay-policy=no-user-gesture-required',
  ];
  // Loaded late, since its large heap would slow the collections of every other benchmark.
  const { chromium } = await import('playwright-core');
  const browser = await chromium.launch({ executablePath, args });
  try {
    return await use(browser);
  } finally {
    await browser.close();
  }
}
