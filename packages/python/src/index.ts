// Python for IRIX and SunOS. `./imports` gathers a program's files without loading the interpreter.
export { checkPython, type PythonFinding } from './check.ts';
export { runPython } from './run.ts';
export type { PythonProgram } from './syntax/imports.ts';
