import { expect, test } from 'vitest';
import { readSettings } from '../../../bot/service/environment.ts';
import { startProbot } from '../../../bot/service/probot.ts';
import { goRounds } from '../../../bot/service/rounds.ts';
import { testGitHub } from '../../support/github/for-test.ts';

/** Goes rounds until one is done. `claim` gets the number of claims so far. */
async function firstRound(github, claim = (_) => true) {
  const env = github.appEnv();
  const { probot } = await startProbot(readSettings(env), env);
  const [visits, claims, warnings] = [[], [], []];
  const stop = new AbortController();
  const log = { info: () => stop.abort(), warn: (_, message) => warnings.push(message) };
  const queue = { claim: async (name) => claim(claims.push(name)) };
  await goRounds({ everyMs: 50, probot, queue, log, visit: async (each) => visits.push(each) }, stop.signal);
  return { visits, claims, warnings };
}

test('visits every repository that can be written to, with its own installation', async () => {
  const github = await testGitHub();
  const names = [...Array.from({ length: 101 }, (_, index) => `acme/${index}`), 'other/shop'];
  for (const name of [...names, 'acme/archived', 'suspended/shop']) github.createRepo({}, name);
  github.repos.get('acme/archived').archived = true;
  github.accounts.install('suspended').suspended = true;
  const { visits, warnings } = await firstRound(github);
  expect(visits.map(({ owner, repo }) => `${owner}/${repo}`)).toEqual(names);
  for (const { owner, installation } of visits) expect(installation).toBe(github.accounts.install(owner).id);
  expect(warnings).toEqual([]);
});

test('skips the rounds that another instance claimed', async () => {
  const github = await testGitHub();
  github.createRepo({});
  const { visits, claims } = await firstRound(github, (count) => count === 3);
  expect(new Set(claims).size).toBe(3);
  expect(visits).toHaveLength(1);
});

test('outlives a failed round, and goes past an installation that fails', async () => {
  const github = await testGitHub();
  github.createRepo({}, 'limited/shop');
  github.createRepo({}, 'acme/shop');
  github.faults.add('GET /app/installations', { status: 502 });
  github.faults.rateLimit('primary', 3600, 'limited');
  const { visits, warnings } = await firstRound(github);
  expect(visits).toMatchObject([{ owner: 'acme' }]);
  expect(warnings).toEqual(['round failed', 'installation left out of this round']);
});
