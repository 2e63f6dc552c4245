// Clang's messages, taken apart.

export interface Message {
  readonly file: string;
  readonly line: number;
  /** In bytes, from 1. */
  readonly column: number;
  /** The columns of the first stretch of the line that it points at, with the end just past it. */
  readonly range?: readonly [start: number, end: number];
  readonly text: string;
}

export interface Diagnostic extends Message {
  readonly notes: Message[];
  /** The lines that show the source, and the notes. */
  readonly excerpt: string[];
}

const MESSAGE = /^(?:(.+?):(\d+):(\d+):(?:\{(\d+):(\d+)-(\d+):(\d+)\}(?:\{.*?\})*:)? )?(?:fatal )?(error|note): (.*)$/;

export function parseDiagnostics(messages: string, source: string): Diagnostic[] {
  const found: Diagnostic[] = [];
  for (const row of messages.split('\n')) {
    const [, file = source, line = 1, column = 1, first, start, last, end, kind, text] =
      MESSAGE.exec(/^ +\d* \|/.test(row) ? '' : row) ?? [];
    const range = first === line && last === line ? ([Number(start), Number(end)] as const) : undefined;
    const message = { file, line: Number(line), column: Number(column), range, text };
    if (kind === 'error') {
      found.push({ ...message, notes: [], excerpt: [] });
    } else if (kind === 'note') {
      found.at(-1)?.notes.push(message);
      found.at(-1)?.excerpt.push(`${file}:${line}:${column}: note: ${text}`);
    } else if (row.startsWith(' ')) {
      found.at(-1)?.excerpt.push(row);
    }
  }
  return found.filter(({ text }) => !text.startsWith('too many errors'));
}
