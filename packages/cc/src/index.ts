// Compiles C. The compiler is loaded only when a program is not in the cache; `./runtime` runs the result.
export { type CompileOptions, compile } from './compile/compile.ts';
export { CompileError } from './compile/error.ts';
export { HEADERS } from './headers/index.ts';
