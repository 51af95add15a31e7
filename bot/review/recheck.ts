import { CHECK_NAME, SWEEP_CHECK_NAME } from '../basics/names.ts';
import { listRuns } from '../check/check-run.ts';
import type { GitHub } from '../github/client.ts';
import type { PullRequest } from '../github/pull/pull-request.ts';
import { rerunJob } from '../job/check-subject.ts';
import type { Job, RecheckJob } from '../job/job.ts';

/** A job for each thing that was checked on a commit, or should have been. */
export async function jobsToRerun(
  { version, owner, repo, headSha }: RecheckJob,
  github: GitHub,
): Promise<Job[]> {
  const jobsFor = (subjects: string[]) =>
    [...new Set(subjects)].flatMap((subject) => rerunJob({ version, owner, repo }, headSha, subject) ?? []);
  const runs = [
    ...(await listRuns(github, headSha, CHECK_NAME, 'all')),
    ...(await listRuns(github, headSha, SWEEP_CHECK_NAME, 'latest')),
  ];
  const jobs = jobsFor(runs.map(({ external_id }) => external_id ?? ''));
  if (jobs.length > 0) return jobs;
  // The webhook that should have made a run was lost.
  const pulls = await github.list<PullRequest>('/pulls', { state: 'open' });
  return jobsFor(pulls.filter(({ head }) => head.sha === headSha).map(({ number }) => String(number)));
}
