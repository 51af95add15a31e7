import { expect, test } from 'vitest';
import { RetryLater } from '../../../bot/basics/interruptions.ts';
import { MemoryQueue } from '../../../bot/service/queue/memory.ts';
import { CONCURRENCY } from '../../../bot/service/queue/queue.ts';
import { manualQueue, queueBehaviour, task } from './queue-behaviour.ts';

const open = (work, log) => new MemoryQueue(work, log);

queueBehaviour(open);

test('closing waits for tasks that have not started', async () => {
  const { queue, runs, started } = await manualQueue(open);
  const count = CONCURRENCY + 2;
  for (let index = 0; index < count; index++) await queue.add(task(index, { lane: `a/b#${index}` }));
  const runsAtClose = queue.close().then(() => runs.length);
  await started(CONCURRENCY - 1);
  expect(runs).toHaveLength(CONCURRENCY);
  for (let index = 0; index < count; index++) (await started(index)).finish();
  expect(await runsAtClose).toBe(count);
});

test('closing does not wait out an hour of rate limit', async () => {
  const { queue, runs, started } = await manualQueue(open);
  await queue.add(task('limited'));
  (await started(0)).fail(new RetryLater('rate-limit', 3_600_000));
  await queue.close();
  expect(runs).toHaveLength(1);
});
