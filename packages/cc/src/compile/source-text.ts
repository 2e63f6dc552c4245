// What can be done to C as text, without compiling it.

const COMMENT = String.raw`/\*[^]*?\*/`;
const QUOTED = String.raw`"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'`;
const DEFINITION = new RegExp(
  String.raw`^([ \t]*#[ \t]*define[ \t]+\w+(?:\(([^)]*)\))?)((?:${COMMENT}|${QUOTED}|\\\r?\n|[^\n])*)`,
  'gm',
);
const PASTE = /(?<=\w)\/\*\*\/(?=\w)/g;

/** Replaces within the code, and leaves comments and quoted text alone. */
export function replaceInCode(
  text: string,
  pattern: RegExp,
  replace: (found: string, ...groups: string[]) => string,
): string {
  const skipping = new RegExp(`(${COMMENT}|${QUOTED})|${pattern.source}`, 'g');
  return text.replace(skipping, (found, skipped?: string, ...groups: string[]) => skipped ?? replace(found, ...groups));
}

/** The functions that a file seems to define, whatever its #ifs decide. Words such as `while` may be among them. */
export function definedFunctions(text: string): Set<string> {
  const code = text.replace(new RegExp(String.raw`${COMMENT}|${QUOTED}|^[ \t]*#(?:\\\r?\n|[^\n])*`, 'gm'), ' ');
  return new Set(
    Array.from(code.matchAll(/\b(\w+)\s*\((?=(?:[^(){};]|\([^(){};]*\))*\)\s*[{A-Za-z_])/g), ([, name]) => name),
  );
}

/** The old preprocessor removed a comment without trace, so an empty one joined two words. */
export function pasteAtComments(text: string): string {
  return text
    .replace(DEFINITION, (_, head: string, _parameters, body: string) => head + body.replace(PASTE, ' ## '))
    .replace(PASTE, '');
}

/** It also put a macro's arguments into the strings and character constants of its body. */
export function substituteInQuotes(text: string): string {
  return text.replace(DEFINITION, (whole, head: string, list: string | undefined, body: string) => {
    const parameters: readonly string[] = list?.match(/\w+/g) ?? [];
    if (parameters.length === 0) return whole;
    const substituted = body.replace(new RegExp(`${COMMENT}|${QUOTED}`, 'g'), (quoted) => {
      if (quoted.startsWith("'"))
        return parameters.includes(quoted.slice(1, -1)) ? `(#${quoted.slice(1, -1)}[0])` : quoted;
      // No working program meant the letter of an escape or of a format.
      return quoted.startsWith('"')
        ? quoted.replace(/\\.|%[-\d.]*l?\w|\w+/g, (word) => (parameters.includes(word) ? `" #${word} "` : word))
        : quoted;
    });
    return head + substituted;
  });
}
