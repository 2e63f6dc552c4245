import { existsSync, mkdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { RunOptions } from '@retro-sgi/desktop';
import type { CommandLine } from '../arguments.ts';
import { reasonOf, UserError, usageError } from '../errors.ts';
import { type Bundle, bundleForBrowser } from '../run/bundle.ts';
import { prepareSource, programName } from '../run/source.ts';
import { readInput, writeOutput } from '../user-files.ts';
import { dataFiles, MANIFEST } from './data-files.ts';

export interface Manifest {
  readonly options: RunOptions;
  /** What the build wrote, and the next one may replace. */
  readonly files: readonly string[];
}

const NAMES_SHOWN = 10;
const ISOLATION = 'coi-serviceworker.js';

function earlierFiles(output: string): readonly string[] {
  try {
    const { files }: Manifest = JSON.parse(readFileSync(join(output, MANIFEST), 'utf8'));
    return [MANIFEST, ...files.filter((name) => /^\w[\w.-]*$/.test(name))];
  } catch {
    return [];
  }
}

function writeSite(output: string, site: Bundle): void {
  const earlier = earlierFiles(output);
  const foreign = [...site.keys()].find((name) => !earlier.includes(name) && existsSync(join(output, name)));
  if (foreign)
    throw new UserError(
      `${join(output, foreign)} is in the way, and no earlier build wrote it; choose another folder.`,
    );
  try {
    mkdirSync(output, { recursive: true });
  } catch (error) {
    throw new UserError(`cannot make the folder ${output}: ${reasonOf(error)}.`);
  }
  for (const [name, content] of site) writeOutput(join(output, name), Buffer.from(content));
  for (const name of earlier) if (!site.has(name)) rmSync(join(output, name), { force: true });
}

/** `sgi build`: a static site that runs the program. */
export async function build(line: CommandLine): Promise<number> {
  const { output, programArguments, backend, environment } = line;
  if (output === undefined) throw usageError('build needs a folder for the site: -o DIR.');
  if (existsSync(output) && !statSync(output).isDirectory())
    throw new UserError(`cannot build in ${output}: it is not a folder.`);
  const data = [...dataFiles(line, output)];
  const bundle = await bundleForBrowser(await prepareSource(line), 'site');

  // Source maps would publish the paths of this machine.
  const site: Bundle = new Map([...bundle].filter(([name]) => !name.endsWith('.map')));
  site.set(ISOLATION, readFileSync(createRequire(import.meta.url).resolve(`coi-serviceworker/${ISOLATION}`)));
  // Hosts treat some names and endings specially, so the data goes by numbers.
  const urlOf = (index: number): string => `data-${index}.bin`;
  for (const [index, [, host]] of data.entries())
    site.set(
      urlOf(index),
      readInput(host, (bytes) => bytes),
    );
  const fileUrls = Object.fromEntries(data.map(([guest], index) => [guest, urlOf(index)]));
  const manifest: Manifest = {
    options: { argv: [programName(line), ...programArguments], backend, environment, fileUrls },
    files: [...site.keys()],
  };
  // The manifest goes first, so that a build that is cut short can be run again.
  writeSite(output, new Map([[MANIFEST, JSON.stringify(manifest)], ...site]));

  const names = data
    .slice(0, NAMES_SHOWN)
    .map(([guest]) => guest)
    .join(', ');
  const more = data.length > NAMES_SHOWN ? ` and ${data.length - NAMES_SHOWN} more, listed in ${MANIFEST}` : '';
  console.log(`Built ${output}, with ${data.length > 0 ? `the data files ${names}${more}` : 'no data files'}.`);
  return 0;
}
