// One BullMQ job stands for one lane. BullMQ's deduplication keeps a lane on one worker at a time,
// and its stall detection hands the lane of a dead worker to another.

import { Queue as BullQueue, DelayedError, type Job, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { EfmtError } from '../../../engine/problems/problem.ts';
import { textAt } from '../../basics/json.ts';
import type { Logger } from '../../github/transport.ts';
import { ServiceProblems } from '../problems.ts';
import { inBatches } from './batches.ts';
import { CONCURRENCY, type LaneWorker, type Queue, TASK_VERSION, type Task } from './queue.ts';
import { RedisMailboxes } from './redis-mailboxes.ts';

interface LaneJob {
  readonly version: number;
  readonly lane: string;
}

const QUEUE_NAME = 'lanes';
/** Well inside the 10 s that GitHub waits for a webhook's answer. */
const COMMAND_TIMEOUT_MS = 4000;
const TAKEOVER = { lockDuration: 10_000, lockRenewTime: 2500, stalledInterval: 2500, maxStalledCount: 5 };
// These attempts are for failures of Redis. Those of a task are counted in the task.
const JOB_OPTIONS = {
  attempts: 8,
  backoff: { type: 'exponential', delay: 1000 },
  removeOnComplete: true,
  removeOnFail: true,
};

/** Instances share the work when they have the same `prefix`. */
export async function openRedisQueue(
  url: string,
  prefix: string,
  work: LaneWorker,
  log: Logger,
): Promise<Queue> {
  const redis = await connect(url);
  const mailboxes = new RedisMailboxes(redis, prefix);
  const lanes = new BullQueue<LaneJob>(QUEUE_NAME, {
    connection: redis,
    prefix,
    defaultJobOptions: JOB_OPTIONS,
  });

  async function workOn(job: Job<LaneJob>, token?: string, lost?: AbortSignal): Promise<void> {
    const delayMs = await work(job.data.lane, mailboxes, lost);
    if (delayMs === undefined) return;
    await job.moveToDelayed(Date.now() + delayMs, token);
    throw new DelayedError();
  }
  const workerRedis = new Redis(url, { maxRetriesPerRequest: null });
  const worker = new Worker(QUEUE_NAME, workOn, {
    ...TAKEOVER,
    connection: workerRedis,
    prefix,
    concurrency: CONCURRENCY,
  });
  worker.on('lockRenewalFailed', (ids) => {
    for (const id of ids) worker.cancelJob(id);
  });
  worker.on('stalled', (id) => log.warn({ id }, 'job taken over from a worker that stopped'));
  worker.on('failed', (job, err) => log.error({ lane: job?.data.lane, err }, 'job failed'));
  const warn = (err: Error) => log.warn({ err }, 'trouble with Redis');
  worker.on('error', warn);
  lanes.on('error', warn);

  const isHealthy = () => redis.status === 'ready';
  return {
    isHealthy,
    add: inBatches(async (tasks: Task[]) => {
      await mailboxes.put(tasks);
      await lanes.addBulk(tasks.map(laneJobFor));
    }),
    async claim(name, ms) {
      return (await redis.set(`${prefix}:claim:${name}`, '', 'PX', ms, 'NX')) !== null;
    },
    async close() {
      // Without Redis, a worker would wait for ever to report its jobs.
      if (isHealthy()) await worker.close();
      else void worker.close(true).catch(warn);
      await lanes.close();
      workerRedis.disconnect();
      redis.disconnect();
    },
  };
}

function laneJobFor({ lane }: Task) {
  // A running job may already have found its mailbox empty, so another must follow it.
  const deduplication = { id: lane, keepLastIfActive: true };
  return { name: 'lane', data: { version: TASK_VERSION, lane }, opts: { deduplication } };
}

/** This connection fails at once while Redis is away, so a webhook is refused and not left hanging. */
async function connect(url: string): Promise<Redis> {
  const redis = new Redis(url, {
    lazyConnect: true,
    enableOfflineQueue: false,
    commandTimeout: COMMAND_TIMEOUT_MS,
  });
  let cause: unknown;
  redis.on('error', (error) => {
    cause ??= error;
  });
  try {
    await redis.connect();
    return redis;
  } catch (error) {
    redis.disconnect();
    const reason = textAt(cause, 'code') ?? textAt(cause ?? error, 'message');
    throw new EfmtError(
      ServiceProblems.redisUnreachable,
      `cannot use Redis at ${new URL(url).host}: ${reason}`,
    );
  }
}
