import { describe, expect, test } from 'vitest';
import { GitHub } from '../../../bot/github/client.ts';
import { botOn, erl, ONE_FAULT, Route, untidy } from '../harness.ts';

const FIVE_FAULTS = { 'src/a.erl': erl(...untidy(5)) };
const lines = (pull) => pull.reviewComments.map(({ line }) => line).sort((a, b) => a - b);
const ALL_LINES = [5, 9, 13, 17, 21];

describe('after a 5xx on the review', () => {
  test.each([
    ['nothing landed', { status: 502 }, 2],
    ['everything landed', { status: 502, lands: true }, 1],
    ['the connection was cut after it landed', { hangUp: true, lands: true }, 1],
    ['the answer was cut short', { cutShort: true }, 1],
    ['two comments landed', { status: 500, lands: 2 }, 2],
  ])('and %s, each suggestion is there once', async (_, fault, requests) => {
    const { github, pull, handle } = await botOn({}, FIVE_FAULTS);
    github.faults.add(Route.review, fault);
    await handle();
    expect([lines(pull), github.callsTo(Route.review).length]).toEqual([ALL_LINES, requests]);
  });

  test('comments that are slow to appear are waited for', async () => {
    const { github, pull, handle } = await botOn({}, FIVE_FAULTS);
    github.faults.add(Route.review, { status: 502, lands: 0 });
    github.faults.add(Route.comments, {
      skip: 10,
      before: () => pull.reviewComments.push(...pull.reviews[0].comments),
    });
    await handle();
    expect([lines(pull), pull.reviews.length]).toEqual([ALL_LINES, 1]);
  });

  test.each([
    ['a short rate limit', { status: 429, headers: { 'retry-after': '0.01' } }],
    ['an outage', { status: 503, times: 3 }],
  ])('%s does not end that wait', async (_, fault) => {
    const { github, pull, handle } = await botOn({}, FIVE_FAULTS);
    github.faults.add(Route.review, { status: 502, lands: true });
    github.faults.add(Route.comments, { skip: 1, ...fault });
    await handle({ maxWaitMs: 0, attempt: 'first' });
    expect([lines(pull), pull.reviews.length]).toEqual([ALL_LINES, 1]);
  });
});

test.each([true, false])('after a 5xx on the check (landed: %s) there is one run', async (lands) => {
  const { github, pull, handle } = await botOn({}, ONE_FAULT);
  github.faults.add(Route.createCheck, { status: 502, lands });
  await handle();
  expect(pull.checkRuns()).toHaveLength(1);
});

test('after a 422 the good comments are posted, and the check shows the other', async () => {
  const { github, pull, handle, check } = await botOn({}, FIVE_FAULTS);
  const spoil = ({ body }) => {
    for (const comment of body.comments) if (comment.line === 13) comment.line = 999;
  };
  github.faults.add(Route.review, { before: spoil, times: 99 });
  await handle();
  expect(lines(pull)).toEqual([5, 9, 17, 21]);
  expect(check().output.text.match(/^\+ .*/gm)).toEqual(['+    {X, 2}.']);
});

describe('a newer push', () => {
  test('while the files are read stops the job before it writes', async () => {
    const { github, pull, handle, writes } = await botOn({}, ONE_FAULT);
    github.faults.add(Route.files, { before: () => pull.push(FIVE_FAULTS) });
    expect([(await handle()).status, writes()]).toEqual(['superseded', []]);
  });

  test('that the queue knows of stops the job at its next call', async () => {
    const { github, handle } = await botOn({}, ONE_FAULT);
    const isSuperseded = async () => github.callsTo(Route.files).length > 0;
    expect((await handle({ isSuperseded })).status).toBe('superseded');
    expect(github.calls.at(-1).route).toBe(Route.files);
  });
});

test.each([
  [[{ type: 'RATE_LIMIT', code: 'graphql_rate_limit', message: 'API rate limit already exceeded' }]],
  [
    [
      { type: 'NOT_FOUND', message: 'No such node' },
      { type: 'RATE_LIMITED', message: 'API rate limit exceeded' },
    ],
  ],
  [[{ message: 'You have exceeded a secondary rate limit' }]],
])('a rate limit in GraphQL, as %j, is sat out', async (errors) => {
  const answers = [
    { data: { errors }, headers: { 'retry-after': '0' } },
    { data: { data: 'done' }, headers: {} },
  ];
  const github = new GitHub({ request: async () => answers.shift(), log: { warn() {} } }, {});
  expect(await github.graphql('mutation {}', {})).toBe('done');
});
