import { Superseded } from './basics/interruptions.ts';
import { runFix } from './fix/run-fix.ts';
import { GitHub } from './github/client.ts';
import { Repository } from './github/repository/repository.ts';
import { explainFailure } from './job/failure.ts';
import type { Job, JobContext, RecheckJob } from './job/job.ts';
import { runMergeGroup } from './review/merge-group.ts';
import type { ReviewOutcome } from './review/outcome.ts';
import { jobsToRerun } from './review/recheck.ts';
import { runReview } from './review/run-review.ts';
import { runSweep } from './sweep/run-sweep.ts';

/**
 * Runs one job, for the App or for CI. It first reads what is already on GitHub, so running it again repeats
 * nothing. It throws only `RetryLater`. Jobs for one pull request must not run at the same time, nor
 * may sweeps of one repository.
 */
export async function runJob(job: Job, context: JobContext): Promise<ReviewOutcome> {
  const repository = new Repository(new GitHub(context, job), context.cache);
  try {
    switch (job.kind) {
      case 'review':
        return await runReview(job, context, repository);
      case 'merge-group':
        return await runMergeGroup(job, context, repository);
      case 'recheck':
        return await recheck(job, context, repository.github);
      case 'sweep':
        return await runSweep(job, context, repository);
      default:
        return await runFix(job, context, repository);
    }
  } catch (error) {
    if (error instanceof Superseded) return { status: 'superseded' };
    return { status: 'failed', failure: explainFailure(error, context) };
  }
}

async function recheck(job: RecheckJob, context: JobContext, github: GitHub): Promise<ReviewOutcome> {
  let outcome: ReviewOutcome = { status: 'skipped' };
  for (const next of await jobsToRerun(job, github)) {
    if (context.enqueue) await context.enqueue(next);
    else outcome = await runJob(next, context);
  }
  return outcome;
}
