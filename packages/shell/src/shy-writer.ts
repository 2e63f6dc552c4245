import { DEFAULTS, PARAMETERS, type Parameter, type Shell } from './parameters.ts';

const COLOURS: Parameter[] = ['PigGround', 'PigInk'];
const OUR_OWN = PARAMETERS.slice(PARAMETERS.indexOf('Hand'));

/**
 * The text of a .shy file, from which `readShy` gives the same shell.
 *
 * @example writeFileSync('cone.shy', writeShy(PRESETS['Marbled cone']));
 */
export function writeShy(shell: Shell): string {
  const numberOf = (name: Parameter): string => {
    const value = shell[name];
    const isColour = COLOURS.includes(name) && Number.isInteger(value) && value >= 0;
    return isColour ? `0x${value.toString(16).padStart(6, '0')}` : String(value);
  };
  const lines = [
    ...shell.comments.flatMap((comment) => comment.split(/[\r\n]+/)).map((comment) => `# ${comment}`.trimEnd()),
    shell.mode,
    ...(shell.format ? [shell.format] : []),
    ...PARAMETERS.filter((name) => !OUR_OWN.includes(name) || shell[name] !== DEFAULTS[name]).map(
      (name) => `${name}: ${numberOf(name)}`,
    ),
    ...shell.curve.flatMap(([x, y]) => [`GCx: ${x}`, `GCy: ${y}`]),
  ];
  return `${lines.join('\n')}\n`;
}
