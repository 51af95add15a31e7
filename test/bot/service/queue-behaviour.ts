// What both queues promise. Each runs these tests with its own way to open one.

import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { RetryLater } from '../../../bot/basics/interruptions.ts';
import { laneWorker } from '../../../bot/service/queue/lane.ts';
import { TASK_VERSION } from '../../../bot/service/queue/queue.ts';
import { until } from '../../support/service.ts';

const log = { info() {}, warn() {}, error() {} };
let clock = 0;

export function task(name, fields = {}) {
  const stored = { version: TASK_VERSION, id: randomUUID(), queuedAt: clock++, failures: 0 };
  return { ...stored, lane: 'a/b#1', slot: 'review', installation: 1, job: { name }, ...fields };
}

/** A queue whose tasks run until the test ends them, through `runs`. */
export async function manualQueue(open) {
  const runs = [];
  let over = false;
  const run = ({ job, failures }, attempt) =>
    over
      ? undefined
      : new Promise((finish, fail) => runs.push({ ...job, failures, attempt, finish, fail, at: Date.now() }));
  const queue = await open(laneWorker(run, log), log);
  onTestFinished(() => {
    over = true;
    for (const { finish } of runs) finish();
    return queue.close();
  });
  return { queue, runs, started: (index) => until(() => runs[index]) };
}

export function queueBehaviour(open) {
  test('a lane runs one task at a time: every fix, and only the newest review', async () => {
    const { queue, runs, started } = await manualQueue(open);
    await queue.add(task('push 1'));
    await started(0);
    await queue.add(task('push 2'));
    await queue.add(task('fix', { slot: 'comment 7' }));
    await queue.add(task('fix', { slot: 'comment 7' }));
    await queue.add(task('push 3'));
    await queue.add(task('other pull request', { lane: 'a/b#2' }));
    await started(1);
    runs[0].finish();
    (await started(2)).finish();
    await started(3);
    expect(runs.map(({ name }) => name)).toEqual(['push 1', 'other pull request', 'fix', 'push 3']);
  });

  test('a running task is superseded by another revision, not by a redelivery or a fix', async () => {
    const { queue, started } = await manualQueue(open);
    await queue.add(task('push', { revision: 'a' }));
    const { attempt } = await started(0);
    await queue.add(task('redelivery', { revision: 'a' }));
    await queue.add(task('fix', { slot: 'comment 7' }));
    expect(await attempt.isSuperseded()).toBe(false);
    await queue.add(task('newer push', { revision: 'b' }));
    expect(await attempt.isSuperseded()).toBe(true);
  });

  test('a task that arrives just as its lane empties is not lost', async () => {
    const { queue, runs, started } = await manualQueue(open);
    await queue.add(task(0));
    for (let round = 0; round < 20; round++) {
      (await started(round)).finish();
      for (let turn = 0; turn < round; turn++) await new Promise(setImmediate);
      await queue.add(task(round + 1));
    }
    await started(20);
    expect(runs.map(({ name }) => name)).toEqual([...Array(21).keys()]);
  });

  test('a rate limit holds back its installation, and then the task runs again', async () => {
    const { queue, runs, started } = await manualQueue(open);
    await queue.add(task('limited'));
    const limited = await started(0);
    const limitedAt = Date.now();
    limited.fail(new RetryLater('rate-limit', 1000));
    await queue.add(task('other installation', { lane: 'c/d#1', installation: 2 }));
    await started(1);
    await queue.add(task('same installation', { lane: 'a/b#2' }));
    await started(3);
    const later = runs.slice(1).filter(({ name }) => name !== 'other installation');
    expect(later.map(({ name }) => name).sort()).toEqual(['limited', 'same installation']);
    for (const { at } of later) expect(at - limitedAt).toBeGreaterThanOrEqual(990);
  });

  test('a task that failed runs again, with the failure counted', async () => {
    const { queue, started } = await manualQueue(open);
    await queue.add(task('failing'));
    (await started(0)).fail(new RetryLater('unavailable', 0));
    expect(await started(1)).toMatchObject({ name: 'failing', failures: 1 });
  });

  test('a failing task is told of its last attempt, and then makes way', async () => {
    const { queue, runs, started } = await manualQueue(open);
    await queue.add(task('failing', { failures: 4 }));
    await queue.add(task('next', { slot: 'comment 7' }));
    (await started(0)).fail(new Error('unexpected'));
    await started(1);
    expect(runs.map(({ name, attempt }) => [name, attempt.isLast])).toEqual([
      ['failing', true],
      ['next', false],
    ]);
  });
}
