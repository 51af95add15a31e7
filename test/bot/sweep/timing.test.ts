import { describe, expect, test } from 'vitest';
import { erl, saidIn } from '../harness.ts';
import { BRANCH, legacy, settings, sweeping } from './harness.ts';

const REPO = '/repos/{owner}/{repo}';
const CONFLICT = { 'a.erl': legacy('a').replace('{X,0}', '{X,other}') };
const hoursAgo = (hours) => new Date(Date.now() - hours * 3_600_000).toISOString();

async function opened(files = {}) {
  const bot = await sweeping(files);
  await bot.sweep();
  bot.github.calls.length = 0;
  return { ...bot, first: bot.last() };
}

test('one is open at a time, and a push elsewhere leaves it alone', async () => {
  const { repo, sweep, writes } = await opened();
  await sweep();
  repo.commit('main', { 'b.erl': legacy('b', 3) });
  await sweep();
  expect(writes()).toEqual([]);
});

test('the next one waits for the interval after the merge', async () => {
  const { sweep, sweeps, first, swept } = await opened(settings({ hours: 24 }));
  first.merge();
  first.closedAt = hoursAgo(23);
  expect([(await sweep()).message, sweeps().length]).toEqual([expect.stringContaining('is due at'), 1]);
  first.closedAt = hoursAgo(25);
  await sweep();
  expect([sweeps().length, swept()]).toEqual([2, ['b.erl']]);
});

test("a fork's branch of the same name is not a sweep", async () => {
  const { repo, sweep, last } = await sweeping();
  repo.openPull({ 'notes.md': 'mine' }, { fork: true, branch: BRANCH }).close();
  await sweep();
  expect(last()).toMatchObject({ state: 'open', author: 'efmt-bot[bot]' });
});

describe('closing one unmerged', () => {
  test('pauses sweeps and says so once, even if its branch is deleted', async () => {
    const { repo, handle, sweep, sweeps, first } = await opened();
    first.close('maintainer');
    await handle();
    repo.deleteBranch(BRANCH);
    await sweep();
    expect([sweeps().length, first.issueComments]).toMatchObject([
      1,
      [{ body: expect.stringContaining('paused') }],
    ]);
  });

  test.each([
    ['maintainer', 2, 'Opened sweep #2'],
    ['stranger', 1, 'needs write access'],
  ])('and /efmt resume by a %s leaves %i sweeps, and one answer', async (sender, count, answer) => {
    const { github, handle, sweeps, first } = await opened();
    first.close('maintainer');
    const { reactions } = first.comment('/efmt resume', sender);
    const event = github.webhooks.events.at(-1);
    await handle({ event });
    await handle({ event });
    expect([sweeps().length, reactions.length, saidIn(first.issueComments)]).toEqual([
      count,
      1,
      [expect.stringContaining(answer)],
    ]);
  });

  test('is undone by reopening it', async () => {
    const { sweep, sweeps, first } = await opened();
    first.close('maintainer');
    await sweep();
    first.reopen('maintainer');
    first.merge();
    await sweep();
    expect(sweeps()).toHaveLength(2);
  });
});

describe('when the base overtakes it', () => {
  test('with a conflict, it is made anew and merges', async () => {
    const { repo, sweep, sweeps, first } = await opened({ 'b.erl': erl('X') });
    repo.commit('main', CONFLICT);
    expect(() => first.merge()).toThrow('conflicts');
    await sweep();
    expect([sweeps().length, first.body]).toEqual([1, expect.stringContaining(first.commits()[0].sha)]);
    first.merge();
    expect(repo.read('main', 'a.erl')).toBe(CONFLICT['a.erl'].replaceAll('X,', 'X, '));
  });

  test('by excluding its file, it takes another', async () => {
    const { repo, sweep, swept } = await opened();
    repo.commit('main', settings({ more: 'exclude: [a.erl]\n' }));
    await sweep();
    expect(swept()).toEqual(['b.erl']);
  });

  test('in a sweep of the released version, it is made anew too', async () => {
    const { repo, sweep, first } = await opened();
    const [formatting] = first.commits();
    // As releases have written it. Never update it to make the test pass.
    const message = `Keep a formatting commit out of blame\n\nList ${formatting.sha} in .git-blame-ignore-revs.`;
    first.push({ '.git-blame-ignore-revs': `${formatting.sha}\n` }, { parent: formatting.sha, message });
    repo.commit('main', CONFLICT);
    await sweep();
    expect(first.mergeBase()).toBe(repo.tip('main'));
  });

  test('under a rule against forcing, the failure names the cure', async () => {
    const { repo, sweep } = await opened();
    repo.rules.set(BRANCH, ['non_fast_forward']);
    repo.commit('main', CONFLICT);
    await sweep();
    expect(repo.checkRuns[0].output.summary).toContain('rulesets and branch protection must leave it out');
  });

  test('and leaves nothing to format, it is closed without a pause', async () => {
    const { repo, sweep, first, swept } = await opened({ 'b.erl': erl('X') });
    repo.commit('main', { 'a.erl': null });
    await sweep();
    expect(first.state).toBe('closed');
    repo.commit('main', { 'c.erl': legacy('c') });
    await sweep();
    expect(swept()).toEqual(['c.erl']);
  });

  test('after "Update branch", it is still made anew', async () => {
    const { repo, sweep, first } = await opened();
    repo.commit('main', { 'notes.md': 'new' });
    first.push({ 'notes.md': 'new' }, { as: 'maintainer', merge: 'main' });
    repo.commit('main', CONFLICT);
    await sweep();
    expect(first.mergeBase()).toBe(repo.tip('main'));
  });
});

