import type { Probot, ProbotOctokit } from 'probot';
import type { FormatPool } from '../format/pool.ts';
import type { Parameters } from '../github/transport.ts';
import { Superseded } from '../job.ts';
import { BlobCache } from '../repository/blob-cache.ts';
import { runJob } from '../run-job.ts';
import type { Log } from './probot.ts';
import type { Attempt, TaskRunner } from './queue/lane.ts';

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

  return async ({ job, lane, installation }, attempt) => {
    const started = Date.now();
    const log = serviceLog.child({ lane, kind: job.kind, installation });
    const { status } = await runJob(job, {
      ...untilSuperseded(await probot.auth(installation), attempt),
      log,
      formatter,
      cache: cacheOf(installation),
      lastAttempt: attempt.isLast,
      // The queue holds back the whole installation meanwhile, which a job waiting alone could not.
      maxWaitMs: 0,
    });
    log.info({ status, ms: Date.now() - started }, 'job done');
  };
}

/** Asks before every call, so that nothing is posted about a head that is known to be old. */
function untilSuperseded(octokit: ProbotOctokit, attempt: Attempt) {
  const superseded = new AbortController();
  async function request(route: string, parameters?: Parameters) {
    if (await attempt.isSuperseded()) {
      superseded.abort();
      throw new Superseded();
    }
    return octokit.request(route, parameters);
  }
  return {
    request: Object.assign(request, { endpoint: octokit.request.endpoint }),
    signal: superseded.signal,
  };
}
