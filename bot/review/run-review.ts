import { type Analysis, analyse, fixedFiles } from '../analysis/analyse.ts';
import { readScope } from '../analysis/scope.ts';
import { code } from '../basics/markdown.ts';
import { reportOn } from '../check/report.ts';
import { howToFix } from '../fix/advice.ts';
import { commitFix, mightLoop, whyNeverCommit } from '../fix/commit-fix.ts';
import { hasWriteAccess } from '../github/access.ts';
import type { GitHub } from '../github/client.ts';
import { optional } from '../github/errors.ts';
import { getAnnounced } from '../github/pull/announced.ts';
import { confirmHead, getPull, isSameLabel, type PullRequest } from '../github/pull/pull-request.ts';
import type { Repository } from '../github/repository/repository.ts';
import type { JobContext, ReviewJob } from '../job/job.ts';
import type { ReviewOutcome } from './outcome.ts';
import { skipLabelOn, skippedByLabel } from './skip-label.ts';
import { suggest } from './suggestions/suggest.ts';
import { type Checked, withCheck } from './with-check.ts';

const skipped = (message: string): ReviewOutcome => ({ status: 'skipped', message });

/** Suggests or commits the formatting of a pull request. Whatever happens, the check run then says so. */
export async function runReview(
  job: ReviewJob,
  context: JobContext,
  repository: Repository,
): Promise<ReviewOutcome> {
  const { github } = repository;
  // This comes first, so that a failure over some other label does not replace the check.
  if (job.label && !(await isSkipLabel(context, repository, job.pull, job.label))) {
    return skipped('That label means nothing to efmt-bot.');
  }
  const announcedSha = job.headSha ?? job.eventSha;
  const checked: Checked = { subject: String(job.pull), rerun: job.rerun, headSha: announcedSha };
  return withCheck(context, repository, checked, async () => {
    // A check can be run again on any old head, which is no reason to wait for it.
    const announced = { ...job, headSha: job.rerun ? undefined : announcedSha };
    const pull = await getAnnounced(github, announced, ({ base }) => {
      checked.base = base.ref;
    });
    if (pull.state !== 'open') return skipped('The pull request is closed.');
    if (job.headSha && job.headSha !== pull.head.sha) return { status: 'superseded' };
    checked.headSha = pull.head.sha;
    // A label is the way out when a pull request cannot even be read, so it is looked at before its files.
    const off = await skippedByLabel(context, repository, pull);
    if (off) return off;
    const scope = await readScope(context, repository, pull);
    checked.settings = scope.settings;
    if (pull.draft && !scope.settings.review.drafts) {
      return skipped('The pull request is a draft, and `review.drafts` is off.');
    }
    const analysis = await analyse(context, repository, scope);
    await confirmHead(github, pull);
    return deliver(job, context, repository, pull, analysis);
  });
}

async function isSkipLabel(context: JobContext, repository: Repository, number: number, label: string) {
  const { base } = await getPull(repository.github, number);
  return isSameLabel(label, await skipLabelOn(context, repository, base.ref));
}

async function deliver(
  job: ReviewJob,
  context: JobContext,
  repository: Repository,
  pull: PullRequest,
  analysis: Analysis,
): Promise<ReviewOutcome> {
  const { github } = repository;
  const needsWork = fixedFiles(analysis).length > 0;
  let whyNoCommit = needsWork ? await whyNeverCommit(github, pull) : undefined;

  const wantsCommit = needsWork && analysis.settings.review.autoFix && job.mayAutoFix && !context.dryRun;
  const mayCommit = wantsCommit && !whyNoCommit && (await couldPush(github, job, pull));
  if (mayCommit && !(await mightLoop(repository, pull, analysis))) {
    const result = await commitFix(repository, pull, analysis);
    if ('commit' in result) {
      const message = `efmt-bot committed the formatting as ${result.commit}.`;
      return {
        status: 'fixed',
        ...result,
        message,
        analysis,
        report: reportOn(analysis, { howToFix: message }),
      };
    }
    whyNoCommit = result.refusal;
  }

  const advice = howToFix(context, pull, !whyNoCommit);
  const suggested = await suggest(context, github, pull, analysis, advice);
  const report = reportOn(analysis, {
    offered: suggested.offered,
    howToFix: advice,
    fixButton: !whyNoCommit && (context.offerButton ?? true),
    notes: [suggested.refusal && `GitHub took no suggestions: ${code(suggested.refusal)}.`, whyNoCommit],
  });
  return { status: 'reviewed', analysis, suggested, report };
}

/** Whoever pushed could. But opening a pull request, from anyone's branch, takes only read access. */
async function couldPush(github: GitHub, job: ReviewJob, pull: PullRequest): Promise<boolean> {
  if (job.beforeSha) return true;
  const sender = job.sender ?? pull.user?.login;
  return sender !== undefined && (await optional(hasWriteAccess(github, sender))) === true;
}
