import { type Analysis, analyse, fixedFiles } from '../analysis/analyse.ts';
import { readScope } from '../analysis/scope.ts';
import { Superseded } from '../basics/interruptions.ts';
import { code, count, paragraphs } from '../basics/markdown.ts';
import { showFinding } from '../check/report.ts';
import { hasWriteAccess } from '../github/access.ts';
import { occasionOf, takeUp } from '../github/commands.ts';
import { GitHubError, optional } from '../github/errors.ts';
import { confirmHead } from '../github/pull/head.ts';
import { getPull, hasLabel } from '../github/pull/pull-request.ts';
import { reply } from '../github/replies.ts';
import type { Repository } from '../github/repository/repository.ts';
import { explainFailure } from '../job/failure.ts';
import type { FixJob, JobContext } from '../job/job.ts';
import type { Outcome } from '../job/outcome.ts';
import { localFix } from './advice.ts';
import { commitFix, isOurFix, whyNeverCommit } from './commit-fix.ts';

type FixOutcome = Outcome & { readonly analysis?: Analysis };

const MOVED =
  'Nothing was committed, because the branch got a newer push meanwhile. Ask again to format that.';

/** Carries out a request for a fix, and answers it with a comment. */
export async function runFix(job: FixJob, context: JobContext, repository: Repository): Promise<FixOutcome> {
  const { github } = repository;
  const outcome = await fix(job, context, repository).catch(async (error: unknown): Promise<FixOutcome> => {
    if (error instanceof Superseded) return { status: 'superseded', message: MOVED };
    const failure = explainFailure(error, context);
    return {
      status: 'failed',
      failure,
      message: paragraphs('efmt-bot could not finish:', showFinding(failure)),
    };
  });
  // Whoever pressed the button sees the commit arrive. A comment needs its answer as a record.
  const goesWithoutSaying = job.kind === 'fix-by-button' && outcome.status === 'fixed';
  const occasion = job.kind === 'fix-by-comment' ? occasionOf(job) : { pull: job.pull, id: job.headSha };
  if (outcome.message && !goesWithoutSaying && !context.dryRun)
    await optional(reply(github, occasion, outcome.message));
  return outcome;
}

async function fix(job: FixJob, context: JobContext, repository: Repository): Promise<FixOutcome> {
  const { github } = repository;
  if (job.kind === 'fix-by-comment' && !(await takeUp(github, job, context.dryRun)))
    return { status: 'skipped' };
  const pull = await getPull(github, job.pull);
  const refuse = (why: string): Outcome => ({
    status: 'refused',
    message: paragraphs(why, 'To format the branch yourself, run:', localFix(context, pull)),
  });
  if (pull.state !== 'open') return refuse('Nothing was committed, because this pull request is closed.');
  const never = await whyNeverCommit(github, pull);
  if (never) return refuse(never);
  // Being the author is not enough: anyone who can read may open a pull request from someone else's branch.
  if (!(await hasWriteAccess(github, job.sender))) {
    return refuse(
      `Nothing was committed: a fix needs write access to this repository, which ${code(job.sender)} lacks.`,
    );
  }
  if (job.kind === 'fix-by-button' && job.headSha !== pull.head.sha) {
    const head = await repository.commit(pull.head.sha);
    if (isOurFix(head) && head.parents[0]?.sha === job.headSha) return { status: 'skipped' };
    throw new Superseded();
  }

  const scope = await readScope(context, repository, pull, { toCommit: true });
  if (!scope) throw new GitHubError(502, 'the list of changed files does not match the head commit');
  const { skipLabel } = scope.settings.review;
  if (hasLabel(pull, skipLabel))
    return refuse(`The label ${code(skipLabel)} turns efmt-bot off for this pull request.`);
  const analysis = await analyse(context, repository, scope);
  await confirmHead(github, pull);
  const files = count(fixedFiles(analysis).length, 'file');
  const incomplete =
    analysis.unchecked > 0 || analysis.files.some(({ diagnostics }) => diagnostics.length > 0);
  const caveat = incomplete && 'Some code was left as it is: the efmt-bot check says why.';
  if (fixedFiles(analysis).length === 0) {
    return { status: 'skipped', message: paragraphs('There is nothing to format.', caveat) };
  }
  if (context.dryRun) return { status: 'skipped', message: `A commit would format ${files}.` };
  const result = await commitFix(repository, pull, analysis);
  if ('refusal' in result) return refuse(result.refusal);
  return {
    status: 'fixed',
    ...result,
    analysis,
    message: paragraphs(`Formatted ${files} in ${result.commit}.`, caveat),
  };
}
