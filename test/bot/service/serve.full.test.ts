import { expect, test } from 'vitest';
import { deliver } from '../../support/github/webhooks.ts';
import { until } from '../../support/service.ts';
import { GET_PULL, holdCall, PATH, POST_REVIEW, runningApp, UNTIDY } from './fixtures.ts';

test('answers a webhook while its job waits, and finishes every job after SIGTERM', async () => {
  const { github, repo, service } = await runningApp();
  const held = holdCall(github, GET_PULL);
  const pulls = Array.from({ length: 12 }, () => repo.openPull({ [PATH]: UNTIDY }));
  expect(new Set(await github.webhooks.delivered())).toEqual(new Set([200]));
  await held.reached;
  const ended = service.stop();
  await until(() => service.logged('stopping')[0]);
  held.release();
  expect(await ended).toBe(0);
  expect(pulls.map((pull) => pull.reviews.length)).toEqual(pulls.map(() => 1));
});

test('posts nothing about a head that a newer push replaced, whatever the order of webhooks', async () => {
  const { github, repo, service } = await runningApp();
  const held = holdCall(github, 'GET /repos/{owner}/{repo}/git/blobs/{file_sha}');
  const pull = repo.openPull({ [PATH]: UNTIDY });
  await held.reached;
  github.webhooks.connect(undefined);
  pull.push({ [PATH]: UNTIDY.replace('A+B', 'A-B') });
  pull.push({ [PATH]: UNTIDY.replace('A+B', 'A*B') });
  for (const event of github.webhooks.events.slice(1).reverse()) await deliver(event, service.webhookUrl);
  held.release();
  await service.stop();
  expect(pull.reviews.map(({ commit }) => commit)).toEqual([pull.head]);
  expect(repo.checkRuns.map(({ head_sha }) => head_sha)).toEqual([pull.head]);
});

test.each(['primary', 'secondary'])('waits out a %s rate limit', async (kind) => {
  const { github, repo, service } = await runningApp();
  github.faults.add(POST_REVIEW, { before: () => github.faults.rateLimit(kind, 1) });
  const pull = repo.openPull({ [PATH]: UNTIDY });
  await service.jobsDone(1);
  expect(github.calls.filter(({ status }) => status === 403)).toHaveLength(1);
  expect(pull.reviews).toHaveLength(1);
});

test('sends a review that landed behind a 502 only once', async () => {
  const { github, repo, service } = await runningApp();
  github.faults.add(POST_REVIEW, { status: 502, lands: true });
  repo.openPull({ [PATH]: UNTIDY });
  await service.jobsDone(1);
  expect(github.callsTo(POST_REVIEW)).toHaveLength(1);
});

test("gives no installation another's cached files", async () => {
  const { github, repo, service } = await runningApp();
  const other = github.createRepo({ [PATH]: repo.read('main', PATH) }, 'other/shop');
  for (const [index, target] of [repo, repo, other].entries()) {
    target.openPull({ [PATH]: UNTIDY });
    await service.jobsDone(index + 1);
  }
  const reads = github.callsTo('GET /repos/{owner}/{repo}/git/blobs/{file_sha}');
  const by = (owner) =>
    reads.filter(({ params }) => params.owner === owner).map(({ params }) => params.file_sha);
  expect(by('other')).not.toEqual([]);
  expect(by('other').sort()).toEqual(by('acme').sort());
});

test('a push while a failed review is still landing does not get its suggestions twice', async () => {
  const { github, repo, service } = await runningApp();
  const pull = repo.openPull({ [PATH]: UNTIDY });
  const before = () => pull.push({ 'notes.md': 'more' });
  github.faults.add(POST_REVIEW, { before, status: 502, lands: 0, restAfterMs: 5000 });
  await service.jobsDone(2);
  expect([pull.reviews.length, pull.suggestions().length, pull.checkRuns().length]).toEqual([1, 1, 1]);
});

test('an outage that lasts is said in the check, and the review follows when it is over', async () => {
  const { github, repo } = await runningApp();
  github.faults.add(`${GET_PULL}/files`, { status: 503, times: 6 });
  const pull = repo.openPull({ [PATH]: UNTIDY });
  await until(() => pull.checkRuns().length > 0);
  expect(pull.checkRuns()[0].output.summary).toMatch(/status 503.*will try again/s);
  await until(() => pull.checkRuns().length > 1);
  expect(pull.reviews).toHaveLength(1);
});
