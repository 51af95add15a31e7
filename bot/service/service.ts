import { readHost } from '../../local/formatters/host.ts';
import { textAt } from '../basics/json.ts';
import { FormatPool } from '../sandbox/pool.ts';
import { Bursts } from './bursts.ts';
import { readSettings, type ServiceSettings } from './environment.ts';
import { createWebhookServer, listen, stopListening } from './http.ts';
import { type Log, startProbot } from './probot.ts';
import { laneWorker } from './queue/lane.ts';
import { MemoryQueue } from './queue/memory.ts';
import type { LaneWorker, Queue } from './queue/queue.ts';
import { goRounds, type InstalledRepository } from './rounds.ts';
import { taskRunner } from './runner.ts';
import { taskFor, taskForEvent } from './tasks.ts';

/** Runs the App until `stopped` resolves, and then until its queue has drained. */
export async function serve(env: NodeJS.ProcessEnv, stopped: Promise<unknown>): Promise<void> {
  const settings = readSettings(env);
  const formatter = new FormatPool({ host: readHost(env) });
  const { probot, log } = await startProbot(settings, env);
  const bursts = new Bursts();
  const workOnLane = laneWorker(taskRunner(probot, formatter, log), log);
  const queue = await openQueue(settings, (...lane) => bursts.passed().then(() => workOnLane(...lane)), log);
  try {
    probot.onAny(async ({ id, name, payload }) => {
      bursts.noteWebhook();
      const task = taskForEvent(name, payload);
      if (task) await queue.add(task);
      const fields = { delivery: id, event: name, action: textAt(payload, 'action'), lane: task?.lane };
      if (task) log.info(fields, 'webhook queued');
      else log.debug(fields, 'webhook ignored');
    });
    const webhook = await probot.getNodeMiddleware({ log: refusalLog(log) });
    const server = createWebhookServer({ webhook, isHealthy: () => queue.isHealthy() }, log);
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

/** The middleware logs an error that holds the whole webhook. Only its reason is kept. */
function refusalLog(log: Log): Log {
  const error = (cause: unknown) => {
    const reason = textAt(cause, 'errors.0.message');
    const advice = reason?.includes('signature') ? ": is WEBHOOK_SECRET the one in the App's settings?" : '';
    log.warn({ reason }, `webhook refused${advice}`);
  };
  return Object.assign(log.child({}), { error });
}
