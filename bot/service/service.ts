import { readHost } from '../../local/formatters/host.ts';
import { FormatPool } from '../sandbox/pool.ts';
import { Bursts } from './bursts.ts';
import { readSettings, type ServiceSettings } from './environment.ts';
import { listen, stopListening } from './http.ts';
import { type Log, startProbot } from './probot.ts';
import { laneWorker } from './queue/lane.ts';
import { MemoryQueue } from './queue/memory.ts';
import type { LaneWorker, Queue } from './queue/queue.ts';
import { goRounds, type InstalledRepository } from './rounds.ts';
import { taskRunner } from './runner.ts';
import { taskFor } from './tasks.ts';
import { warmUp } from './warm-up.ts';
import { webhookServer } from './webhooks.ts';

/** Runs the App until `stopped` resolves, and then until its queue has drained. */
export async function serve(env: NodeJS.ProcessEnv, stopped: Promise<unknown>): Promise<void> {
  const settings = readSettings(env);
  const formatter = new FormatPool({ host: readHost(env) });
  const { probot, log } = await startProbot(settings, env);
  const bursts = new Bursts();
  const add: Queue['add'] = (task) => queue.add(task);
  const workOnLane = laneWorker(
    taskRunner({ probot, formatter, log, add, sourceUrl: settings.sourceUrl }),
    log,
  );
  const queue = await openQueue(settings, (...lane) => bursts.passed().then(() => workOnLane(...lane)), log);
  try {
    await warmUp(settings, env).catch((err: unknown) => log.warn({ err }, 'could not warm up'));
    const server = await webhookServer({ probot, queue, bursts, log });
    const url = await listen(server, settings);
    const { webhookPath, redisUrl } = settings;
    log.info({ url, webhookPath, queue: redisUrl ? 'redis' : 'in-process' }, `Listening on ${url}`);

    const stopRounds = new AbortController();
    const visit = ({ installation, ...repository }: InstalledRepository) =>
      queue.add(taskFor({ version: 1, kind: 'sweep', ...repository }, installation));
    const everyMs = settings.sweepRoundMs;
    const rounds =
      everyMs > 0 ? goRounds({ everyMs, probot, queue, log, visit }, stopRounds.signal) : undefined;

    await stopped;
    log.info('stopping: finishing the queued jobs');
    stopRounds.abort();
    await Promise.all([stopListening(server), rounds]);
  } finally {
    await queue.close();
    await formatter.close();
  }
  log.info('stopped');
}

async function openQueue({ redisUrl, appId }: ServiceSettings, work: LaneWorker, log: Log): Promise<Queue> {
  if (!redisUrl) return new MemoryQueue(work, log);
  const { openRedisQueue } = await import('./queue/redis.ts');
  return openRedisQueue(redisUrl, `efmt-bot:${appId}`, work, log);
}
