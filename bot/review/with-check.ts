import type { Settings } from '../../engine/settings/settings.ts';
import { type CheckTarget, publishCheck } from '../check/check-run.ts';
import { reportFailure } from '../check/report.ts';
import { hasStatus, isOutage, optional } from '../github/errors.ts';
import type { Repository } from '../github/repository/repository.ts';
import { explainFailure } from '../job/failure.ts';
import type { JobContext } from '../job/job.ts';
import { findingOf } from '../sandbox/finding.ts';
import { readSettings } from '../sandbox/read-settings.ts';
import type { ReviewOutcome } from './outcome.ts';

/** Where the check goes. The work fills this in as it learns more, so that a failure can be reported too. */
export interface Checked {
  readonly subject: string;
  readonly rerun?: boolean;
  headSha?: string;
  /** The branch or commit whose settings count. */
  base?: string;
  settings?: Settings;
}

/** Does `work`, and puts its report in a check run. If it fails, the check says so. */
export async function withCheck(
  context: JobContext,
  repository: Repository,
  checked: Checked,
  work: () => Promise<ReviewOutcome>,
): Promise<ReviewOutcome> {
  const { github } = repository;
  const target = (): CheckTarget | undefined =>
    checked.headSha && !context.dryRun ? { subject: checked.subject, headSha: checked.headSha } : undefined;
  // Without the settings the check would be neutral, and a required one would pass.
  const settings = async () =>
    checked.settings ??
    (checked.base
      ? readSettings(context.formatter, repository, checked.base).catch(() => undefined)
      : undefined);

  const outcome = await work().catch(async (error: unknown): Promise<ReviewOutcome> => {
    const meanwhile = isOutage(error) && context.attempt === 'later' && target();
    if (meanwhile)
      await optional(
        publishCheck(github, meanwhile, reportFailure(findingOf(error), await settings(), true)),
      );
    const failure = explainFailure(error, context);
    return { status: 'failed', failure, report: reportFailure(failure, await settings()) };
  });
  const [where, { report }] = [target(), outcome];
  if (!where || !report) return outcome;
  try {
    await publishCheck(github, where, report, checked.rerun).catch((error: unknown) => {
      if (!hasStatus(error, 422)) throw error;
      // A check with its summary alone is better than none.
      return publishCheck(github, where, { ...report, text: undefined, annotations: [] }, checked.rerun);
    });
    return { ...outcome, published: true };
  } catch (error) {
    if (!hasStatus(error, 403, 404))
      return { failure: explainFailure(error, context), ...outcome, status: 'failed' };
    context.log.warn({ status: error.status }, 'not allowed to write a check run');
    return outcome;
  }
}
