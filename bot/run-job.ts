import { Superseded } from './basics/interruptions.ts';
import { runFix } from './fix/run-fix.ts';
import { GitHub } from './github/client.ts';
import { Repository } from './github/repository/repository.ts';
import { explainFailure } from './job/failure.ts';
import type { Job, JobContext } from './job/job.ts';
import type { ReviewOutcome } from './review/outcome.ts';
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
    if (job.kind === 'sweep') return await runSweep(context, repository);
    return await (job.kind === 'review'
      ? runReview(job, context, repository)
      : runFix(job, context, repository));
  } catch (error) {
    if (error instanceof Superseded) return { status: 'superseded' };
    return { status: 'failed', failure: explainFailure(error, context) };
  }
}
