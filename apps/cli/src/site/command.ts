import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { CommandLine } from '../arguments.ts';
import { UserError, usageError } from '../errors.ts';
import { type Bundle, bundleForBrowser } from '../run/bundle.ts';
import { prepareSource, programName } from '../run/source.ts';
import { readInput } from '../user-files.ts';
import { dataFiles, MANIFEST } from './data-files.ts';
import { writeSite } from './write.ts';

const NAMES_SHOWN = 10;
const ISOLATION = 'coi-serviceworker.js';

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
  writeSite(output, site, { argv: [programName(line), ...programArguments], backend, environment, fileUrls });

  const names = data
    .slice(0, NAMES_SHOWN)
    .map(([guest]) => guest)
    .join(', ');
  const more = data.length > NAMES_SHOWN ? ` and ${data.length - NAMES_SHOWN} more, listed in ${MANIFEST}` : '';
  console.log(`Built ${output}, with ${data.length > 0 ? `the data files ${names}${more}` : 'no data files'}.`);
  return 0;
}
