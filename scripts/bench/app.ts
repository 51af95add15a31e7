// What one pull request costs the App, and how fast it answers a burst of webhooks.
import { hasRedis, startRedis } from '../../test/support/redis.ts';
import { type Service, until } from '../../test/support/service.ts';
import { changed, deliverAll, demandReviewedOnce, legacy, openPulls, withServices } from './app/workload.ts';

const PULLS = 200;
const FILES = 10;

export async function run(): Promise<void> {
  await withServices(1, {}, countCalls);
  console.log(`${PULLS} pull requests, each reviewed exactly once:`);
  await withServices(1, {}, burst('one instance', 20));
  await withServices(1, {}, burst('one instance', PULLS));
  await withServices(1, { WARM_UP_WEBHOOKS: '0' }, burst('one instance with no warm-up', PULLS));
  if (!hasRedis()) return console.log('Redis: skipped, no redis-server');
  for (const [count, title] of [
    [1, 'one instance on Redis'],
    [2, 'two instances on Redis'],
  ] as const) {
    const redis = await startRedis();
    await withServices(count, { REDIS_URL: redis.url }, burst(title, PULLS)).finally(redis.stop);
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

function burst(title: string, inFlight: number) {
  return async (github, services: Service[]) => {
    const pulls = openPulls(github, PULLS);
    const answers = await deliverAll(github.webhooks.events, services, inFlight);
    const start = performance.now();
    await until(() => pulls[0].repo.checkRuns.length >= PULLS);
    const seconds = (performance.now() - start) / 1000;
    await Promise.all(services.map((service) => service.stop()));
    demandReviewedOnce(pulls);
    console.log(
      `  ${title}, ${inFlight} webhooks at a time: ${answers}; the last review ${seconds.toFixed(1)} s later`,
    );
  };
}
