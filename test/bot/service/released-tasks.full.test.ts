// The fixture holds tasks as version 0.1.0 stored them, with placeholders for the commits.
import { readFileSync } from 'node:fs';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { expect, onTestFinished, test } from 'vitest';
import { APP } from '../../support/github/accounts.ts';
import { testGitHub } from '../../support/github/for-test.ts';
import { startRedis } from '../../support/redis.ts';
import { legacy, settings } from '../sweep/harness.ts';
import { BASE, PATH, TIDY, testService, UNTIDY } from './fixtures.ts';

const TASKS = readFileSync(new URL('../../fixtures/bot/tasks-0.1.0.json', import.meta.url), 'utf8');
const reviewed = (pull) => pull.reviews.length === 1 && pull.checkRuns().length === 1;
const fixed = (pull) => pull.read(PATH) === TIDY;

test.each([
  ['push', reviewed],
  ['rerun', reviewed],
  ['button', fixed],
  ['comment', fixed],
  ['sweep', (pull) => pull.repo.pulls.length === 2],
])('the task that was stored for a %s still runs', async (name, isDone) => {
  const server = await startRedis();
  const connection = new Redis(server.url);
  onTestFinished(() => {
    connection.disconnect();
    return server.stop();
  });
  const github = await testGitHub();
  const repo = github.createRepo({ [PATH]: BASE, 'old.erl': legacy('old'), ...settings() });
  const pull = repo.openPull({ [PATH]: UNTIDY });
  const stored = JSON.parse(TASKS.replaceAll('$HEAD', pull.head).replaceAll('$BEFORE', repo.tip('main')))[
    name
  ];
  const { lane, slot } = stored;
  const prefix = `efmt-bot:${APP.id}`;
  const installation = github.accounts.install('acme').id;
  await connection.hset(`${prefix}:lane:${lane}`, slot, JSON.stringify({ ...stored, installation }));
  await new Queue('lanes', { connection, prefix }).add('lane', { version: 1, lane });

  await testService(github, { env: { REDIS_URL: server.url } }).jobsDone(1);
  expect(isDone(pull)).toBe(true);
});
