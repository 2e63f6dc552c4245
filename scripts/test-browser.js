// Finds the browser that the tests use. Where the machine has none, it comes from the npm registry.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** The last release that runs on Node.js 20. It carries Chromium, SwiftShader and their libraries, for Linux on x64. */
const PACKAGE = '@sparticuz/chromium';
const VERSION = '143.0.4';

/**
 * Unpacks the packaged browser, and returns the settings that run it.
 * @returns {Promise<Record<string, string>>}
 */
async function installChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    console.error('The tests need a browser: install Chromium or Chrome, or name it in SGI_CHROMIUM.');
    process.exit(1);
  }
  const folder = fileURLToPath(new URL('../node_modules/.cache/test-browser', import.meta.url));
  if (!existsSync(join(folder, 'node_modules', PACKAGE))) {
    console.log(`There is no Chromium on PATH; installing ${PACKAGE}.`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies: { [PACKAGE]: VERSION } }));
    const { status } = spawnSync('npm', ['install', '--prefix', folder], { cwd: folder, stdio: 'inherit' });
    if (status !== 0) process.exit(status ?? 1);
  }

  // The package unpacks into the temporary folder, and brings its own libraries only when it thinks it is on Lambda.
  const saved = { ...process.env };
  Object.assign(process.env, { TMPDIR: folder, AWS_EXECUTION_ENV: 'AWS_Lambda_nodejs20.x' });
  const entry = createRequire(join(folder, 'package.json')).resolve(PACKAGE);
  const executable = await (await import(pathToFileURL(entry).href)).default.executablePath();
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, saved);
  return {
    SGI_CHROMIUM: executable,
    LD_LIBRARY_PATH: [join(folder, 'al2023', 'lib'), saved.LD_LIBRARY_PATH].filter(Boolean).join(delimiter),
  };
}

/** Sets SGI_CHROMIUM for this process and its children. The command-line tool must be built. */
export async function provideBrowser() {
  const { findChromium } = await import(new URL('../apps/cli/dist/browser/find-chromium.js', import.meta.url).href);
  const found = findChromium();
  Object.assign(process.env, found ? { SGI_CHROMIUM: found } : await installChromium());
}
