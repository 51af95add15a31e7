import { EfmtError } from '../../engine/problems/problem.ts';
import { RetryLater, Superseded } from '../basics/interruptions.ts';
import { GitHubError, isOutage } from '../github/errors.ts';
import { type Finding, findingOf, TaskFailure } from '../sandbox/finding.ts';
import type { JobContext } from './job.ts';

const OUTAGE_DELAY_MS = 5000;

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
