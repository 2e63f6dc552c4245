// The desktop in a page.
export { Desktop } from './desktop.ts';
export type { RunningProgram } from './program.ts';
