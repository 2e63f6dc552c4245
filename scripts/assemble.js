// Gathers the built packages that the commands need into toolkit/, which is what the package retro-sgi ships. They lie
// in a node_modules folder of their own there, so they import each other by name, and npm has nothing more to fetch.
import { cpSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const TOOLKIT = join('toolkit', 'node_modules');
/** @param {string} folder */
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const declared = manifestOf('.').dependencies;

rmSync('toolkit', { recursive: true, force: true });
/** @type {Record<string, string>} */
const needed = {};
const folders = new Set([realpathSync(join('apps', 'cli'))]);
for (const folder of folders) {
  const { dependencies = {}, devDependencies: _, scripts: __, ...manifest } = manifestOf(folder);
  const target = join(TOOLKIT, manifest.name);
  mkdirSync(target, { recursive: true });
  writeFileSync(join(target, 'package.json'), JSON.stringify(manifest, null, 2));
  for (const name of manifest.files) cpSync(join(folder, name), join(target, name), { recursive: true });
  for (const [name, range] of Object.entries(dependencies)) {
    if (range.startsWith('workspace:')) folders.add(realpathSync(join(folder, 'node_modules', name)));
    else needed[name] = range;
  }
}

const wrong = Object.keys({ ...needed, ...declared }).filter((name) => needed[name] !== declared[name]);
if (wrong.length > 0)
  throw new Error(
    `The root's dependencies must be those of the packages that it ships. These differ: ${wrong.join(', ')}.`,
  );
