import type { Probot } from 'probot';
import { BlobCache } from '../github/repository/blob-cache.ts';
import { runJob } from '../run-job.ts';
import type { FormatPool } from '../sandbox/pool.ts';
import type { Log } from './probot.ts';
import type { TaskRunner } from './queue/lane.ts';
import type { Queue } from './queue/queue.ts';
import { mostRecent } from './recent.ts';
import { taskFor } from './tasks.ts';

/** With the size of a blob cache, this bounds the service's memory. */
const MAX_CACHED_INSTALLATIONS = 16;

export interface Workshop {
  readonly probot: Probot;
  readonly formatter: FormatPool;
  readonly log: Log;
  readonly add: Queue['add'];
  readonly sourceUrl?: string;
}

/** Runs each task's job with the token and the cache of its own installation. */
export function taskRunner({ probot, formatter, log: serviceLog, add, sourceUrl }: Workshop): TaskRunner {
  const cacheOf = mostRecent<number, BlobCache>(MAX_CACHED_INSTALLATIONS);
  return async ({ job, lane, installation, failures }, attempt) => {
    const started = Date.now();
    const log = serviceLog.child({ lane, kind: job.kind, installation });
    const { request } = await probot.auth(installation);
    const { status } = await runJob(job, {
      request,
      isSuperseded: attempt.isSuperseded,
      log,
      formatter,
      sourceUrl,
      cache: cacheOf(installation, () => new BlobCache()),
      enqueue: (next) => add(taskFor(next, installation)),
      attempt: attempt.isLast ? 'last' : failures > 0 ? 'later' : 'first',
      // The queue holds back the whole installation meanwhile, which a job waiting alone could not.
      maxWaitMs: 0,
    });
    log.info({ status, ms: Date.now() - started }, 'job done');
  };
}
