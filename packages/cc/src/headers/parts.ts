// What every header is made of.

/** Defining this, followed by a name, leaves that name's declaration out of our headers. */
export const OMIT_PREFIX = '__SGI_OMIT_';

/** Programs sometimes use one of our names for a thing of their own, so each can be left out. */
export function omissible(name: string, declaration: string): string {
  return `#ifndef ${OMIT_PREFIX}${name}\n${declaration}; /* ${OMIT_PREFIX}${name} */\n#endif`;
}

export function header(name: string, ...parts: string[]): string {
  return [`#ifndef __SGI_${name}_H`, `#define __SGI_${name}_H`, ...parts, '#endif', ''].join('\n');
}

/** A program that defined a name before the header keeps its own value. */
export function defines(constants: Record<string, number>): string[] {
  return Object.entries(constants).map(
    ([name, value]) => `#ifndef ${name}\n#define ${name} ${value < 0 ? `(${value})` : value}\n#endif`,
  );
}
