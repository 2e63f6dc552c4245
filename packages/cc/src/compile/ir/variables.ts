// A module's global variables.
import { splitList } from './parse.ts';

export interface Variable {
  readonly name: string;
  /** `tentative` is `int x;`, which may stand in any number of files. */
  readonly kind: 'declared' | 'tentative' | 'defined' | 'local';
  /** Its type, and then its value. */
  readonly content: string;
}

const KINDS = { external: 'declared', common: 'tentative', internal: 'local', private: 'local' } as const;
const SCALAR_BYTES: Record<string, number> = { ptr: 4, float: 4, double: 8, fp128: 16 };

function parseVariable(line: string): Variable | null {
  const [, name, linkage, content] = /^@([\w.$]+) = ([\w() ]*?)(?:global|constant) (.*)$/.exec(line) ?? [];
  return name ? { name, kind: KINDS[linkage.split(' ')[0] as keyof typeof KINDS] ?? 'defined', content } : null;
}

export const variablesOf = (lines: readonly string[]): Variable[] => lines.flatMap((line) => parseVariable(line) ?? []);

const typeOfTentative = ({ content }: Variable): string => content.replace(/ \S+, align.*/, '');

function layout(type: string, lines: readonly string[]): { size: number; alignment: number } {
  if (type.startsWith('%')) {
    const start = `${type} = type `;
    return layout(lines.find((line) => line.startsWith(start))?.slice(start.length) ?? 'i8', lines);
  }
  const [, count, item] = /^\[(\d+) x (.*)\]$/.exec(type) ?? [];
  if (item) {
    const { size, alignment } = layout(item, lines);
    return { size: size * Number(count), alignment };
  }
  if (!/^<?\{/.test(type)) {
    const size = SCALAR_BYTES[type] ?? Math.ceil(Number(type.slice(1)) / 8);
    return { size, alignment: size };
  }
  const fields = splitList(type.replace(/^<?\{/, '')).map((field) => layout(field, lines));
  const alignments = fields.map((field) => (type.startsWith('<') ? 1 : field.alignment));
  const alignment = Math.max(1, ...alignments);
  const end = fields.reduce(
    (offset, { size }, index) => Math.ceil(offset / alignments[index]) * alignments[index] + size,
    0,
  );
  return { size: Math.ceil(end / alignment) * alignment, alignment };
}

export const sizeOfTentative = (variable: Variable, lines: readonly string[]): number =>
  layout(typeOfTentative(variable), lines).size;

/** The back end has no common symbols, so one module keeps each variable and the others refer to it. */
export function settleVariables(lines: readonly string[], keeps: (name: string) => boolean): string[] {
  return lines.map((line) => {
    const variable = parseVariable(line);
    if (variable?.kind !== 'tentative' && variable?.kind !== 'defined') return line;
    if (!keeps(variable.name)) return `@${variable.name} = external global [0 x i8]`;
    // Another module may have declared it with a stricter type.
    return line.replace(' = common ', ' = ').replace(/, align [1248]$/, ', align 16');
  });
}
