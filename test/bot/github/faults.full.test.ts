import { describe, expect, test } from 'vitest';
import { botOn, erl, ONE_FAULT, Route, untidy } from '../harness.ts';

const FIVE_FAULTS = { 'src/a.erl': erl(...untidy(5)) };

test('when every comment gets a 422, the halving stops short of a rate limit', async () => {
  const { github, handle, check } = await botOn({}, { 'src/a.erl': erl(...untidy(25)) });
  github.faults.add(Route.review, { status: 422, times: 99 });
  await handle();
  expect(github.callsTo(Route.review)).toHaveLength(30);
  expect(check().output.text.match(/^\+ .*/gm)).toHaveLength(25);
});

test.each(['comments', 'files'])('a list of %s that is cut short is not taken for empty', async (list) => {
  const { github, pull, handle } = await botOn({}, ONE_FAULT);
  await handle();
  github.faults.add(Route[list], { cutShort: true });
  await handle();
  expect([pull.suggestions().length, pull.checkRuns().length]).toEqual([1, 1]);
});

test("an outage does not make a person's token forget its own suggestions", async () => {
  const { github, pull, handle } = await botOn({}, ONE_FAULT);
  await handle({ as: 'maintainer' });
  github.faults.add('GET /user', { status: 503, times: 3 });
  expect([(await handle({ as: 'maintainer' })).status, pull.reviews.length]).toEqual(['failed', 1]);
});

describe('when GitHub lags behind a push', () => {
  async function pushedTo(route, times) {
    const bot = await botOn({}, ONE_FAULT);
    await bot.handle();
    bot.pull.push({ 'src/a.erl': erl('{X,1}', '{X,2}') });
    bot.github.faults.add(route, { stale: bot.github.callsTo(route)[0].reply, times });
    return bot;
  }

  test.each(['pull', 'files'])('with the %s, the push is reviewed all the same', async (late) => {
    const { handle, suggested } = await pushedTo(Route[late], 2);
    await handle();
    expect(suggested()).toEqual(['    {X, 1}.', '    {X, 2}.']);
  });

  test.each(['comment', 'setting'])('a fix by %s never brings back the file as it was', async (way) => {
    const { github, repo, pull, handle } = await pushedTo(Route.files, 99);
    // Nothing in the list gives it away.
    for (const file of github.callsTo(Route.files)[0].reply) file.contents_url = '';
    const pushed = github.webhooks.events.at(-1);
    if (way === 'comment') pull.comment('/efmt fix');
    else repo.commit('main', { '.efmt.yml': 'review:\n  auto_fix: true\n' });
    const { status } = await handle(way === 'comment' ? {} : { event: pushed });
    expect([pull.read('src/a.erl'), status]).toEqual([
      erl('{X,1}', '{X,2}'),
      way === 'comment' ? 'failed' : 'reviewed',
    ]);
  });
});

test('a branch that really went back is not waited for for ever', async () => {
  const { github, repo, pull, handle } = await botOn({}, ONE_FAULT);
  const first = pull.head;
  pull.push(FIVE_FAULTS);
  const event = github.webhooks.events.at(-1);
  repo.moveBranch(pull.branch, first, 'author');
  expect((await handle({ event, attempt: 'later' })).status).toBe('superseded');
});

test('`check: failure` also holds when GitHub refuses to list the files', async () => {
  const { github, handle, check } = await botOn({ '.efmt.yml': 'review:\n  check: failure\n' }, ONE_FAULT);
  github.faults.add(Route.files, { status: 422, message: 'This diff is taking too long to generate.' });
  await handle();
  expect(check()).toMatchObject({ conclusion: 'failure', output: { title: 'efmt-bot could not finish' } });
});

test('a read is repeated, and an outage that lasts asks for a later attempt', async () => {
  const { github, pull, handle, writes } = await botOn({}, ONE_FAULT);
  github.faults.add(Route.files, { status: 503, times: 4 });
  await expect(handle({ attempt: 'first' })).rejects.toMatchObject({
    name: 'RetryLater',
    reason: 'unavailable',
  });
  expect(writes()).toEqual([]);
  await handle();
  expect(pull.reviews).toHaveLength(1);
});

describe('a rate limit', () => {
  test.each(['primary', 'secondary'])(
    'that is %s and short is sat out with one refused call',
    async (kind) => {
      const { github, pull, handle } = await botOn({}, ONE_FAULT);
      github.faults.add(Route.comments, { before: () => github.faults.rateLimit(kind, 1) });
      await handle();
      expect(github.calls.filter(({ status }) => status === 403).length).toBeLessThanOrEqual(1);
      expect(pull.reviews).toHaveLength(1);
    },
  );

  test.each([
    [{ status: 403, headers: { 'retry-after': '90' } }, 90_000],
    [{ status: 429 }, 60_000],
    [{ status: 403, message: 'You have exceeded a secondary rate limit.' }, 60_000],
    [{ status: 422, message: 'was submitted too quickly' }, 60_000],
  ])('like %j goes back to the queue', async (fault, delayMs) => {
    const { github, pull, handle } = await botOn({}, ONE_FAULT);
    github.faults.add(Route.review, fault);
    await expect(handle()).rejects.toMatchObject({ reason: 'rate-limit', delayMs });
    expect(github.calls.at(-1).route).toBe(Route.review);
    await handle();
    expect([pull.reviews.length, pull.checkRuns().length]).toEqual([1, 1]);
  });
});
