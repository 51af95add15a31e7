import { expect, test } from 'vitest';
import { readSettings } from '../../../bot/service/environment.ts';
import { newAppUrl } from '../../../bot/service/register/manifest.ts';

const SOUND = { APP_ID: '1', WEBHOOK_SECRET: 's' };

test.each([
  ['WEBHOOK_SECRET', ' '],
  ['APP_ID', 'Iv1.abc'],
  ['PORT', '70000'],
  ['SWEEP_ROUND_SECONDS', '1h'],
  ['WARM_UP_WEBHOOKS', 'no'],
  ['WEBHOOK_PATH', 'hooks'],
  ['EFMT_SOURCE_URL', 'acme/efmt-bot'],
  ['GITHUB_API_URL', 'ghe.example.com'],
  ['REDIS_URL', 'localhost:6379'],
  ['LOG_LEVEL', 'loud'],
])('names %s when it is %j', (name, value) => {
  expect(() => readSettings({ ...SOUND, [name]: value })).toThrow(name);
});

test("finds an Enterprise server's addresses", () => {
  const { apiUrl } = readSettings({ ...SOUND, GHE_HOST: 'ghe.example.com' });
  expect(apiUrl).toBe('https://ghe.example.com/api/v3');
  expect(newAppUrl(apiUrl, undefined, 's')).toBe('https://ghe.example.com/settings/apps/new?state=s');
  expect(newAppUrl('https://api.acme.example', 'acme', 's')).toBe(
    'https://acme.example/organizations/acme/settings/apps/new?state=s',
  );
});
