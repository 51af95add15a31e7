// What must hold before a team can make the check a condition of merging.
import { describe, expect, test } from 'vitest';
import { botOn, erl, FAILING, ONE_FAULT, Route } from '../harness.ts';

const CLEAN = { 'src/a.erl': erl('{X, 1}') };
const LEGACY = erl('[X,0]', '[X,1]', '[X,2]', '[X,3]');
const conclusions = (runs) => runs.map(({ conclusion }) => conclusion);

describe('a merge group', () => {
  test('gets a check on what it adds, and nothing else is written', async () => {
    const { github, repo, pull, handle, writes } = await botOn({ ...FAILING, 'old.erl': LEGACY }, ONE_FAULT);
    const renamed = { 'old.erl': null, 'new.erl': LEGACY.replace('[X,2]', '{X, 2}') };
    const first = pull.enqueue();
    const second = repo
      .openPull(renamed, { fork: true })
      .enqueue({ behind: first.payload.merge_group.head_sha });
    github.faults.add(Route.compare, { status: 406, times: 9 });
    for (const event of [first, second, second]) await handle({ event });
    expect(repo.checkRuns).toMatchObject([
      { name: 'efmt-bot', head_sha: first.payload.merge_group.head_sha, conclusion: 'failure', actions: [] },
      { name: 'efmt-bot', head_sha: second.payload.merge_group.head_sha, conclusion: 'success' },
    ]);
    expect([repo.checkRuns[0].output.text, writes().length]).toEqual([
      expect.stringContaining('+    {X, 1}.'),
      2,
    ]);
  });

  test('is checked again on request, and heeds the label', async () => {
    const { repo, pull, handle } = await botOn(FAILING, ONE_FAULT);
    const event = pull.enqueue();
    await handle();
    pull.rerunCheck('maintainer', repo.checkRuns[0]);
    await handle();
    pull.label('efmt-skip');
    repo.rerunSuite(event.payload.merge_group.head_sha);
    await handle();
    expect(conclusions(repo.checkRuns)).toEqual(['failure', 'failure', 'neutral']);
  });
});

test("running all checks again finds a fork's pull request, even one that never had a run", async () => {
  const { repo, pull, handle } = await botOn(FAILING, ONE_FAULT, { fork: true });
  repo.rerunSuite(pull.head);
  await handle();
  await handle();
  expect([conclusions(pull.checkRuns()), pull.reviews.length]).toEqual([['failure', 'failure'], 1]);
  const queued = [];
  await handle({ enqueue: (job) => queued.push(job) });
  expect(queued).toMatchObject([{ kind: 'review', pull: 1, rerun: true, mayAutoFix: false }]);
});

test('a new base gives a new verdict, though the API shows it late', async () => {
  const { github, repo, pull, handle } = await botOn(FAILING, ONE_FAULT);
  repo.moveBranch('develop', pull.head, 'maintainer');
  pull.push({ 'notes.md': 'more' });
  await handle();
  github.faults.add(Route.pull, { stale: github.callsTo(Route.pull)[0].reply, times: 2 });
  pull.retarget('develop');
  await handle();
  expect([conclusions(pull.checkRuns()), pull.suggestions()]).toEqual([['failure', 'success'], []]);
});

test('it is made anew when something else has taken its name', async () => {
  const { repo, pull, handle, check } = await botOn(FAILING, ONE_FAULT);
  await handle();
  const skippedJob = {
    id: check().id + 1,
    login: 'github-actions[bot]',
    external_id: 'job',
    conclusion: 'skipped',
  };
  repo.checkRuns.push({ ...check(), ...skippedJob });
  await handle();
  expect(conclusions(pull.checkRuns())).toEqual(['failure', 'skipped', 'failure']);
});

