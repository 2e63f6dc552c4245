/** A program could not be compiled or linked. The message is ready to print, with files and lines. */
export class CompileError extends Error {
  override readonly name = 'CompileError';
}
