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
    lane: `${job.owner}/${job.repo}${job.kind === 'sweep' ? '' : `#${job.pull}`}`,
    ...slotFor(job),
  };
}

/** Reviews share a slot, so the newest push wins. Whatever a person asked for has its own. */
function slotFor(job: Job): Pick<Task, 'slot' | 'revision' | 'job'> {
  switch (job.kind) {
    case 'review':
      if (job.rerun) return { slot: `rerun ${job.headSha}`, job };
      // Webhooks arrive in any order, so the job reviews whatever the head is by then.
      return { slot: 'review', revision: job.headSha, job: { ...job, headSha: undefined } };
    case 'sweep':
      return { slot: 'sweep', job };
    case 'fix-by-button':
      return { slot: `button ${job.headSha} ${job.sender}`, job };
    case 'fix-by-comment':
      return { slot: `comment ${job.commentId}`, job };
  }
}
