import { explainFailure } from './failure.ts';
import { runFix } from './fix/run-fix.ts';
import { GitHub } from './github/client.ts';
import { type Job, type JobContext, Superseded } from './job.ts';
import type { Outcome } from './outcome.ts';
import { Repository } from './repository/repository.ts';
import { runReview } from './run-review.ts';
import { runSweep } from './sweep/run-sweep.ts';

/**
 * Runs one job, for the App or for CI. It first reads what is already on GitHub, so running it again repeats
 * nothing. It throws only `RetryLater`. Jobs for one pull request must not run at the same time, nor
 * may sweeps of one repository.
 */
export async function runJob(job: Job, context: JobContext): Promise<Outcome> {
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
