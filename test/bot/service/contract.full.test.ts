// The real service runs through everything it can do. Its requests and the stand-in's replies
// are then held against GitHub's OpenAPI description and GraphQL schema.
import { Octokit } from '@octokit/rest';
import { findBreakingChanges } from 'graphql';
import { expect, test } from 'vitest';
import { MANIFEST } from '../../support/github/accounts.ts';
import { graphqlSchema, violations } from '../../support/github/contract/check.ts';
import { loadDescription } from '../../support/github/contract/description.ts';
import { schema } from '../../support/github/routes/graphql.ts';
import { routes } from '../../support/github/routes/index.ts';
import { until } from '../../support/service.ts';
import { BASE, GET_PULL, PATH, POST_REVIEW, runningApp, TIDY, testService, UNTIDY } from './fixtures.ts';

const SCRIPT = 'bin/run.escript';

test('every route is used as GitHub describes it, and answers as GitHub does', async () => {
  const { github, repo, service } = await runningApp();
  let jobs = 0;
  const jobsRun = (count) => {
    jobs += count;
    return service.jobsDone(jobs);
  };

  const pull = repo.openPull({
    [PATH]: `${UNTIDY}\n\nmore(X)->\nX+1.\n`,
    'src/new.erl': 'broken(->.\n'.repeat(60),
  });
  await jobsRun(1);
  pull.push({ [PATH]: `${TIDY}\n\nmore(X)->\nX+1.\n` });
  await jobsRun(1);
  pull.pressButton('fix');
  await jobsRun(2);

  const executable = repo.openPull({
    [SCRIPT]: { content: '#!/usr/bin/env escript\nmain(_)->ok.\n', mode: '100755' },
  });
  await jobsRun(1);
  repo.rules.set(executable.branch, ['deletion']);
  executable.reply(executable.suggestions()[0], '/efmt fix', 'maintainer');
  await jobsRun(2);
  github.faults.add('GET /repos/{owner}/{repo}/compare/{basehead}', { status: 422 });
  executable.label('bug');
  repo.rerunSuite(executable.head);
  await jobsRun(3);
  executable.enqueue();
  await jobsRun(1);

  github.faults.add(POST_REVIEW, { status: 502 });
  const fork = repo.openPull({ [PATH]: UNTIDY }, { fork: true });
  await jobsRun(1);
  fork.comment('/efmt fix');
  await jobsRun(1);

  repo.commit('main', { '.efmt.yml': 'review:\n  auto_fix: true\n  sign_off: true\n', 'src/old.erl': BASE });
  repo.openPull({ [PATH]: UNTIDY, 'src/old.erl': null, 'src/moved.erl': BASE });
  await jobsRun(3);
  await service.stop();

  await sweep(github, repo);
  await callOtherRoutes(github);

  expect([...new Set(github.calls.flatMap(violations))]).toEqual([]);
  const answered = new Set(github.calls.filter(({ status }) => status < 400).map(({ route }) => route));
  expect(routes.map(({ name }) => name).filter((name) => !answered.has(name))).toEqual([]);
  const queries = github.callsTo('POST /graphql').map(({ body }) => body.query);
  for (const field of [
    'reviewThreads',
    'resolveReviewThread',
    'createCommitOnBranch',
    'minimizeComment',
    'history',
    'on Blob',
  ]) {
    expect(queries.join()).toContain(field);
  }
});

/** One sweep is opened, refreshed and squashed, and the next is opened. */
async function sweep(github, repo) {
  github.webhooks.connect(undefined);
  const files = Object.fromEntries([...'abcd'].map((name) => [`${name}.erl`, `${name}()->'é'.\r\n`]));
  repo.commit('main', { ...files, '.efmt.yml': 'sweep: {enabled: true, max_lines: 3, interval_hours: 0}\n' });
  const service = testService(github, { env: { SWEEP_ROUND_SECONDS: '1' } });
  const openSweep = () => until(() => repo.openPullsFrom('efmt-bot/sweep')[0]);
  const first = await openSweep();
  const tip = repo.commit('main', { 'a.erl': 'other()->ok.\n' });
  await until(() => first.mergeBase() === tip);
  first.merge('squash');
  await openSweep();
  await service.stop();
}

/** Routes that the stand-in has for other callers than the jobs above. */
async function callOtherRoutes(github) {
  const client = (auth = undefined) => new Octokit({ baseUrl: github.url, auth });
  await client(github.token({ as: 'author' })).users.getAuthenticated();
  github.accounts.manifestCodes.add('code');
  await client().apps.createFromManifest({ code: 'code' });
}

test("the stand-in's GraphQL schema is a part of GitHub's", () => {
  const differences = findBreakingChanges(schema, graphqlSchema).filter(
    ({ type }) => !type.startsWith('DIRECTIVE'),
  );
  expect(differences).toEqual([]);
});

test('app.yml asks only for permissions that exist', () => {
  const { properties } = loadDescription().components.schemas['app-permissions'];
  for (const [name, level] of Object.entries(MANIFEST.default_permissions)) {
    expect(properties[name].enum).toContain(level);
  }
});

test.each([
  [/no such operation/, { route: 'GET /nothing' }],
  [/unknown parameter pages/, { route: GET_PULL, query: { pages: '2' } }],
  [/request\/event must be/, { route: POST_REVIEW, body: { event: 'SUGGEST' } }],
  [
    /unknown field request\/comments\/startLine/,
    { route: POST_REVIEW, body: { comments: [{ startLine: 1 }] } },
  ],
  [/reply must have required property 'head'/, { route: GET_PULL, status: 200, reply: {} }],
  [/Cannot query field "name2"/, { route: 'POST /graphql', body: { query: '{ viewer { name2 } }' } }],
])('the check notices %s', (message, call) => {
  expect(violations(call).join('\n')).toMatch(message);
});
