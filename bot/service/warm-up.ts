// V8 starts by interpreting, so a new instance would take several times as long over its first burst of
// webhooks. It rehearses one before it listens: on loopback, with a secret of its own and no queue.
import { randomUUID } from 'node:crypto';
import { connect } from 'node:net';
import { Bursts } from './bursts.ts';
import type { ServiceSettings } from './environment.ts';
import { listen, stopListening } from './http.ts';
import { startProbot } from './probot.ts';
import { webhookServer } from './webhooks.ts';

const AT_ONCE = 50;

const PAYLOAD = JSON.stringify({
  action: 'synchronize',
  pull_request: { number: 1, head: { sha: '1' }, body: 'text '.repeat(4000) },
  repository: { name: 'rehearsal', owner: { login: 'efmt-bot' } },
  sender: { login: 'efmt-bot', type: 'User' },
  installation: { id: 1 },
});

export async function warmUp(settings: ServiceSettings, env: NodeJS.ProcessEnv): Promise<void> {
  if (settings.warmUpWebhooks === 0) return;
  const rehearsal = {
    ...settings,
    webhookSecret: randomUUID(),
    webhookPath: '/rehearsal',
    logLevel: 'silent',
  };
  const { probot, log } = await startProbot(rehearsal, env);
  const queue = { add: async () => {}, isHealthy: () => true };
  const server = await webhookServer({ probot, queue, bursts: new Bursts(), log });
  const request = [
    `POST ${rehearsal.webhookPath} HTTP/1.1`,
    'Host: localhost',
    'Connection: close',
    'Content-Type: application/json',
    `Content-Length: ${PAYLOAD.length}`,
    'X-GitHub-Event: pull_request',
    'X-GitHub-Delivery: 1',
    `X-Hub-Signature-256: ${await probot.webhooks.sign(PAYLOAD)}`,
    '',
    PAYLOAD,
  ].join('\r\n');
  try {
    const url = new URL(await listen(server, { host: '127.0.0.1', port: 0 }));
    for (let sent = 0; sent < settings.warmUpWebhooks; sent += AT_ONCE) {
      await Promise.all(Array.from({ length: AT_ONCE }, () => send(url, request)));
    }
  } finally {
    await stopListening(server);
  }
}

function send({ hostname, port }: URL, request: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    connect(Number(port), hostname).on('close', resolve).on('error', reject).resume().write(request);
  });
}
