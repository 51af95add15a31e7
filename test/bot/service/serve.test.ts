import { expect, test } from 'vitest';
import { deliver } from '../../support/github/webhooks.ts';
import { until } from '../../support/service.ts';
import { GET_PULL, holdCall, PATH, POST_REVIEW, runningApp, TIDY, UNTIDY } from './fixtures.ts';

test('reviews a pull request once, fixes it on request, and logs no secret or source', async () => {
  const { github, repo, service } = await runningApp({ LOG_LEVEL: 'trace' });
  const pull = repo.openPull({ [PATH]: UNTIDY });
  const [opened] = github.webhooks.events;
  await service.jobsDone(1);
  expect(await deliver(opened, service.webhookUrl)).toBe(200);
  await service.jobsDone(2);
  expect(pull.reviews).toHaveLength(1);
  expect(pull.checkRuns()).toHaveLength(1);

  pull.pressButton('fix');
  await service.jobsDone(4);
  expect(pull.read(PATH)).toBe(TIDY);
  expect(pull.checkRuns()).toMatchObject([{ conclusion: 'success' }]);

  github.faults.add(POST_REVIEW, { status: 403 });
  repo.openPull({ [PATH]: UNTIDY }, { title: 'confidential' });
  await service.jobsDone(5);
  expect(await deliver(github.webhooks.events.at(-1), service.webhookUrl, 'development')).toBe(400);
  expect(await service.stop()).toBe(0);

  expect(service.stderr).toBe('');
  const lines = service.stdout.trimEnd().split('\n');
  for (const line of lines) expect(JSON.parse(line)).toHaveProperty('level');
  const { WEBHOOK_SECRET, PRIVATE_KEY } = github.appEnv();
  for (const secret of ['confidential', 'ghs_', 'sha256=', WEBHOOK_SECRET, PRIVATE_KEY.split('\n')[1]]) {
    expect(service.stdout).not.toContain(secret);
  }
});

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

test('refuses what is not a signed webhook of a sane size, and stays healthy', async () => {
  const { github, repo, service } = await runningApp({ WEBHOOK_PATH: '/hooks' });
  github.webhooks.connect(undefined);
  repo.openPull({ [PATH]: UNTIDY });
  const [event] = github.webhooks.events;
  const status = async (path, options) => (await fetch(service.url + path, options)).status;

  expect(await deliver(event, service.webhookUrl, 'another secret')).toBe(400);
  expect(await deliver({ ...event, payload: 'x'.repeat(26 << 20) }, service.webhookUrl)).toBe(413);
  expect(await deliver({ ...event, payload: { action: 'opened' } }, service.webhookUrl)).toBe(200);
  expect(await deliver({ ...event, name: 'ping', payload: { zen: '' } }, service.webhookUrl)).toBe(200);
  expect(await deliver(event, `${service.url}/api/github/webhooks`)).toBe(404);
  expect(await status('/hooks', { method: 'POST', body: new URLSearchParams({ payload: '{}' }) })).toBe(415);
  expect(await status('/hooks')).toBe(404);
  expect(await status('/healthz')).toBe(200);
  expect(await service.stop()).toBe(0);
  expect(github.calls).toEqual([]);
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
