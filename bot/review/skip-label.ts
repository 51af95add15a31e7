import { DEFAULT_SETTINGS } from '../../engine/settings/settings.ts';
import { reportSkipped } from '../check/report.ts';
import { hasLabel, type PullRequest } from '../github/pull/pull-request.ts';
import type { Repository } from '../github/repository/repository.ts';
import type { JobContext } from '../job/job.ts';
import { TaskFailure } from '../sandbox/finding.ts';
import { readSettings } from '../sandbox/read-settings.ts';
import type { ReviewOutcome } from './outcome.ts';

export async function skipLabelOn(
  { formatter }: JobContext,
  repository: Repository,
  base: string,
): Promise<string> {
  const settings = await readSettings(formatter, repository, base).catch((error: unknown) => {
    if (error instanceof TaskFailure) return DEFAULT_SETTINGS;
    throw error;
  });
  return settings.review.skipLabel;
}

/** A pull request that has the label still gets a check, since that may be required. */
export async function skippedByLabel(
  context: JobContext,
  repository: Repository,
  pull: PullRequest,
): Promise<ReviewOutcome | undefined> {
  if (!pull.labels?.length) return undefined;
  const label = await skipLabelOn(context, repository, pull.base.ref);
  if (!hasLabel(pull, label)) return undefined;
  const report = reportSkipped(label);
  return { status: 'skipped', message: report.summary, report };
}
