// SGI's Audio Library, as Python's al module had it.
import { Config } from './al-config.ts';
import { Port } from './al-port.ts';

export { getdefault, getminmax, getname, getparams, queryparams, setparams } from './al-device.ts';
export type { Config, Port };

/** Makes a configuration with the default settings. */
export function newconfig(): Config {
  return new Config();
}

/**
 * Opens a port to the speaker ("w") or from the microphone ("r"). It runs from this moment.
 *
 * @example al.openport('out', 'w').writesamps(bytes);
 */
export function openport(name: string, direction: string, config?: Config | null): Port {
  if (typeof name !== 'string' || typeof direction !== 'string')
    throw new TypeError('openport() needs a name and a direction, as strings.');
  return new Port(direction, config ?? new Config());
}
