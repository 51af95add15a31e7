import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { FormatPool } from '../../../bot/sandbox/pool.ts';
import { scratchFolder } from '../../support/scratch.ts';

const WORKER = `
import { parentPort, threadId } from 'node:worker_threads';
parentPort.on('message', (task) => {
  const hoard = [];
  while (task === 'spin');
  while (task === 'hoard') hoard.push(new Array(10_000).fill(task));
  if (task === 'throw') throw new Error('broken');
  parentPort.postMessage({ task, threadId });
});`;

function poolWith(options) {
  const script = pathToFileURL(scratchFolder({ 'worker.mjs': WORKER }).path('worker.mjs'));
  const pool = new FormatPool({ script, size: 1, timeoutMs: 100_000, ...options });
  onTestFinished(() => pool.close());
  return pool;
}

test('tasks share as many threads as the pool has', async () => {
  const pool = poolWith({ size: 2 });
  const replies = await Promise.all([1, 2, 3, 4, 5].map((task) => pool.run(task)));
  expect(replies.map(({ task }) => task)).toEqual([1, 2, 3, 4, 5]);
  expect(new Set(replies.map(({ threadId }) => threadId)).size).toBe(2);
});

test('a task is stopped at the time cap', async () => {
  const failure = { code: 'FMT-0303', message: 'formatting took longer than the limit of 0.2 s' };
  await expect(poolWith({ timeoutMs: 200 }).run('spin')).rejects.toMatchObject(failure);
});

test.each([
  ['hoard', 'formatting needed more than the limit of 32 MB of memory'],
  ['throw', 'broken'],
])('a task that does %s fails alone', async (task, message) => {
  const pool = poolWith({ memoryMb: 32 });
  const [bad, next] = await Promise.allSettled([pool.run(task), pool.run('next')]);
  expect(bad.reason.message).toBe(message);
  expect(next.value.task).toBe('next');
});
