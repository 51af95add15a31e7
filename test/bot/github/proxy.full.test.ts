// The stand-in behind TLS, as a proxy is only asked for https:// addresses. Everything is on loopback.
import { once } from 'node:events';
import { connect } from 'node:net';
import { createServer } from 'node:tls';
import { expect, onTestFinished, test } from 'vitest';
import { runAction } from '../../support/action.ts';
import { deliver } from '../../support/github/webhooks.ts';
import { testProxy } from '../../support/proxy.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { botOn, ONE_FAULT } from '../harness.ts';
import { testService } from '../service/fixtures.ts';

const CERTIFICATE =
  'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key -out cert -subj /CN=localhost ' +
  '-addext subjectAltName=DNS:localhost';

async function behindProxy(options = {}) {
  const bot = await botOn({}, ONE_FAULT);
  const folder = scratchFolder();
  expect(folder.run('openssl', CERTIFICATE.split(' ')).status).toBe(0);
  let connections = 0;
  const front = createServer({ key: folder.read('key'), cert: folder.read('cert') }, (client) => {
    connections++;
    const api = connect(new URL(bot.github.url).port, '127.0.0.1').on('error', () => {});
    client
      .on('error', () => {})
      .pipe(api)
      .pipe(client);
  });
  await once(front.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void front.close());
  const { port } = front.address();
  const proxy = await testProxy(port, options);
  const env = {
    GITHUB_API_URL: `https://localhost:${port}`,
    NODE_EXTRA_CA_CERTS: folder.path('cert'),
    HTTPS_PROXY: `http://${proxy.host}`,
    NO_PROXY: '',
    https_proxy: '',
    no_proxy: '',
  };
  return { ...bot, proxy, env, direct: () => connections - proxy.tunnels.length };
}

test('the Action goes through HTTPS_PROXY, with its password', async () => {
  const { github, pull, proxy, env, direct } = await behindProxy({ credentials: 'me:p@ss' });
  const { exitCode, stderr } = await runAction(github, {
    env: { ...env, HTTPS_PROXY: `http://me:p%40ss@${proxy.host}` },
  });
  expect([exitCode, stderr, pull.reviews.length, direct()]).toEqual([0, '', 1, 0]);
  expect(new Set(github.calls.map(({ apiVersion }) => apiVersion))).toEqual(new Set(['2022-11-28']));
});

test('so does the App, for its tokens too', async () => {
  const { github, pull, env, direct } = await behindProxy();
  const service = await testService(github, { env }).ready();
  await deliver(github.webhooks.events.at(-1), service.webhookUrl);
  await service.jobsDone(1);
  expect([pull.reviews.length, direct(), service.stderr]).toEqual([1, 0, '']);
});

test('NO_PROXY goes round it', async () => {
  const { github, pull, proxy, env } = await behindProxy();
  await runAction(github, { env: { ...env, NO_PROXY: 'other.example,localhost' } });
  expect([pull.reviews.length, proxy.tunnels]).toEqual([1, []]);
});

test('a proxy that refuses is named, and its password is not', async () => {
  const { github, proxy, env } = await behindProxy({ credentials: 'me:right' });
  const { exitCode, stdout, stderr } = await runAction(github, {
    env: { ...env, HTTPS_PROXY: `http://me:mistyped@${proxy.host}` },
  });
  expect([exitCode, github.calls]).toEqual([2, []]);
  expect(stderr).toContain(`the proxy at ${proxy.host} refused with status 407`);
  expect(stdout + stderr).not.toContain('mistyped');
});
