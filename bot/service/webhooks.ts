import type { Server } from 'node:http';
import type { Probot } from 'probot';
import { efmtBot } from '../app.ts';
import { textAt } from '../basics/json.ts';
import type { Bursts } from './bursts.ts';
import { createWebhookServer } from './http.ts';
import type { Log } from './probot.ts';
import type { Queue } from './queue/queue.ts';
import { taskFor } from './tasks.ts';

export interface Reception {
  readonly probot: Probot;
  readonly queue: Pick<Queue, 'add' | 'isHealthy'>;
  readonly bursts: Bursts;
  readonly log: Log;
}

/** Loads the app, and gives it a server whose webhooks become tasks in the queue. */
export async function webhookServer({ probot, queue, bursts, log }: Reception): Promise<Server> {
  await probot.load(
    efmtBot({
      async enqueue(job, installation, { id, name, payload }) {
        bursts.noteWebhook();
        const task = taskFor(job, installation);
        await queue.add(task);
        const fields = { delivery: id, event: name, action: textAt(payload, 'action'), lane: task.lane };
        log.info(fields, 'webhook queued');
      },
      ignore({ id, name, payload }) {
        log.debug({ delivery: id, event: name, action: textAt(payload, 'action') }, 'webhook ignored');
      },
    }),
  );
  const webhook = await probot.getNodeMiddleware({ log: refusalLog(log) });
  return createWebhookServer({ webhook, isHealthy: () => queue.isHealthy() }, log);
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
