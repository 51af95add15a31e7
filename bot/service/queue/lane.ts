import { RetryLater } from '../../basics/interruptions.ts';
import type { Logger } from '../../github/transport.ts';
import { type LaneWorker, type Mailboxes, TASK_VERSION, type Task } from './queue.ts';

const MAX_ATTEMPTS = 5;
const BACKOFF = 4;
const SHORTEST_DELAY_MS = 1000;
const NEWER_RELEASE_DELAY_MS = 30_000;

export interface Attempt {
  readonly isLast: boolean;
  /** Whether a newer revision is waiting, or another worker has taken the lane over. */
  isSuperseded(): Promise<boolean>;
}

export type TaskRunner = (task: Task, attempt: Attempt) => Promise<void>;

export function laneWorker(run: TaskRunner, log: Logger): LaneWorker {
  return async (lane, mailboxes, lost) => {
    while (!lost?.aborted) {
      const [task] = (await mailboxes.list(lane)).sort((a, b) => a.queuedAt - b.queuedAt);
      if (!task) break;
      // During an upgrade, an instance of the newer release will take it.
      if (task.version > TASK_VERSION) return NEWER_RELEASE_DELAY_MS;
      const heldMs = await mailboxes.heldFor(task.installation);
      if (heldMs > 0) return heldMs;

      const isSuperseded = async () => lost?.aborted || (await isReplaced(task, mailboxes));
      try {
        await run(task, { isLast: isLastAttempt(task), isSuperseded });
      } catch (error) {
        const delayMs = await putOff(task, error, mailboxes, log);
        if (delayMs !== undefined) return delayMs;
      }
      if (!lost?.aborted) await mailboxes.settle(task);
    }
    return undefined;
  };
}

function isLastAttempt(task: Task): boolean {
  return task.failures + 1 >= MAX_ATTEMPTS;
}

async function isReplaced({ lane, slot, revision }: Task, mailboxes: Mailboxes): Promise<boolean> {
  if (revision === undefined) return false;
  // Without its queue the job cannot know that it still has the lane, and that is no failure to report.
  const waiting = await mailboxes.list(lane).catch(() => {
    throw new RetryLater('unavailable', SHORTEST_DELAY_MS);
  });
  return waiting.some((other) => other.slot === slot && other.revision !== revision);
}

/** Returns the delay before the next attempt, if there is to be one. */
async function putOff(task: Task, error: unknown, mailboxes: Mailboxes, log: Logger) {
  const { lane, installation, failures } = task;
  const planned = error instanceof RetryLater ? error : undefined;
  const askedMs = Math.max(planned?.delayMs ?? 0, SHORTEST_DELAY_MS);
  if (planned?.reason === 'rate-limit') {
    log.warn({ lane, installation, delayMs: askedMs }, 'rate limit reached');
    await mailboxes.hold(installation, askedMs);
    return askedMs;
  }
  if (isLastAttempt(task)) {
    log.error({ lane, err: error }, 'job given up');
    return undefined;
  }
  const delayMs = askedMs * BACKOFF ** failures;
  log.warn({ lane, delayMs, err: error }, 'job will be tried again');
  await mailboxes.settle(task, { ...task, failures: failures + 1 });
  return delayMs;
}
