// Behind every npm script: installs the workspace if it is stale, then runs the task. Needs only Node.js and npm.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const modules = join(root, 'node_modules');

// Turbo looks for pnpm on the path; the workspace installs its own copy.
process.env.PATH = `${join(modules, '.bin')}${delimiter}${process.env.PATH}`;
process.env.TURBO_TELEMETRY_DISABLED = '1';

const launcher = process.env.npm_execpath ?? '';
const isPnpm = /pnpm[^\\/]*$/.test(launcher);
const [task, ...extra] = process.argv.slice(2);
/** Where tools print. The benchmarks' standard output may be read as JSON, so nothing may come before it. */
let output = task === 'bench' ? 2 : 1;

/**
 * Runs a JavaScript file, and ends this process if it fails.
 * @param {string} script
 * @param {string[]} args
 */
function node(script, ...args) {
  const { status } = spawnSync(process.execPath, [script, ...args], { cwd: root, stdio: [0, output, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs a command of an installed package. Going through its file avoids the shell, which differs between systems.
 * @param {string} packageName
 * @param {string} command
 * @param {string[]} args
 */
function tool(packageName, command, ...args) {
  const { bin } = JSON.parse(readFileSync(join(modules, packageName, 'package.json'), 'utf8'));
  node(join(modules, packageName, typeof bin === 'string' ? bin : bin[command]), ...args);
}

function install() {
  const stamp = join(modules, '.lockfile-hash');
  const hash = createHash('sha256')
    .update(readFileSync(join(root, 'pnpm-lock.yaml')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;

  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const pnpm = isPnpm ? [] : ['exec', '--yes', '--', packageManager];
  node(launcher, ...pnpm, 'install', '--frozen-lockfile');
  writeFileSync(stamp, hash);
}

const build = () => tool('turbo', 'turbo', 'run', 'build');
const assemble = () => node(join(root, 'scripts', 'assemble.js'));

/** @type {Record<string, () => unknown>} */
const tasks = {
  build,
  start() {
    build();
    node(join(root, 'apps', 'cli', 'bin', 'sgi.js'), 'demos', ...extra);
  },
  test() {
    build();
    tool('vitest', 'vitest', 'run', ...extra);
  },
  async bench() {
    build();
    await (await import('./test-browser.js')).provideBrowser();
    output = 1;
    node(join(root, 'apps', 'bench', 'dist', 'main.js'), ...extra);
  },
  /** npm runs this before it packs the root, and when it installs from a git address. */
  prepare() {
    build();
    assemble();
  },
  pack() {
    // The tests pack what they have built, while other tests are reading it.
    if (!extra.includes('--no-build')) build();
    assemble();
    const destination = ['--pack-destination', join(root, 'dist')];
    rmSync(destination[1], { recursive: true, force: true });
    mkdirSync(destination[1]);
    tool(
      'pnpm',
      'pnpm',
      '--filter',
      '@retro-sgi/*',
      '--filter',
      '!@retro-sgi/bench',
      'pack',
      '--silent',
      ...destination,
    );
    node(launcher, 'pack', '--ignore-scripts', '--silent', ...destination);
  },
  thumbnails() {
    build();
    node(join(root, 'scripts', 'thumbnails.js'));
  },
  docs() {
    build();
    node(join(root, 'scripts', 'coverage-page.js'));
  },
  lint: () => tool('@biomejs/biome', 'biome', 'check', '--error-on-warnings'),
  format: () => tool('@biomejs/biome', 'biome', 'check', '--write'),
  typecheck() {
    tool('turbo', 'turbo', 'run', 'typecheck');
    tool('typescript', 'tsc', '--project', '.');
  },
};

if (!launcher) {
  console.error('Run this through npm, for example: npm test');
  process.exit(2);
}
// pnpm runs prepare at the end of the very install that this script starts.
if (task === 'prepare' && isPnpm) process.exit(0);
install();
await tasks[task]();