describe("someone's work on the branch", () => {
  test.each([{ 'a.erl': erl('mine') }, { 'notes.md': 'mine' }, { 'b.erl': `\n${legacy('b')}` }])(
    '%j is not refreshed away',
    async (work) => {
      const { repo, sweep, first } = await opened();
      const pushed = first.push(work, { as: 'maintainer' });
      repo.commit('main', CONFLICT);
      await sweep();
      await sweep();
      expect([first.head, first.issueComments]).toMatchObject([
        pushed,
        [{ body: expect.stringContaining('by hand') }],
      ]);
    },
  );

  test('is kept when the sweep is closed and resumed, until the branch is deleted', async () => {
    const { repo, handle, sweep, sweeps, first } = await opened();
    const pushed = first.push({ 'notes.md': 'mine' }, { as: 'maintainer' });
    first.close('maintainer');
    first.comment('/efmt resume', 'maintainer');
    await handle();
    await sweep();
    expect([repo.tip(BRANCH), saidIn(first.issueComments)]).toEqual([
      pushed,
      [expect.stringContaining('FMT-0306')],
    ]);
    repo.deleteBranch(BRANCH);
    first.rerunCheck('maintainer', repo.checkRuns[0]);
    await handle();
    expect(sweeps()).toHaveLength(2);
    expect(repo.checkRuns).toMatchObject([
      { name: 'efmt-bot sweep', head_sha: repo.tip('main'), conclusion: 'failure' },
      { name: 'efmt-bot sweep', conclusion: 'success' },
    ]);
  });

  test('that arrives during a refresh is kept', async () => {
    const { github, repo, sweep, first } = await opened();
    repo.commit('main', CONFLICT);
    const before = () => first.push({ 'notes.md': 'mine' }, { as: 'maintainer' });
    github.faults.add(`PATCH ${REPO}/pulls/{pull_number}`, { before });
    expect([(await sweep()).status, first.read('notes.md')]).toEqual(['superseded', 'mine']);
  });

  test('after the merge stops the next sweep, which says why', async () => {
    const { repo, sweep, first } = await opened();
    first.merge();
    const pushed = repo.commit(BRANCH, { 'notes.md': 'mine' });
    expect([(await sweep()).failure.code, repo.tip(BRANCH)]).toEqual(['FMT-0306', pushed]);
  });
});

describe.each(['git/trees', 'git/commits', 'git/refs', 'pulls'])('when POST %s', (path) => {
  test.each([
    ['gets a 5xx but lands', { status: 502, lands: true }, 'swept'],
    ['gets a 5xx', { status: 502 }, 'swept'],
    ['is refused until the next job', { status: 403 }, 'failed'],
  ])('%s, there is one sweep', async (_, fault, status) => {
    const { github, sweep, sweeps, swept } = await sweeping();
    github.faults.add(`POST ${REPO}/${path}`, fault);
    expect((await sweep()).status).toBe(status);
    await sweep();
    expect([sweeps().length, swept()]).toEqual([1, ['a.erl']]);
  });
});

test('a sweep that an earlier release withdrew does not pause', async () => {
  const { sweep, sweeps, first } = await opened();
  // As releases have posted it. Never update it to make the test pass.
  first.body = 'Closed.\n\n<!-- efmt-bot:sweep:1 withdrawn -->';
  first.close('efmt-bot[bot]');
  await sweep();
  expect(sweeps()).toHaveLength(2);
});

test.each([
  ['sweep: {enabled: true, max_line: 5}', ['failure']],
  ['review: {draft: true}', []],
])('the wrong settings `%s` give the checks %j', async (text, conclusions) => {
  const { repo, sweep } = await sweeping({ '.efmt.yml': text });
  expect((await sweep()).status).toBe('failed');
  expect(repo.checkRuns.map(({ conclusion }) => conclusion)).toEqual(conclusions);
});
