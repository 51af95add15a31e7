// The built service against the stand-in for GitHub, all on this machine.
import { fork, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { startGitHub } from '../../test/support/github/index.ts';
import { signedRequest } from '../../test/support/github/webhooks.ts';
import { startRedis } from '../../test/support/redis.ts';
import { Service, until } from '../../test/support/service.ts';

const PULLS = 200;
const IN_FLIGHT = [20, PULLS];
const FILES = 10;

const legacy = (name: string) => `-module(${name}).\n\nold(X)->\n  X.\n`;
const changed = (name: string, n: number) => `${legacy(name)}\nnew(A,B)->\n  {A+B,${n}}.\n`;

export async function run(): Promise<void> {
  await withServices(1, {}, countCalls);
  for (const inFlight of IN_FLIGHT) {
    await withServices(1, {}, (github, services) => burst('in-process queue', github, services, inFlight));
  }
  if (spawnSync('redis-server', ['--version']).error) return console.log('Redis: skipped, no redis-server');
  for (const inFlight of IN_FLIGHT) {
    const redis = await startRedis();
    await withServices(2, { REDIS_URL: redis.url }, (github, services) =>
      burst('two instances on Redis, one killed midway', github, services, inFlight),
    ).finally(redis.stop);
  }
}

async function withServices(count: number, env: object, measure): Promise<void> {
  const github = await startGitHub();
  const services = Array.from({ length: count }, () => new Service(github, { env }));
  try {
    await measure(github, await Promise.all(services.map((service) => service.ready())));
  } finally {
    await Promise.all(services.map((service) => service.stop()));
    await github.close();
  }
}

async function countCalls(github, [service]: Service[]): Promise<void> {
  const files = (text: (name: string, n: number) => string) =>
    Object.fromEntries(Array.from({ length: FILES }, (_, n) => [`src/m${n}.erl`, text(`m${n}`, n)]));
  const settings = { '.efmt.yml': 'exclude: [gen/**]\n', 'rebar.config': '{erl_opts, [debug_info]}.\n' };
  github.webhooks.connect(service.webhookUrl);
  const pull = github.createRepo({ ...settings, ...files(legacy) }).openPull(files(changed));
  await service.jobsDone(1);
  const suggested = new Set(pull.suggestions().map(({ path }) => path));
  if (suggested.size !== FILES) throw new Error(`Only ${suggested.size} files got suggestions`);
  console.log(`A pull request of ${FILES} files, with nothing cached: ${github.calls.length} API calls`);
}

async function burst(title: string, github, services: Service[], inFlight: number): Promise<void> {
  const repo = github.createRepo({ 'src/m.erl': legacy('m') });
  const pulls = Array.from({ length: PULLS }, (_, n) => repo.openPull({ 'src/m.erl': changed('m', n) }));
  const deliveries = github.webhooks.events.map((event, index) => ({
    url: services[index % services.length].webhookUrl,
    ...signedRequest(event),
  }));
  const times = await deliverAll(deliveries, inFlight);

  const start = performance.now();
  const [survivor, victim] = services;
  if (victim) {
    await until(() => repo.checkRuns.length >= PULLS / 2);
    await victim.stop('SIGKILL');
  }
  await until(() => pulls.every((pull) => pull.checkRuns().length > 0));
  const seconds = (performance.now() - start) / 1000;
  // Anything about to be posted a second time gets its chance.
  await survivor.stop();

  const exactlyOnce = pulls.filter(
    (pull) => pull.reviews.length === 1 && pull.checkRuns().length === 1,
  ).length;
  const percentile = (share: number) => times[Math.ceil(times.length * share) - 1].toFixed(0);
  console.log(`${PULLS} pull requests, ${inFlight} webhooks at a time, ${title}:`);
  console.log(`  webhook p50 ${percentile(0.5)} ms, p99 ${percentile(0.99)} ms`);
  console.log(`  ${exactlyOnce} reviewed exactly once, the last ${seconds.toFixed(1)} s after the burst`);
  if (victim) console.log(`  ${survivor.logged('job taken over').length} jobs taken over`);
  if (exactlyOnce !== PULLS) throw new Error('Not every pull request was reviewed exactly once');
}

/** Returns the times of the answers, shortest first. */
async function deliverAll(deliveries: object[], inFlight: number): Promise<number[]> {
  const sender = fork(new URL('./app/sender.ts', import.meta.url));
  sender.on('exit', (code) => code && sender.emit('error', new Error('The webhooks could not be sent')));
  sender.send({ deliveries, inFlight });
  const [times] = await once(sender, 'message');
  return times.sort((a: number, b: number) => a - b);
}
