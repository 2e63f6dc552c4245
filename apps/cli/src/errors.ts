/** A mistake of the user's. It is printed as one message, without a stack trace. */
export class UserError extends Error {
  readonly status: number;

  constructor(message: string, status = 1) {
    super(message);
    this.status = status;
  }
}

/** A mistake on the command line. */
export function usageError(message: string): UserError {
  return new UserError(`${message} See "sgi --help".`, 2);
}

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EADDRINUSE: 'the port is in use; choose another with --port',
};

/** The cause of a failed system call, in plain words. */
export function reasonOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}
