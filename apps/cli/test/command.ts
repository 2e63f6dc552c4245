// Runs the built command as a user would.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decode } from 'fast-png';
import { expect, onTestFinished } from 'vitest';

export const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const fixture = (name) => inRepository(`test-fixtures/programs/${name}`);

/** A folder outside the repository with these files, for the length of one test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'sgi test '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function start(args, cwd = folderWith(), settings = {}, command = 'sgi') {
  const child = spawn(process.execPath, [inRepository(`apps/cli/bin/${command}.js`), ...args], {
    cwd,
    env: { ...process.env, ...settings },
  });
  onTestFinished(() => void child.kill());
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  const ended = new Promise((resolve) => child.on('close', (status) => resolve({ status, ...output })));
  return { child, output, ended };
}

export const sgi = (args, cwd, settings) => start(args, cwd, settings).ended;

/** `at` gives 0xRRGGBB, with the origin at the bottom left. */
export function readPicture(...path) {
  const { width, height, data, channels } = decode(readFileSync(join(...path)));
  const at = (x, y) => {
    const index = ((height - 1 - y) * width + x) * channels;
    return (data[index] << 16) | (data[index + 1] << 8) | data[index + 2];
  };
  return { width, height, at };
}

export const eventually = (read) => expect.poll(read, { timeout: 120_000 });

/** Starts a command that serves a page, and waits for its address. */
export async function serve(args, folder) {
  const command = start([...args, '--no-open'], folder);
  const printed = () => /http:\S+/.exec(command.output.stdout + command.output.stderr)?.[0];
  await eventually(printed).toBeDefined();
  return { ...command, address: printed() };
}
