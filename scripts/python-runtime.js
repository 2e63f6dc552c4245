// Makes modules of Skulpt, which is a script, and of the library that is written in Python, so that any bundler takes them.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';

const SKULPT = 'node_modules/skulpt';
/** The parts of its library that work, and need no page. */
const KEPT =
  /^src\/lib\/(bisect|collections|copy|itertools|keyword|math|operator|re|StringIO|textwrap|types)\.(js|py)$/;

/** @type {[string, string][]} */
const PATCHES = [
  ['.call(this || window)', '.call(globalThis)'],
  // It keeps every string for ever, which sound and pixels cannot afford. Only names need to be kept.
  [
    'var b=n[a];if(void 0!==b)return b;n[a]=this;',
    'var b;if(a.length<2||a.length<80&&/^[A-Z_$][\\w$]*$/i.test(a)){if(b=n[a])return b;n[a]=this}',
  ],
];

const interpreter = PATCHES.reduce(
  (text, [from, to]) => {
    if (text.split(from).length !== 2) throw new Error(`Skulpt has changed: ${from}`);
    return text.replace(from, () => to);
  },
  readFileSync(`${SKULPT}/dist/skulpt.min.js`, 'utf8').replace(/\/\/# sourceMappingURL.*/, ''),
);
const { files } = runInNewContext(readFileSync(`${SKULPT}/dist/skulpt-stdlib.js`, 'utf8'), { Sk: {} });
const theirs = Object.entries(files).filter(([path]) => KEPT.test(path));
const ours = readdirSync('lib').map((name) => [name.replace('.py', ''), readFileSync(`lib/${name}`, 'latin1')]);

writeFileSync(
  'dist/runtime/skulpt.js',
  `/*! Skulpt, under the MIT licence */\n${interpreter};
const loaded = globalThis.Sk;
export { loaded as Sk };
export const SKULPT_LIBRARY = ${JSON.stringify(Object.fromEntries(theirs))};
export const LIBRARY = ${JSON.stringify(Object.fromEntries(ours))};\n`,
);
copyFileSync(`${SKULPT}/LICENSE`, 'dist/runtime/LICENSE');
