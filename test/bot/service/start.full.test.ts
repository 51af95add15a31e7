import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { testGitHub } from '../../support/github/for-test.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { until } from '../../support/service.ts';
import { BASE, PATH, testService, UNTIDY } from './fixtures.ts';

const NO_CREDENTIALS = { APP_ID: undefined, PRIVATE_KEY: undefined, WEBHOOK_SECRET: undefined };
const DAMAGED_KEY = '-----BEGIN RSA PRIVATE KEY-----\nAAAA\n-----END RSA PRIVATE KEY-----\n';

test.each([
  [{ WEBHOOK_SECRET: undefined }, /WEBHOOK_SECRET.*FMT-0350/s],
  [{ PRIVATE_KEY: undefined }, /PRIVATE_KEY.*FMT-0351/s],
  [{ PRIVATE_KEY: DAMAGED_KEY }, /PRIVATE_KEY.*FMT-0351/s],
])('refuses to start with %o', async (env, message) => {
  const service = testService(await testGitHub(), { env });
  expect(await service.ended).toBe(2);
  expect(service.stderr).toMatch(message);
});

test('says when the port is in use', async () => {
  const github = await testGitHub();
  const service = testService(github, { env: { PORT: new URL(github.url).port } });
  expect(await service.ended).toBe(2);
  expect(service.stderr).toMatch(/port is in use.*FMT-0352/);
});

test('registers a private App from app.yml, and then serves from the .env it wrote', async () => {
  const github = await testGitHub();
  const folder = scratchFolder();
  const options = { cwd: folder.dir, env: NO_CREDENTIALS, args: ['--register', 'https://bot.example.com/'] };
  const registration = testService(github, options);
  const [page] = await until(() => /http\S+/.exec(registration.stdout));

  const html = await (await fetch(page)).text();
  const attribute = (name) =>
    new RegExp(`${name}="(.*?)"`).exec(html)[1].replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  const manifest = JSON.parse(attribute('value'));
  expect(manifest).toMatchObject({
    public: false,
    url: 'https://bot.example.com',
    hook_attributes: { url: 'https://bot.example.com/api/github/webhooks' },
    default_permissions: { checks: 'write' },
  });

  github.accounts.manifestCodes.add('abc');
  const state = new URL(attribute('action')).searchParams.get('state');
  const comeBack = (query) => fetch(`${manifest.redirect_url}?${query}`, { redirect: 'manual' });
  expect((await comeBack('code=abc&state=guessed')).status).toBe(404);
  expect((await comeBack(`code=expired&state=${state}`)).status).toBe(502);
  expect((await comeBack(`code=abc&state=${state}`)).headers.get('location')).toMatch(/installations\/new$/);
  expect(await registration.ended).toBe(0);
  expect(statSync(folder.path('.env')).mode & 0o777).toBe(0o600);

  const again = testService(github, options);
  expect(await again.ended).toBe(2);
  expect(again.stderr).toContain('.env exists');

  const service = await testService(github, { ...options, args: [] }).ready();
  github.webhooks.connect(service.webhookUrl);
  const pull = github.createRepo({ [PATH]: BASE }).openPull({ [PATH]: UNTIDY });
  await service.jobsDone(1);
  expect(pull.reviews).toHaveLength(1);
});
