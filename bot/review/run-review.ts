import { type Analysis, analyse, fixedFiles } from '../analysis/analyse.ts';
import { readScope, scopeFromTrees } from '../analysis/scope.ts';
import { RetryLater } from '../basics/interruptions.ts';
import { code } from '../basics/markdown.ts';
import { reportOn } from '../check/report.ts';
import { howToFix } from '../fix/advice.ts';
import { commitFix, mightLoop, whyNeverCommit } from '../fix/commit-fix.ts';
import { hasWriteAccess } from '../github/access.ts';
import type { GitHub } from '../github/client.ts';
import { optional } from '../github/errors.ts';
import { findBase } from '../github/pull/compare.ts';
import { confirmHead, getAnnounced } from '../github/pull/head.ts';
import { getPull, isSameLabel, type PullRequest } from '../github/pull/pull-request.ts';
import type { Repository } from '../github/repository/repository.ts';
import type { JobContext, ReviewJob } from '../job/job.ts';
import type { ReviewOutcome } from './outcome.ts';
import { skipLabelOn, skippedByLabel } from './skip-label.ts';
import { suggest } from './suggestions/suggest.ts';
import { type Checked, withCheck } from './with-check.ts';

const LAG_DELAY_MS = 5000;
const NO_SUGGESTIONS =
  'There are no suggestions, because GitHub did not show the pull request at this commit.';

const skipped = (message: string): ReviewOutcome => ({ status: 'skipped', message });

/** Suggests or commits the formatting of a pull request. Whatever happens, the check run then says so. */
export async function runReview(
  job: ReviewJob,
  context: JobContext,
  repository: Repository,
): Promise<ReviewOutcome> {
  // This comes first, so that a failure over some other label does not replace the check.
  if (job.label && !(await isSkipLabel(context, repository, job.pull, job.label))) {
    return skipped('That label means nothing to efmt-bot.');
  }
  const { rerun, base, headSha = job.eventSha } = job;
  const checked: Checked = { subject: String(job.pull), rerun, base, headSha };
  const outcome = await withCheck(context, repository, checked, () =>
    review(job, context, repository, checked),
  );
  const canWait = context.attempt === 'first' || context.attempt === 'later';
  if (outcome.awaitsApi && canWait) throw new RetryLater('unavailable', LAG_DELAY_MS);
  return outcome;
}

async function review(
  job: ReviewJob,
  context: JobContext,
  repository: Repository,
  checked: Checked,
): Promise<ReviewOutcome> {
  const { github } = repository;
  const { pull, isShown } = await pullToCheck(job, context, github);
  checked.base = pull.base.ref;
  if (pull.state !== 'open') return skipped('The pull request is closed.');
  if (job.headSha && job.headSha !== pull.head.sha) return { status: 'superseded' };
  checked.headSha = pull.head.sha;
  // A label is the way out when a pull request cannot even be read, so it is looked at before its files.
  const off = await skippedByLabel(context, repository, pull);
  if (off) return off;
  const listed = isShown ? await readScope(context, repository, pull) : undefined;
  // The check need not wait for the API, since a commit can be read as soon as it is pushed.
  const scope =
    listed ??
    (await scopeFromTrees(context, repository, { ...(await findBase(github, pull)), head: pull.head.sha }));
  checked.settings = scope.settings;
  if (pull.draft && !scope.settings.review.drafts) {
    return skipped('The pull request is a draft, and `review.drafts` is off.');
  }
  const analysis = await analyse(context, repository, scope);
  if (listed) {
    await confirmHead(github, pull);
    return deliver(job, context, repository, pull, analysis);
  }
  const notes = fixedFiles(analysis).length > 0 ? [NO_SUGGESTIONS] : [];
  const report = reportOn(analysis, { howToFix: howToFix(context, pull, false), notes });
  return { status: 'reviewed', analysis, report, awaitsApi: true };
}

/** The pull request, at the announced head if the API does not show that. */
async function pullToCheck(job: ReviewJob, { attempt }: JobContext, github: GitHub) {
  const sha = job.headSha ?? job.eventSha;
  // A check can be run again on any old head, which is no reason to wait for it.
  const waits = !job.rerun && !job.verdictOnly;
  const { pull, lag } = await getAnnounced(github, waits ? { ...job, headSha: sha } : { pull: job.pull });
  // After a second wait in vain, the queue takes it that the branch went back.
  const isBehind = lag === 'surely' || (lag === 'perhaps' && (attempt ?? 'first') === 'first');
  return sha && (isBehind || job.verdictOnly)
    ? { pull: { ...pull, head: { ...pull.head, sha } }, isShown: false }
    : { pull, isShown: true };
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
