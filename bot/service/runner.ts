import type { Probot } from 'probot';
import { BlobCache } from '../github/repository/blob-cache.ts';
import { runJob } from '../run-job.ts';
import type { FormatPool } from '../sandbox/pool.ts';
import type { Log } from './probot.ts';
import type { TaskRunner } from './queue/lane.ts';

/** With the size of a blob cache, this bounds the service's memory. */
const MAX_CACHED_INSTALLATIONS = 16;

/** Runs each task's job with the token and the cache of its own installation. */
export function taskRunner(probot: Probot, formatter: FormatPool, serviceLog: Log): TaskRunner {
  const caches = new Map<number, BlobCache>();

  function cacheOf(installation: number): BlobCache {
    const cache = caches.get(installation) ?? new BlobCache();
    caches.delete(installation);
    caches.set(installation, cache);
    const [leastRecent] = caches.keys();
    if (caches.size > MAX_CACHED_INSTALLATIONS) caches.delete(leastRecent);
    return cache;
  }

  return async ({ job, lane, installation, failures }, attempt) => {
    const started = Date.now();
    const log = serviceLog.child({ lane, kind: job.kind, installation });
    const { request } = await probot.auth(installation);
    const { status } = await runJob(job, {
      request,
      isSuperseded: attempt.isSuperseded,
      log,
      formatter,
      cache: cacheOf(installation),
      attempt: attempt.isLast ? 'last' : failures > 0 ? 'later' : 'first',
      // The queue holds back the whole installation meanwhile, which a job waiting alone could not.
      maxWaitMs: 0,
    });
    log.info({ status, ms: Date.now() - started }, 'job done');
  };
}
