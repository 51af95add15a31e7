import { expect, test } from 'vitest';
import { testGitHub } from '../../support/github/for-test.ts';
import { until } from '../../support/service.ts';
import { BRANCH, legacy, settings } from '../sweep/harness.ts';
import { runningApp, testService } from './fixtures.ts';

const FILES = { 'a.erl': legacy('a'), 'b.erl': legacy('b') };
const openSweep = (repo) => until(() => repo.openPullsFrom(BRANCH)[0]);

test('a push that turns sweeps on opens one, and its merge the next', async () => {
  const { repo } = await runningApp();
  repo.commit('main', { ...FILES, ...settings() });
  const first = await openSweep(repo);
  await until(() => first.checkRuns().length > 0);
  expect(first.checkRuns()[0].conclusion).toBe('success');
  first.merge('squash');
  expect((await openSweep(repo)).body).toContain(`#1 landed as ${first.mergedAs}`);
});

test('when the interval has passed and no webhook comes, a round opens the next', async () => {
  const github = await testGitHub();
  const repo = github.createRepo({ ...FILES, ...settings({ hours: 24 }) });
  const service = testService(github, { env: { SWEEP_ROUND_SECONDS: '1' } });
  const first = await openSweep(repo);
  first.merge();
  await service.jobsDone(service.logged('job done').length + 2);
  expect(repo.pulls).toHaveLength(1);

  first.closedAt = new Date(Date.now() - 25 * 3_600_000).toISOString();
  expect((await openSweep(repo)).number).toBe(2);
  expect(await service.stop()).toBe(0);
});
