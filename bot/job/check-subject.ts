// A check run's `external_id` says what it checked, since GitHub lists no pull request for a fork's commit:
//
//   12                   pull request 12
//   merge-group BASE 12  the merge group that adds pull request 12 to the commit BASE
//   sweep                the repository's sweep
import type { Job, MergeGroupJob } from './job.ts';

export const SWEEP_SUBJECT = 'sweep';

export type Origin = Pick<Job, 'version' | 'owner' | 'repo'>;

export function mergeGroupSubject({ baseSha, queuedPull }: MergeGroupJob): string {
  return ['merge-group', baseSha, queuedPull].filter(Boolean).join(' ');
}

/** The job that makes a check run again. */
export function rerunJob(origin: Origin, headSha: string, subject: string): Job | undefined {
  if (subject === SWEEP_SUBJECT) return { ...origin, kind: 'sweep' };
  if (/^[1-9]\d{0,14}$/.test(subject)) {
    return { ...origin, kind: 'review', pull: Number(subject), headSha, mayAutoFix: false, rerun: true };
  }
  const [, baseSha, pull] = /^merge-group (\w+)(?: (\d+))?$/.exec(subject) ?? [];
  if (!baseSha) return undefined;
  return {
    ...origin,
    kind: 'merge-group',
    headSha,
    baseSha,
    queuedPull: Number(pull) || undefined,
    rerun: true,
  };
}
