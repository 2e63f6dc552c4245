/** The program does not compile or link. The message reads as a compiler's does. */
export class CompileError extends Error {
  override readonly name = 'CompileError';
  /** If the sources are of several programs, those that have a main(). */
  readonly mains: readonly string[];

  constructor(message: string, mains: readonly string[] = []) {
    super(message);
    this.mains = mains;
  }
}
