// The desktop in a page.
export { Desktop } from './desktop.ts';
export { isolate } from './isolate.ts';
export type { RunningProgram } from './program.ts';
export { Textport } from './textport.ts';