describe('when the API lags', () => {
  async function lagging(route, options = {}) {
    const bot = await botOn(FAILING, CLEAN, options);
    await bot.handle();
    const stale = bot.github.callsTo(route)[0].reply;
    return { ...bot, lag: (fault) => bot.github.faults.add(route, { stale, ...fault }) };
  }

  test.each([
    ['pull', false],
    ['pull', true],
    ['files', false],
  ])('with the %s, the head gets its verdict, and later its suggestions (fork: %s)', async (late, fork) => {
    const { github, pull, handle, check, lag } = await lagging(Route[late], { fork });
    lag({ times: 99 });
    pull.push({ 'notes.md': 'more' });
    pull.push(ONE_FAULT);
    await expect(handle({ attempt: 'first' })).rejects.toMatchObject({ name: 'RetryLater' });
    expect([check(), pull.reviews]).toMatchObject([
      { conclusion: 'failure', output: { text: expect.stringContaining('+    {X, 1}.') } },
      [],
    ]);
    github.faults.clear();
    await handle({ attempt: 'later' });
    expect(pull.suggestions()).toHaveLength(1);
  });

  test('with the branch too, a clean head passes', async () => {
    const { github, pull, handle, check, lag } = await lagging(Route.pull);
    lag({ times: 99 });
    github.faults.add(Route.ref, { stale: { object: { sha: pull.head } }, times: 99 });
    pull.push({ 'src/a.erl': erl('{X, 2}') });
    await handle();
    expect(check().conclusion).toBe('success');
  });

  test('only in a later answer, that is not taken for a newer push', async () => {
    const { pull, handle, check, lag } = await lagging(Route.pull);
    lag({ skip: 1 });
    pull.push(ONE_FAULT);
    await handle();
    expect([check().conclusion, pull.suggestions().length]).toEqual(['failure', 1]);
  });
});

test('a pull request that cannot be read does not pass', async () => {
  const { github, handle, check } = await botOn(FAILING, ONE_FAULT);
  github.faults.add(Route.pull, { status: 403 });
  await handle();
  expect(check().conclusion).toBe('failure');
});

describe('the label', () => {
  test('turns everything off but a neutral check, until it is removed', async () => {
    const settings = { '.efmt.yml': 'review: {check: failure, skip_label: no format}\n' };
    const { pull, handle } = await botOn(settings, ONE_FAULT);
    pull.label('No Format');
    await handle();
    pull.comment('/efmt fix');
    await handle();
    expect([pull.reviews, pull.issueComments[1].body]).toEqual([
      [],
      expect.stringContaining('`no format` turns'),
    ]);
    pull.unlabel('No Format');
    await handle();
    expect([conclusions(pull.checkRuns()), pull.reviews.length]).toEqual([['neutral', 'failure'], 1]);
  });

  test('is the only one that starts anything', async () => {
    const { pull, handle, writes } = await botOn({}, ONE_FAULT);
    pull.label('bug');
    expect([(await handle()).status, writes()]).toEqual(['skipped', []]);
  });
});

describe('settings', () => {
  const BROKEN = { '.efmt.yml': 'review:\n  draft: true\n' };

  test.each([
    [FAILING, BROKEN, 'failure', { path: '.efmt.yml', start_line: 2 }],
    [{}, BROKEN, 'neutral', { path: '.efmt.yml', start_line: 2 }],
    [
      FAILING,
      { 'apps/b/rebar.config': '{efmt, [{exclude_file, "("}]}.\n' },
      'failure',
      { path: 'apps/b/rebar.config' },
    ],
  ])('%j that a pull request turns into %j give a %s check', async (base, changes, conclusion, place) => {
    const { handle, check } = await botOn(base, changes);
    await handle();
    expect(check()).toMatchObject({ conclusion, output: { title: 'Wrong settings', annotations: [place] } });
  });

  test.each([
    [BROKEN, FAILING],
    [BROKEN, { '.efmt.yml': null }],
    [{ '.efmt.yml': 'formatter: erlalign\n' }, FAILING],
  ])('%j that it mends as %j pass', async (base, changes) => {
    const { handle, check } = await botOn(base, { ...CLEAN, ...changes });
    await handle();
    expect(check().conclusion).toBe('success');
  });

  test('that it mends cannot start a commit', async () => {
    const { pull, handle } = await botOn(BROKEN, { ...ONE_FAULT, '.efmt.yml': 'review: {auto_fix: true}\n' });
    await handle();
    expect([pull.read('src/a.erl'), pull.reviews.length]).toEqual([erl('{X,1}'), 1]);
  });

  test('under a wrong name are named, until a pull request renames them', async () => {
    const text = 'exclude: [vendor]\n';
    const { pull, handle, check } = await botOn(
      { '.efmt.yaml': text },
      { ...CLEAN, '.github/efmt.yml': '{}\n' },
    );
    await handle();
    expect(check().conclusion).toBe('success');
    expect(check().output.annotations.map(({ path }) => path)).toEqual(['.efmt.yaml', '.github/efmt.yml']);
    pull.push({ '.efmt.yaml': null, '.github/efmt.yml': null, '.efmt.yml': text });
    await handle();
    expect(check().output.annotations).toEqual([]);
  });
});
