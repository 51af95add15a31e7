// A long run on Redis. Two instances share the work until one is killed, halfway and with jobs in hand.
import { Redis } from 'ioredis';
import { hasRedis, startRedis } from '../../test/support/redis.ts';
import { type Service, until } from '../../test/support/service.ts';
import { deliverAll, demandReviewedOnce, openPulls, withServices } from './app/workload.ts';
import { memoryOf, PROBE_FLAGS } from './memory.ts';

const WAVES = 10;
const PULLS_IN_A_WAVE = 200;
const PATIENCE_MS = 600_000;
/** From the second wave to the last. A leak of 3 kB for each pull request would exceed it. */
const MAX_HEAP_GROWTH_MB = 4;

export async function run(): Promise<void> {
  if (!hasRedis()) return console.log('Skipped: no redis-server');
  const server = await startRedis();
  const redis = new Redis(server.url);
  try {
    const env = { REDIS_URL: server.url, NODE_OPTIONS: PROBE_FLAGS.join(' ') };
    await withServices(2, env, measure);
    const left = await redis.keys('*:lane:*');
    if (left.length > 0) throw new Error(`${left.length} lanes were left in Redis`);
  } finally {
    redis.disconnect();
    await server.stop();
  }
}

async function measure(github, [survivor, victim]: Service[]): Promise<void> {
  const pulls = [];
  const heaps: number[] = [];
  console.log(
    'Pull requests, the answers to the last 200 webhooks, and then the memory of the instance that lives:',
  );
  for (let wave = 1; wave <= WAVES; wave++) {
    const opened = openPulls(github, PULLS_IN_A_WAVE, `acme/shop${wave}`);
    const checked = (count: number) => until(() => opened[0].repo.checkRuns.length >= count, PATIENCE_MS);
    const alive = wave <= WAVES / 2 + 1 ? [survivor, victim] : [survivor];
    const answers = await deliverAll(github.webhooks.events.splice(0), alive, PULLS_IN_A_WAVE);
    if (wave === WAVES / 2 + 1) await checked(PULLS_IN_A_WAVE / 4).then(() => victim.stop('SIGKILL'));
    await checked(PULLS_IN_A_WAVE);
    pulls.push(...opened);
    github.calls.length = 0;
    const { heap, summary } = await memoryOf(survivor.process);
    heaps.push(heap);
    console.log(`  ${pulls.length}: ${answers}; ${summary}`);
  }
  await survivor.stop();
  demandReviewedOnce(pulls);
  const takenOver = survivor.logged('job taken over').length;
  console.log(`Each was reviewed exactly once. ${takenOver} jobs were taken over from the killed instance.`);
  if (takenOver === 0) throw new Error('The killed instance had no job, so nothing was shown');
  const growth = heaps[WAVES - 1] - heaps[1];
  if (growth > MAX_HEAP_GROWTH_MB) throw new Error(`The heap grew by ${growth.toFixed(1)} MB`);
}
