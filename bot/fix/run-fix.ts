import { type Analysis, analyse, readScope } from '../analysis/analyse.ts';
import { Superseded } from '../basics/interruptions.ts';
import { code, count, paragraphs } from '../basics/markdown.ts';
import { showFinding } from '../check/report.ts';
import { hasWriteAccess } from '../github/access.ts';
import { optional } from '../github/errors.ts';
import { findReply, type Occasion, reply } from '../github/issue-comments.ts';
import { confirmHead, getPull, isFromFork } from '../github/pull/pull-request.ts';
import type { Repository } from '../github/repository/repository.ts';
import { explainFailure } from '../job/failure.ts';
import type { FixJob, JobContext } from '../job/job.ts';
import type { Outcome } from '../job/outcome.ts';
import { localFix } from './advice.ts';
import { commitFix, FORK_REFUSAL, fixedFiles, isOurFix } from './commit-fix.ts';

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
  if (outcome.message && !goesWithoutSaying && !context.dryRun)
    await optional(reply(github, occasionOf(job), outcome.message));
  return outcome;
}

function occasionOf(job: FixJob): Occasion {
  return { pull: job.pull, id: job.kind === 'fix-by-comment' ? job.commentId : job.headSha };
}

async function fix(job: FixJob, context: JobContext, repository: Repository): Promise<FixOutcome> {
  const { github } = repository;
  if (job.kind === 'fix-by-comment' && (await findReply(github, occasionOf(job))))
    return { status: 'skipped' };
  const pull = await getPull(github, job.pull);
  const refuse = (why: string): Outcome => ({
    status: 'refused',
    message: paragraphs(why, 'To format the branch yourself, run:', localFix(pull)),
  });
  if (pull.state !== 'open') return refuse('Nothing was committed, because this pull request is closed.');
  if (job.sender !== pull.user?.login && !(await hasWriteAccess(github, job.sender))) {
    return refuse(
      `Only the author and people with write access can ask for a fix, and ${code(job.sender)} is neither.`,
    );
  }
  if (isFromFork(pull)) return refuse(FORK_REFUSAL);
  if (job.kind === 'fix-by-button' && job.headSha !== pull.head.sha) {
    const head = await repository.commit(pull.head.sha);
    if (isOurFix(head) && head.parents[0]?.sha === job.headSha) return { status: 'skipped' };
    throw new Superseded();
  }

  const scope = await readScope(context, repository, pull, { toCommit: true });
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
  const result = await commitFix(repository, analysis);
  if ('refusal' in result) return refuse(result.refusal);
  return {
    status: 'fixed',
    ...result,
    analysis,
    message: paragraphs(`Formatted ${files} in ${result.commit}.`, caveat),
  };
}
