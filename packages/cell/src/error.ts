/** How options and indices are written: Tcl has a dash before the one, and counts the other from 1. */
export interface Style {
  readonly dash: string;
  readonly firstIndex: number;
}

export type Problem = string | ((style: Style) => string);

const TYPESCRIPT: Style = { dash: '', firstIndex: 0 };

/**
 * A mistake in a call. Whatever the call was to change is as it was.
 *
 * @example try { cell.modelconfigure('arm', { parent: 'arm' }); } catch (error) { error.option; } // 'parent'
 */
export class CellError extends Error {
  override readonly name = 'CellError';
  /** Such as `model "arm"`. */
  readonly subject: string | undefined;
  readonly option: string | undefined;
  private readonly problem: Problem;

  constructor(problem: Problem, option?: string, subject?: string) {
    super();
    this.problem = problem;
    this.option = option;
    this.subject = subject;
    this.message = this.describe(TYPESCRIPT);
  }

  describe(style: Style): string {
    const place = [this.subject, this.option && `option ${style.dash}${this.option}`].filter(Boolean).join(', ');
    return `${place && `${place}: `}${typeof this.problem === 'string' ? this.problem : this.problem(style)}`;
  }

  /** Runs an action, and adds to its error what that does not yet say. */
  static within<Result>(place: { subject?: string; option?: string }, action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      throw new CellError(error.problem, error.option ?? place.option, error.subject ?? place.subject);
    }
  }
}
