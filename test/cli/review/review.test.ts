import { describe, expect, test } from 'vitest';
import { botOn, erl, ONE_FAULT } from '../../bot/harness.ts';
import { sweeping } from '../../bot/sweep/harness.ts';
import { READ_ONLY } from '../../support/github/accounts.ts';
import { review, runEvent, sweep } from './harness.ts';

test('in a workflow it posts the review and a check with no button, once', async () => {
  const { github, pull, check } = await botOn({}, ONE_FAULT);
  const { exitCode, stdout, summary } = await review(github);
  expect([exitCode, stdout]).toEqual([0, 'Suggested 1 change.\n\n1 file needs formatting.']);
  expect(summary).toContain('`src/a.erl`');
  await review(github, { flags: { pr: 1 } });
  expect([pull.reviews.length, pull.checkRuns().length, check().actions]).toEqual([1, 1, []]);
});

test('it exits 1 where the check fails', async () => {
  const { github } = await botOn({ '.efmt.yml': 'review:\n  check: failure\n' }, ONE_FAULT);
  expect((await review(github)).exitCode).toBe(1);
});

test('--dry-run prints the review and writes nothing, even with auto-fix on', async () => {
  const { github, writes } = await botOn({ '.efmt.yml': 'review:\n  auto_fix: true\n' }, ONE_FAULT);
  const { exitCode, stdout } = await review(github, { flags: { pr: 1, dryRun: true } });
  expect(stdout).toContain('src/a.erl:5\n```suggestion\n    {X, 1}.\n```');
  expect([exitCode, writes()]).toEqual([1, []]);
});

test('a request to run all checks again is taken as the App takes it', async () => {
  const { github, repo, pull } = await botOn({}, ONE_FAULT, { fork: true });
  repo.rerunSuite(pull.head);
  expect([(await review(github)).exitCode, pull.checkRuns().length]).toEqual([0, 1]);
});

test('a read-only token gets annotations and the job summary', async () => {
  const { github } = await botOn({}, { 'a,b.erl': erl('{X,"100%"}', '{X,)') }, { fork: true });
  const { exitCode, stdout, summary } = await review(github, { permissions: READ_ONLY });
  expect(stdout).toContain(
    '\n::warning file=a%2Cb.erl,line=5,endLine=5,title=FMT-0600::Format as:%0A    {X, "100%25"}.',
  );
  expect(stdout).toMatch(/^::error file=a%2Cb\.erl,line=9,col=8,/m);
  expect([exitCode, summary]).toEqual([0, expect.stringContaining('+    {X, "100%"}.')]);
});

test('code that looks like a workflow command is printed as text', async () => {
  const { github } = await botOn({}, { 'src/a.erl': erl('{X,"##[error]no"}') });
  const { stdout } = await review(github, { flags: { dryRun: true } });
  expect(stdout).toMatch(/^::stop-commands::(\S+)\n.*##\[error\].*\n::\1::$/s);
});

test('a comment gets the fix and a check on the new commit, and other comments cost no call', async () => {
  const { github, pull, check } = await botOn({}, ONE_FAULT);
  pull.comment('Looks good');
  expect([(await review(github)).exitCode, github.calls]).toEqual([0, []]);
  pull.comment('/efmt fix');
  expect(await review(github)).toMatchObject({
    exitCode: 0,
    outputs: { files: '1', suggestions: '0', conclusion: 'success' },
  });
  expect([pull.read('src/a.erl'), check().conclusion]).toEqual([erl('{X, 1}'), 'success']);
});

test('the outputs name the files, and then the fix commit', async () => {
  const { github, repo, pull } = await botOn({}, { 'a\nb=c.erl': erl('{X,1}', '{X,2}') });
  const found = { files: '1', paths: '["a\\nb=c.erl"]' };
  expect((await review(github)).outputs).toEqual({
    ...found,
    suggestions: '2',
    commit: '',
    conclusion: 'neutral',
  });
  repo.commit('main', { '.efmt.yml': 'review:\n  auto_fix: true\n  check: failure\n' });
  const { exitCode, outputs } = await review(github);
  expect([exitCode, outputs]).toEqual([
    0,
    { ...found, suggestions: '0', commit: pull.head, conclusion: 'success' },
  ]);
});

describe('from workflow_run', () => {
  test('only the fork that ran is reviewed, whoever shares its branch name and its commit', async () => {
    const fromFork = (as) => ({ fork: true, branch: 'patch-1', as });
    const { github, repo, pull } = await botOn({}, ONE_FAULT, fromFork('first'));
    repo.fork('copier').git.setRef('refs/heads/patch-1', pull.head);
    const others = [
      repo.openPull(undefined, fromFork('copier')),
      repo.openPull(ONE_FAULT, fromFork('third')),
    ];
    const event = runEvent(pull, { pull_requests: [{ number: 3 }] });
    expect((await review(github, { event })).exitCode).toBe(0);
    expect([pull, ...others].map(({ reviews }) => reviews.length)).toEqual([1, 0, 0]);
  });

  test('a list that lags is read again, and each base of the branch is reviewed', async () => {
    const { github, repo, pull } = await botOn({}, ONE_FAULT, { fork: true });
    repo.moveBranch('stable', repo.tip('main'), 'maintainer');
    const twin = repo.openPull(undefined, { fork: true, branch: pull.branch, base: 'stable' });
    github.faults.add('GET /repos/{owner}/{repo}/pulls', { stale: [] });
    await review(github, { event: runEvent(pull) });
    expect([pull.reviews.length, twin.reviews.length]).toEqual([1, 1]);
  });

  test('nothing is written for the run of a push, an old head or a closed pull request', async () => {
    const { github, pull, writes } = await botOn({}, ONE_FAULT, { fork: true });
    const said = async (event) => (await review(github, { event })).stdout;
    const old = runEvent(pull);
    expect([await said(runEvent(pull, { event: 'push' })), github.calls]).toEqual(['', []]);
    pull.push({ 'notes.md': 'more' });
    expect(await said(old)).toMatch(/was pushed since/);
    pull.close();
    expect([await said(runEvent(pull)), writes()]).toEqual([
      expect.stringMatching(/^No open pull request/),
      [],
    ]);
  });

  test('a list that is refused fails the run', async () => {
    const { github, pull } = await botOn({}, ONE_FAULT, { fork: true });
    github.faults.add('GET /repos/{owner}/{repo}/pulls', { status: 403 });
    expect(await review(github, { event: runEvent(pull) })).toMatchObject({
      exitCode: 2,
      stdout: expect.stringMatching(/^::error .*403/),
    });
  });
});

describe('sweep-pr', () => {
  test('a dry run prints the pull request and writes nothing', async () => {
    const { github, writes } = await sweeping();
    expect((await sweep(github, { flags: { dryRun: true } })).stdout).toMatch(
      /^# Format 1 file.*- `a\.erl`/s,
    );
    expect(writes()).toEqual([]);
  });

  test('where Actions may not open pull requests, the run names the setting on its page', async () => {
    const { github } = await sweeping();
    github.faults.add('POST /repos/{owner}/{repo}/pulls', { status: 403 });
    const named = expect.stringContaining('allow Actions to create pull requests');
    const result = await sweep(github);
    expect(result).toMatchObject({ exitCode: 2, stdout: named, stderr: named, summary: named });
    expect(result.stdout).toMatch(/^::error title=FMT-\d+::/);
  });
});
