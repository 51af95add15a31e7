import { EfmtError } from '../engine/problems/problem.ts';
import type { Finding } from './format/protocol.ts';
import { GitHubError, isOutage } from './github/errors.ts';
import { type JobContext, RetryLater, Superseded } from './job.ts';
import { BotProblems } from './problems.ts';

const OUTAGE_DELAY_MS = 5000;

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

/** Logs a failure and puts it in words, or throws if the job should instead stop or run again. */
export function explainFailure(error: unknown, { log, attempt = 'last' }: JobContext): Finding {
  if (error instanceof RetryLater || error instanceof Superseded) throw error;
  if (isOutage(error) && attempt !== 'last') throw new RetryLater('unavailable', OUTAGE_DELAY_MS);
  const finding = findingOf(error);
  // Other messages can quote source, which stays out of logs.
  const detail = error instanceof GitHubError ? { status: error.status } : framesOf(error);
  log.error({ code: finding.code, ...detail }, 'could not finish');
  return finding;
}

function framesOf(error: unknown): { frames: string[] } | undefined {
  if (!(error instanceof Error) || error instanceof EfmtError || error instanceof TaskFailure)
    return undefined;
  return { frames: [error.name, ...(error.stack?.match(/(?<=^ {4}at ).*/gm) ?? [])] };
}
