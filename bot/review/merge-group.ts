import { analyse } from '../analysis/analyse.ts';
import { scopeFromTrees } from '../analysis/scope.ts';
import { paragraphs } from '../basics/markdown.ts';
import { reportOn } from '../check/report.ts';
import { localFix } from '../fix/advice.ts';
import { hasStatus, optional } from '../github/errors.ts';
import { getPull, listFiles } from '../github/pull/pull-request.ts';
import type { Repository } from '../github/repository/repository.ts';
import { mergeGroupSubject } from '../job/check-subject.ts';
import type { JobContext, MergeGroupJob } from '../job/job.ts';
import type { ReviewOutcome } from './outcome.ts';
import { skippedByLabel } from './skip-label.ts';
import { type Checked, withCheck } from './with-check.ts';

/** Checks what a merge group adds to the commit before it in the queue. */
export function runMergeGroup(
  job: MergeGroupJob,
  context: JobContext,
  repository: Repository,
): Promise<ReviewOutcome> {
  const { github } = repository;
  const { baseSha: from, headSha: to, queuedPull } = job;
  const checked: Checked = { subject: mergeGroupSubject(job), rerun: job.rerun, headSha: to, base: from };
  return withCheck(context, repository, checked, async () => {
    const pull = queuedPull
      ? await getPull(github, queuedPull).catch((error: unknown) => {
          if (hasStatus(error, 403, 404)) return undefined;
          throw error;
        })
      : undefined;
    const off = pull && (await skippedByLabel(context, repository, pull));
    if (off) return off;

    // A pull request lists ten times as many files as a comparison.
    const ofPull = pull && (await optional(listFiles(github, pull.number)));
    const scope = await scopeFromTrees(context, repository, { head: to, tip: from, mergeBase: from }, ofPull);
    const analysis = await analyse(context, repository, scope);
    const howToFix = paragraphs(
      "To fix it, run this on the pull request's branch, and queue it again:",
      localFix(context, pull),
    );
    return { status: 'reviewed', analysis, report: reportOn(analysis, { howToFix }) };
  });
}
