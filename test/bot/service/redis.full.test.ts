import { Redis } from 'ioredis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { TASK_VERSION } from '../../../bot/service/queue/queue.ts';
import { openRedisQueue } from '../../../bot/service/queue/redis.ts';
import { testGitHub } from '../../support/github/for-test.ts';
import { deliver } from '../../support/github/webhooks.ts';
import { startRedis } from '../../support/redis.ts';
import { until } from '../../support/service.ts';
import { GET_PULL, holdCall, PATH, POST_REVIEW, runningApp, TIDY, testService, UNTIDY } from './fixtures.ts';
import { manualQueue, queueBehaviour, task } from './queue-behaviour.ts';

async function testRedis(options = {}) {
  const redis = await startRedis(options);
  onTestFinished(() => redis.stop());
  return redis;
}

describe('two instances on one queue', () => {
  async function openPair(work, log) {
    const { url } = await testRedis();
    const pair = [await openRedisQueue(url, 'test', work, log), await openRedisQueue(url, 'test', work, log)];
    return {
      url,
      pair,
      add: (task) => pair.reverse()[0].add(task),
      close: () => Promise.all(pair.map((q) => q.close())),
    };
  }

  queueBehaviour(openPair);

  test('give a claim to only one of them', async () => {
    const { pair } = (await manualQueue(openPair)).queue;
    const claims = (name) => Promise.all(pair.map((queue) => queue.claim(name, 600_000)));
    expect((await claims('round:1')).sort()).toEqual([false, true]);
    expect((await claims('round:2')).sort()).toEqual([false, true]);
  });

  test('leave a task from a newer release in its place', async () => {
    const { queue, runs, started } = await manualQueue(openPair);
    await queue.add(task('newer', { version: TASK_VERSION + 1 }));
    await queue.add(task('current', { lane: 'a/b#2' }));
    await started(0);
    const redis = new Redis(queue.url);
    onTestFinished(() => redis.disconnect());
    await until(() => redis.zcard('test:lanes:delayed'));
    expect(await redis.hlen('test:lane:a/b#1')).toBe(1);
    expect(runs).toHaveLength(1);
  });
});

test("a killed worker's job, and the fix behind it, are finished by another", async () => {
  const env = { REDIS_URL: (await testRedis()).url };
  const { github, repo, service: first } = await runningApp(env);
  const held = holdCall(github, POST_REVIEW);
  const pull = repo.openPull({ [PATH]: UNTIDY });
  await held.reached;
  pull.comment('/efmt fix');
  await github.webhooks.delivered();
  await first.stop('SIGKILL');
  // The review lands although its sender is dead.
  held.release();

  const second = await testService(github, { env }).ready();
  await second.jobsDone(2);
  expect(pull.reviews).toHaveLength(1);
  expect(pull.read(PATH)).toBe(TIDY);
});

test('SIGTERM finishes the running job', async () => {
  const { github, repo, service } = await runningApp({ REDIS_URL: (await testRedis()).url });
  const held = holdCall(github, GET_PULL);
  const pull = repo.openPull({ [PATH]: UNTIDY });
  await held.reached;
  const ended = service.stop();
  await until(() => service.logged('stopping')[0]);
  held.release();
  expect(await ended).toBe(0);
  expect(pull.reviews).toHaveLength(1);
});

test('while Redis is away, webhooks and /healthz fail; afterwards all is well again', async () => {
  const redis = await testRedis();
  const { github, repo, service } = await runningApp({ REDIS_URL: redis.url });
  const healthBecomes = (status) =>
    until(async () => (await fetch(`${service.url}/healthz`)).status === status);
  await redis.stop();
  await healthBecomes(503);
  const pull = repo.openPull({ [PATH]: UNTIDY });
  expect((await github.webhooks.delivered()).at(-1)).toBe(500);

  const restarted = await testRedis({ port: redis.port });
  await healthBecomes(200);
  expect(await deliver(github.webhooks.events[0], service.webhookUrl)).toBe(200);
  await service.jobsDone(1);
  expect(pull.reviews).toHaveLength(1);

  await restarted.stop();
  await healthBecomes(503);
  expect(await service.stop()).toBe(0);
  expect(service.stderr).toBe('');
});

test('a wrong Redis password stops the start, and is not shown', async () => {
  const { port } = await testRedis({ args: ['--requirepass', 'right'] });
  const service = testService(await testGitHub(), {
    env: { REDIS_URL: `redis://:mistyped@127.0.0.1:${port}` },
  });
  expect(await service.ended).toBe(2);
  expect(service.stderr).toMatch(/WRONGPASS.*FMT-0353/);
  expect(service.stdout + service.stderr).not.toContain('mistyped');
});
