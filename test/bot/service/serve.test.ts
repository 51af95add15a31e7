import { expect, test } from 'vitest';
import { deliver } from '../../support/github/webhooks.ts';
import { PATH, POST_REVIEW, runningApp, TIDY, UNTIDY } from './fixtures.ts';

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

  expect(new Set(github.calls.map(({ apiVersion }) => apiVersion))).toEqual(new Set(['2022-11-28']));
  expect(service.stderr).toBe('');
  const lines = service.stdout.trimEnd().split('\n');
  for (const line of lines) expect(JSON.parse(line)).toHaveProperty('level');
  const { WEBHOOK_SECRET, PRIVATE_KEY } = github.appEnv();
  for (const secret of ['confidential', 'ghs_', 'sha256=', WEBHOOK_SECRET, PRIVATE_KEY.split('\n')[1]]) {
    expect(service.stdout).not.toContain(secret);
  }
});

test('refuses what is not a signed webhook of a sane size, and stays healthy', async () => {
  const { github, repo, service } = await runningApp({ WEBHOOK_PATH: '/hooks', WARM_UP_WEBHOOKS: '1' });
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
  expect([github.calls, service.logged('could not warm up'), service.logged('webhook queued')]).toEqual([
    [],
    [],
    [],
  ]);
});
