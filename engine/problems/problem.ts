/** One kind of thing that can go wrong. `efmt-bot explain` and docs/errors.md both print these. */
export interface Problem {
  /** Never reused, also after the problem is gone. */
  readonly code: `FMT-${string}`;
  readonly title: string;
  readonly cause: string;
  /** Code, settings or a command that shows it. */
  readonly example: string;
  readonly cure: string;
}

/** A place in a file. Lines and columns count from 1, columns in characters. */
export interface Position {
  readonly line: number;
  readonly column: number;
  /** The text of that line, for showing a caret under it. */
  readonly sourceLine: string;
}

export interface Diagnostic {
  readonly code: string;
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** Absent when the problem concerns the whole file. */
  readonly position?: Position;
}

/** A failure with a known cause. Its message is for users, so it is shown without a stack trace. */
export class EfmtError extends Error {
  override readonly name = 'EfmtError';
  readonly code: string;
  readonly path?: string;
  readonly position?: Position;

  constructor(problem: Problem, message: string, where: { path?: string; position?: Position } = {}) {
    super(message);
    this.code = problem.code;
    this.path = where.path;
    this.position = where.position;
  }
}
