// Runs what CI asked for. A push with a workflow's token starts no other run, so whatever head this one
// makes, a fix or a sweep, it also checks. A required check would otherwise never come.
import { GitHub } from '../../bot/github/client.ts';
import { explainFailure } from '../../bot/job/failure.ts';
import type { Job, JobContext, ReviewJob } from '../../bot/job/job.ts';
import type { ReviewOutcome } from '../../bot/review/outcome.ts';
import { runJob } from '../../bot/run-job.ts';
import { sweepBranchTip } from '../../bot/sweep/branch.ts';
import { listSweeps } from '../../bot/sweep/sweep-pulls.ts';
import { Exit } from '../command.ts';
import { writeOutputs } from './outputs.ts';
import { exitCodeFor, showOutcome } from './show-outcome.ts';
import { reviewsAfter, type WorkflowRun } from './workflow-run.ts';

const NO_PULL = 'No open pull request comes from the branch of that run.';

/** Prints each outcome as it comes, and returns the exit code. */
export async function runRequest(
  request: Job | WorkflowRun,
  context: JobContext,
  env: NodeJS.ProcessEnv,
): Promise<number> {
  const { dryRun = false } = context;
  const outcomes: ReviewOutcome[] = [];
  const record = (outcome: ReviewOutcome) => {
    outcomes.push(outcome);
    showOutcome(outcome, dryRun, env);
  };
  try {
    const jobs = request.kind === 'workflow-run' ? await reviewsAfter(request, context) : [request];
    if (jobs.length === 0) record({ status: 'skipped', message: NO_PULL });
    for (const job of jobs) {
      const outcome = await runJob(job, context);
      record(outcome);
      const failed = outcome.status === 'superseded' && (await failureOfOldHead(request, context));
      if (failed) record(failed);
      const review = await reviewOfNewHead(job, outcome, context);
      const toolMessages = outcome.analysis?.files.flatMap(({ messagesAfterFix = [] }) => messagesAfterFix);
      if (review) record(await runJob(review, { ...context, toolMessages }));
    }
  } catch (error) {
    record({ status: 'failed', failure: explainFailure(error, context) });
  } finally {
    writeOutputs(outcomes, dryRun, env);
  }
  // What a fix commit has mended no longer counts.
  const standing = outcomes.filter(({ commit }) => !commit);
  return Math.max(Exit.done, ...standing.map((outcome) => exitCodeFor(outcome, dryRun)));
}

/** A workflow's job is itself a check on the head of its event, and must not pass that unread. */
async function failureOfOldHead(request: Job | WorkflowRun, context: JobContext) {
  if (request.kind !== 'review' || !request.headSha) return undefined;
  const outcome = await runJob({ ...request, verdictOnly: true }, { ...context, dryRun: true });
  return outcome.report?.conclusion === 'failure' ? outcome : undefined;
}

async function reviewOfNewHead(
  job: Job,
  { status, commit, parent }: ReviewOutcome,
  context: JobContext,
): Promise<ReviewJob | undefined> {
  const { version, owner, repo } = job;
  const review = { version, owner, repo, kind: 'review', mayAutoFix: false } as const;
  if (commit && 'pull' in job) return { ...review, pull: job.pull, headSha: commit, beforeSha: parent };
  if (status !== 'swept') return undefined;
  const github = new GitHub(context, job);
  const open = (await listSweeps(github)).find(({ state }) => state === 'open');
  return open && { ...review, pull: open.number, headSha: await sweepBranchTip(github) };
}
