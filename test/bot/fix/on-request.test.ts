import { describe, expect, test } from 'vitest';
import { botOn, erl, formattedClone, ONE_FAULT, Route, saidIn } from '../harness.ts';

const EXECUTABLE = { 'src/a.erl': { content: erl('{X,1}'), mode: '100755' } };
const LOCAL_COMMAND = /efmt-bot changed --base \w+\/main -w/;
const replies = (pull) => saidIn(pull.issueComments);

test.each([
  ['plain files', ONE_FAULT, '100644'],
  ['an executable', EXECUTABLE, '100755'],
])('the button makes one commit of what `changed` writes, for %s', async (_, changes, mode) => {
  const { github, repo, pull, handle } = await botOn(
    { 'notes.md': 'kept' },
    { ...changes, 'b.erl': 'f()->[1,2].' },
    { branch: 'fix/#1é' },
  );
  await handle();
  const [before, clone] = [pull.head, formattedClone(pull)];
  const event = pull.pressButton('fix');
  await handle({ event });
  await handle({ event });
  expect(repo.commitAt(pull.head).parents).toEqual([before]);
  for (const path of ['src/a.erl', 'b.erl', 'notes.md']) expect(pull.read(path)).toBe(clone.read(path));
  expect([repo.files(pull.head).get('src/a.erl').mode, replies(pull)]).toEqual([mode, []]);
  expect(github.callsTo(Route.updateRef).filter(({ body }) => body.force)).toEqual([]);

  await handle();
  expect(pull.reviewComments.map(({ resolved }) => resolved)).toEqual([true, true]);
});

test('the button of an older commit does nothing to a newer one', async () => {
  const { pull, handle, check } = await botOn({}, ONE_FAULT);
  await handle();
  const run = check();
  const pushed = pull.push({ 'src/a.erl': erl('{X,2}') });
  pull.pressButton('fix', 'maintainer', run);
  await handle();
  expect([pull.head, replies(pull)]).toEqual([pushed, [expect.stringContaining('newer push')]]);
});

describe('a comment', () => {
  test.each([
    ['author', '{X, 1}', 'Formatted 1 file'],
    ['maintainer', '{X, 1}', 'Formatted 1 file'],
    ['stranger', '{X,1}', 'needs write access'],
  ])('by the %s leaves %s', async (sender, expression, answer) => {
    const { pull, handle } = await botOn({}, ONE_FAULT);
    const { reactions } = pull.comment('/efmt fix', sender);
    await handle();
    expect([pull.read('src/a.erl'), replies(pull)]).toEqual([
      erl(expression),
      [expect.stringContaining(answer)],
    ]);
    expect(reactions).toMatchObject([{ content: 'eyes' }]);
  });

  test("by an author who can only read leaves someone else's branch alone", async () => {
    const { pull, handle } = await botOn({}, ONE_FAULT, { as: 'reader' });
    pull.comment('/efmt fix');
    await handle();
    expect([pull.read('src/a.erl'), replies(pull)]).toEqual([
      erl('{X,1}'),
      [expect.stringContaining('write access')],
    ]);
  });

  test('in a thread is answered there, once', async () => {
    const { github, pull, handle } = await botOn({}, ONE_FAULT);
    await handle();
    const [thread] = pull.suggestions();
    const { reactions } = pull.reply(thread, '/efmt fix');
    const event = github.webhooks.events.at(-1);
    await handle({ event });
    expect(pull.read('src/a.erl')).toBe(erl('{X, 1}'));
    const pushed = pull.push({ 'src/a.erl': erl('{X,2}') });
    await handle({ event });
    expect([pull.head, reactions.length, replies(pull)]).toEqual([pushed, 1, []]);
    expect(pull.reviewComments.slice(2)).toMatchObject([
      { fields: { in_reply_to: thread.id }, body: expect.stringContaining('Formatted 1 file') },
    ]);
  });

  test('works where the reaction and the answer in its thread are refused', async () => {
    const { github, pull, handle } = await botOn({}, ONE_FAULT);
    await handle();
    for (const path of ['comments/{comment_id}/reactions', '{pull_number}/comments/{comment_id}/replies']) {
      github.faults.add(`POST /repos/{owner}/{repo}/pulls/${path}`, { status: 404 });
    }
    pull.reply(pull.suggestions()[0], '/efmt fix');
    await handle();
    expect(replies(pull)).toEqual([expect.stringContaining('Formatted 1 file')]);
  });

  test('counts once, even if it is delivered again after a push', async () => {
    const { github, pull, handle } = await botOn({}, ONE_FAULT);
    pull.comment('/efmt fix');
    const event = github.webhooks.events.at(-1);
    github.faults.add(Route.reply, { status: 502, lands: true });
    await handle({ event });
    const pushed = pull.push({ 'src/a.erl': erl('{X,2}') });
    await handle({ event });
    expect([pull.head, replies(pull).length]).toEqual([pushed, 1]);
  });
});

