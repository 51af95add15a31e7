import { type Analysis, analyse, readScope, type Scope } from '../analysis/analyse.ts';
import { code } from '../basics/markdown.ts';
import { type CheckReport, publishCheck } from '../check/check-run.ts';
import { reportFailure, reportOn } from '../check/report.ts';
import { howToFix } from '../fix/advice.ts';
import { commitFix, FORK_REFUSAL, fixedFiles, mightLoop } from '../fix/commit-fix.ts';
import { catchUp } from '../github/catch-up.ts';
import type { GitHub } from '../github/client.ts';
import { hasStatus, isOutage, optional } from '../github/errors.ts';
import { confirmHead, getPull, isFromFork, type PullRequest } from '../github/pull/pull-request.ts';
import type { Repository } from '../github/repository/repository.ts';
import { explainFailure } from '../job/failure.ts';
import type { JobContext, ReviewJob } from '../job/job.ts';
import { findingOf } from '../sandbox/finding.ts';
import { readSettings } from '../sandbox/read-settings.ts';
import type { ReviewOutcome } from './outcome.ts';
import { suggest } from './suggestions/suggest.ts';

type Reported = ReviewOutcome & { readonly report: CheckReport };

/** Suggests or commits the formatting of a pull request. Whatever happens, the check run then says so. */
export async function runReview(
  job: ReviewJob,
  context: JobContext,
  repository: Repository,
): Promise<ReviewOutcome> {
  const { github } = repository;
  let headSha = job.headSha ?? job.eventSha;
  let pull: PullRequest | undefined;
  let scope: Scope | undefined;
  let outcome: Reported;
  try {
    const read = () => getPull(github, job.pull);
    pull = await catchUp(github, read, ({ head }) => head.sha === job.beforeSha);
    if (pull.state !== 'open') return { status: 'skipped', message: 'The pull request is closed.' };
    if (job.headSha && job.headSha !== pull.head.sha) return { status: 'superseded' };
    headSha = pull.head.sha;
    scope = await readScope(context, repository, pull);
    if (pull.draft && !scope.settings.review.drafts) {
      return { status: 'skipped', message: 'The pull request is a draft, and `review.drafts` is off.' };
    }
    const analysis = await analyse(context, repository, scope);
    await confirmHead(github, pull);
    outcome = await deliver(job, context, repository, analysis);
  } catch (error) {
    // Without the settings the check would be neutral, and a required one would pass.
    const settings = async () =>
      scope?.settings ??
      (pull && readSettings(context.formatter, repository, pull.base.ref).catch(() => undefined));
    if (isOutage(error) && context.attempt === 'later' && headSha) {
      const report = reportFailure(findingOf(error), await settings(), true);
      await optional(publishCheck(github, { pull: job.pull, headSha }, report));
    }
    const failure = explainFailure(error, context);
    outcome = { status: 'failed', failure, report: reportFailure(failure, await settings()) };
  }
  return context.dryRun || !headSha ? outcome : publish(job, context, github, headSha, outcome);
}

async function publish(
  job: ReviewJob,
  context: JobContext,
  github: GitHub,
  headSha: string,
  outcome: Reported,
): Promise<ReviewOutcome> {
  const target = { pull: job.pull, headSha };
  try {
    await publishCheck(github, target, outcome.report, job.rerun).catch((error: unknown) => {
      if (!hasStatus(error, 422)) throw error;
      // A check with its summary alone is better than none.
      return publishCheck(github, target, { ...outcome.report, text: undefined, annotations: [] }, job.rerun);
    });
    return { ...outcome, published: true };
  } catch (error) {
    if (hasStatus(error, 403, 404)) {
      context.log.warn({ status: error.status }, 'not allowed to write a check run');
      return outcome;
    }
    const failure = explainFailure(error, context);
    return { failure, ...outcome, status: 'failed' };
  }
}

async function deliver(
  job: ReviewJob,
  context: JobContext,
  repository: Repository,
  analysis: Analysis,
): Promise<Reported> {
  const { pull, settings } = analysis;
  const needsWork = fixedFiles(analysis).length > 0;
  let whyNoCommit = needsWork && isFromFork(pull) ? FORK_REFUSAL : undefined;

  const wantsCommit = needsWork && settings.review.autoFix && job.mayAutoFix && !context.dryRun;
  if (wantsCommit && !whyNoCommit && !(await mightLoop(repository, analysis))) {
    const result = await commitFix(repository, analysis);
    if ('commit' in result) {
      const message = `efmt-bot committed the formatting as ${result.commit}.`;
      const report = reportOn(analysis, {
        offered: new Set(),
        howToFix: message,
        fixButton: false,
        notes: [],
      });
      return { status: 'fixed', ...result, message, analysis, report };
    }
    whyNoCommit = result.refusal;
  }

  const fixButton = !whyNoCommit && (context.offerButton ?? true);
  const advice = howToFix(pull, { canCommit: !whyNoCommit, button: fixButton });
  const suggested = await suggest(context, repository.github, analysis, advice);
  const notes = [suggested.refusal && `GitHub took no suggestions: ${code(suggested.refusal)}.`, whyNoCommit];
  const report = reportOn(analysis, { offered: suggested.offered, howToFix: advice, fixButton, notes });
  return { status: 'reviewed', analysis, suggested, report };
}
