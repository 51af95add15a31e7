import { type Diagnostic, EfmtError } from '../../engine/problems/problem.ts';
import { BotProblems } from '../basics/problems.ts';
import { GitHubError } from '../github/errors.ts';

/** A diagnostic, with the file it is about unless it concerns the whole job. */
export interface Finding extends Diagnostic {
  readonly path?: string;
}

/** An `EfmtError` that was thrown in a worker. */
export class TaskFailure extends Error {
  override readonly name = 'TaskFailure';
  readonly finding: Finding;

  constructor(finding: Finding) {
    super(finding.message);
    this.finding = finding;
  }
}

/** Words that may be shown on a pull request. An unexpected error's own may describe the host, so they are not. */
export function findingOf(error: unknown): Finding {
  if (error instanceof TaskFailure) return error.finding;
  if (error instanceof EfmtError) {
    const { code, message, path, position } = error;
    return { severity: 'error', code, message, path, position };
  }
  if (error instanceof GitHubError) {
    const message = `a request to GitHub failed with status ${error.status}: ${error.message}`;
    return { severity: 'error', code: BotProblems.gitHubFailed.code, message };
  }
  return { severity: 'error', code: BotProblems.internal.code, message: 'efmt-bot had an internal error' };
}