describe.each([
  ['the mutation', ONE_FAULT, 'createCommitOnBranch', 'createCommitOnBranch'],
  ['git data', EXECUTABLE, Route.createCommit, Route.updateRef],
])('a commit by %s', (_, changes, justBefore, write) => {
  async function asked() {
    const bot = await botOn({}, { 'notes.md': 'first' });
    const first = bot.pull.head;
    const head = bot.pull.push(changes);
    bot.pull.comment('/efmt fix');
    return { ...bot, first, head };
  }

  test('never goes over a newer push', async () => {
    const { github, pull, handle } = await asked();
    github.faults.add(write, { before: () => pull.push({ 'src/a.erl': erl('{X,2}') }) });
    await handle();
    expect([pull.read('src/a.erl'), replies(pull)]).toEqual([
      erl('{X,2}'),
      [expect.stringContaining('newer push')],
    ]);
  });

  test('never brings back what a rewind dropped', async () => {
    const { github, repo, pull, handle, first } = await asked();
    github.faults.add(justBefore, { before: () => repo.moveBranch(pull.branch, first, 'author') });
    await handle();
    expect(pull.head).toBe(first);
  });

  test.each([true, false])('is made once after a 5xx (landed: %s)', async (lands) => {
    const { github, repo, pull, handle, head } = await asked();
    github.faults.add(write, { status: 502, lands });
    expect((await handle()).commit).toBe(pull.head);
    expect(repo.commitAt(pull.head).parents).toEqual([head]);
  });

  test('that a rule refuses is explained', async () => {
    const { github, repo, pull, handle, head } = await asked();
    github.faults.add(write, { before: () => repo.protectedBranches.add(pull.branch) });
    await handle();
    expect([pull.head, replies(pull)]).toEqual([head, [expect.stringMatching(/protected.*changed --base/s)]]);
  });
});

test('a server without GraphQL still gets the commit', async () => {
  const { github, pull, handle } = await botOn({}, ONE_FAULT);
  github.faults.add('POST /graphql', { status: 404 });
  pull.comment('/efmt fix');
  await handle();
  expect(pull.read('src/a.erl')).toBe(erl('{X, 1}'));
});

test.each(['fork', 'protected branch'])('on a %s it says why not, with the local command', async (kind) => {
  const { repo, pull, handle, writes } = await botOn({}, ONE_FAULT, { fork: kind === 'fork' });
  if (kind !== 'fork') repo.protectedBranches.add(pull.branch);
  pull.comment('/efmt fix');
  await handle();
  expect(writes()).toMatchObject([{ route: Route.react }, { route: Route.reply }]);
  expect(replies(pull)[0]).toContain(kind);
  expect(replies(pull)[0]).toMatch(LOCAL_COMMAND);
});

test.each([
  ['only forbids forcing and deleting', ['non_fast_forward', 'deletion'], {}, 'Formatted 1 file'],
  [
    'demands pull requests, though not of us',
    ['deletion', 'pull_request'],
    { bypass: true },
    '`pull_request`',
  ],
  ['cannot be read, and allows it', ['deletion'], { hidden: 403 }, 'Formatted 1 file'],
  ['cannot be read, and forbids it', ['update'], { hidden: 403 }, 'rule violations'],
  ['an outage hides, and does not bind us', ['update'], { hidden: 503, bypass: true }, 'did not answer'],
  ['lies beside branch protection', ['deletion'], { protection: true }, 'GitHub refused'],
  [
    "lies beside branch protection, for a person's token",
    ['deletion'],
    { protection: true, as: 'maintainer' },
    'does not commit',
  ],
])(
  'under a ruleset that %s, the answer is right',
  async (_, rules, { bypass, hidden, protection, as }, answer) => {
    const { github, repo, pull, handle } = await botOn({}, ONE_FAULT);
    repo.rules.set(pull.branch, rules);
    if (bypass) repo.bypassers.add('efmt-bot[bot]');
    if (hidden) github.faults.add(Route.rules, { status: hidden, times: 3 });
    if (protection) repo.protectedBranches.add(pull.branch);
    pull.comment('/efmt fix');
    await handle({ as });
    expect(pull.issueComments[1].body).toContain(answer);
    expect(pull.read('src/a.erl')).toBe(erl(answer.startsWith('Formatted') ? '{X, 1}' : '{X,1}'));
  },
);
