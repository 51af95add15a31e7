import { randomUUID } from 'node:crypto';
import type { Job } from '../job/job.ts';
import { TASK_VERSION, type Task } from './queue/queue.ts';

export function taskFor(job: Job, installation: number): Task {
  return {
    version: TASK_VERSION,
    id: randomUUID(),
    queuedAt: Date.now(),
    failures: 0,
    installation,
    lane: `${job.owner}/${job.repo}${laneIn(job)}`,
    ...slotFor(job),
  };
}

function laneIn(job: Job): string {
  if (job.kind === 'sweep') return '';
  return 'pull' in job ? `#${job.pull}` : `@${job.headSha}`;
}

/** Reviews share a slot, so the newest push wins. Whatever a person asked for has its own. */
function slotFor(job: Job): Pick<Task, 'slot' | 'revision' | 'job'> {
  switch (job.kind) {
    case 'review':
      if (job.rerun) return { slot: `rerun ${job.headSha}`, job };
      // Most labels ask for nothing, so one must not take the place of a push.
      if (job.label) return { slot: `label ${job.label}`, job: { ...job, headSha: undefined } };
      // Webhooks arrive in any order, so the job reviews whatever the head is by then.
      return { slot: 'review', revision: job.headSha, job: { ...job, headSha: undefined } };
    case 'sweep':
      return { slot: job.asked ? `comment ${job.asked.commentId}` : 'sweep', job };
    case 'merge-group':
      return { slot: job.rerun ? 'rerun' : job.kind, job };
    case 'recheck':
      return { slot: job.kind, job };
    case 'fix-by-button':
      return { slot: `button ${job.headSha} ${job.sender}`, job };
    case 'fix-by-comment':
      return { slot: `comment ${job.commentId}`, job };
  }
}
