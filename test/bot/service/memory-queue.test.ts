import { expect, test } from 'vitest';
import { RetryLater } from '../../../bot/basics/interruptions.ts';
import { inBatches } from '../../../bot/service/queue/batches.ts';
import { MemoryQueue } from '../../../bot/service/queue/memory.ts';
import { CONCURRENCY } from '../../../bot/service/queue/queue.ts';
import { until } from '../../support/service.ts';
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

test('tasks that come during a write share the next one, and only its failure', async () => {
  const writes = [];
  const add = inBatches((items) => new Promise((finish, fail) => writes.push({ items, finish, fail })));
  const first = add(1);
  await until(() => writes[0]);
  const results = Promise.allSettled([first, add(2), add(3)]);
  writes[0].fail(new Error('away'));
  (await until(() => writes[1])).finish();
  expect((await results).map(({ status }) => status)).toEqual(['rejected', 'fulfilled', 'fulfilled']);
  expect(writes.map(({ items }) => items)).toEqual([[1], [2, 3]]);
});
