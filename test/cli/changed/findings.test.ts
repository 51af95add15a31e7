import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { changedProject, logPath, PROJECT, placesIn } from '../../support/findings.ts';
import { scratchRepo } from '../../support/scratch.ts';

const JSON_FORMAT = ['changed', '--format', 'json'];
const given = (...names) => names.flatMap((name) => ['--diagnostics', logPath(name)]);
const piped = (repo, input, ...flags) =>
  repo.call([...JSON_FORMAT, '--diagnostics', '-', ...flags], { input });

describe('--diagnostics', () => {
  test('shows what falls on changed lines, and counts the rest', () => {
    const { status, stdout, stderr } = changedProject().call(['changed', ...given('erlc')]);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr.split('\n')).toEqual([
      "src/shop.erl:19:5: warning: erlc: variable 'Unused' is unused (FMT-0601)",
      '   19 |     Unused = Count,',
      '      |     ^',
      'efmt-bot: messages of other tools: 1 on changed lines, 7 elsewhere',
      '',
    ]);
  });

  test.each([
    [['erlc', 'dialyzer']],
    [['rebar3-compile', 'rebar3-dialyzer']],
    [['rebar3-dialyzer', 'rebar3-dialyzer-warnings', 'erlc']],
  ])('reads %j, from any folder', (names) => {
    expect(placesIn(changedProject().call([...JSON_FORMAT, ...given(...names)], { cwd: 'include' }))).toEqual(
      ['src/shop.erl:19:5 FMT-0601', 'src/shop.erl:20:10 FMT-0602', 'src/shop.erl:37:5 FMT-0602'],
    );
  });

  test('faults on old lines alone do not fail it', () => {
    const repo = scratchRepo(PROJECT);
    repo.write('src/shop.erl', `${PROJECT['src/shop.erl']}\n\nnew() ->\n    ok.\n`);
    const result = piped(repo, readFileSync(logPath('erlc')));
    expect([result.status, placesIn(result)]).toEqual([0, []]);
  });

  test('a message on a whole file counts only for a new file', () => {
    const repo = changedProject();
    repo.write('src/new.erl', '-module(new).\n');
    const log = 'src/shop.erl:0:god_modules:Too many.\nsrc/new.erl:0:god_modules:Too many.\n';
    expect(placesIn(piped(repo, log))).toEqual(['src/new.erl FMT-0603']);
  });

  test('with -w, places are those in the written file', () => {
    const repo = scratchRepo({ 'a.erl': '-module(a).\n' });
    repo.write('a.erl', '-module(a).\nf(X)->g("é"),Y=X,ok.\ng()->).\n');
    const result = piped(repo, "a.erl:2:14: Warning: variable 'Y' is unused\n", '-w');
    const lines = repo.read('a.erl').split('\n');
    const found = JSON.parse(result.stdout).diagnostics.map(({ line, column }) =>
      lines[line - 1].slice(column - 1),
    );
    expect([result.status, found]).toEqual([1, ['Y = X, ok.', ').']]);
  });

  test('with --staged, lines of the work tree are traced to the staged ones', () => {
    const repo = scratchRepo({ 'a.erl': '%% old\n' });
    repo.write('a.erl', '%% old\n%% staged\n');
    repo.git('add', 'a.erl');
    repo.write('a.erl', '%% unstaged\n%% old\n%% staged\n');
    const log = [1, 2, 3].map((line) => `a.erl:${line}:rule:On line ${line}.\n`).join('');
    expect(JSON.parse(piped(repo, log, '--staged').stdout).diagnostics).toMatchObject([
      { line: 2, message: 'elvis: rule: On line 3.' },
    ]);
  });

  test.each([
    ['All done.\n', 'holds no message'],
    ['other.erl:1:1: bad\n', 'no message in --diagnostics is about a file of this repository'],
  ])('says when %j gives it nothing', (log, remark) => {
    expect(piped(changedProject(), log)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(remark),
    });
  });

  test('a log that cannot be read stops it before anything is written', () => {
    const repo = scratchRepo({});
    repo.write('a.erl', 'f()->1.\n');
    const { status, stderr } = repo.call(['changed', '-w', '--diagnostics', 'gone.log']);
    expect([status, stderr]).toEqual([2, 'gone.log: cannot be read: no such file or folder (FMT-0110)\n']);
    expect(repo.read('a.erl')).toBe('f()->1.\n');
  });
});

describe('line_length', () => {
  const OLD = 'old() ->\n    [an, old, line, that, is, long].\n';
  // The list is 20 columns wide before formatting, and 26 after.
  const GROWS = `${OLD}\n\nnew() ->\n    [1,2,3,4,5,6,7].\n`;
  function repoWith(text) {
    const repo = scratchRepo({ '.efmt.yml': 'line_length: 20\n', 'a.erl': OLD });
    repo.write('a.erl', text);
    return repo;
  }

  test('reports changed lines only, comments aside', () => {
    const repo = repoWith(`${OLD}\n\n%% A new comment that is long.\nnew() ->\n    "日本語日本語日本語".\n`);
    const result = repo.call(JSON_FORMAT);
    expect([result.status, placesIn(result)]).toEqual([1, ['a.erl:7:13 FMT-0120']]);
  });

  test('measures the file as the command leaves it', () => {
    const repo = repoWith(GROWS);
    expect(placesIn(repo.call(JSON_FORMAT))).toEqual(['a.erl:6 FMT-0600']);
    expect(placesIn(repo.call([...JSON_FORMAT, '-w']))).toEqual(['a.erl:6:21 FMT-0120']);
  });

  test('the hook warns, and the commit goes on', () => {
    const repo = repoWith(GROWS);
    repo.call(['install']);
    const { status, stderr } = repo.run('git', ['commit', '-qam', 'grow']);
    expect(stderr).toContain(
      'a.erl:6:21: warning: the line is 26 columns wide, and the limit is 20 (FMT-0120)',
    );
    expect([status, repo.git('status', '--short')]).toEqual([0, '']);
  });

  test('the hook refuses the commit under --check', () => {
    const repo = repoWith(GROWS.replace(/,(?=\d)/g, ', '));
    repo.call(['install', '--check']);
    const { status, stderr } = repo.run('git', ['commit', '-qam', 'grow']);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/FMT-0120.*over `line_length`/s)]);
  });
});
