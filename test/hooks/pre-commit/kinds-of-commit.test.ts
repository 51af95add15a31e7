import { describe, expect, test } from 'vitest';
import { scratchRepo } from '../../support/scratch.ts';
import {
  commit,
  expectEverywhere,
  hookedRepo,
  install,
  shop,
  shopRepo,
  stage,
  TIDY,
  tryCommit,
  UNTIDY,
} from '../../support/shop.ts';

test('--amend', () => {
  const repo = hookedRepo();
  stage(repo, 'shop.erl', shop(UNTIDY));
  commit(repo, ['--amend']);
  expectEverywhere(repo, shop(TIDY));
  expect(repo.git('rev-list', '--count', 'HEAD')).toBe('1\n');
});

test('the first commit', () => {
  const repo = install(scratchRepo());
  stage(repo, 'a.erl', 'f( X )->X+1.\n');
  commit(repo);
  expectEverywhere(repo, 'f(X) -> X + 1.\n', 'a.erl');
});

test('a rename with edits formats only the edits', () => {
  const repo = hookedRepo();
  repo.git('config', 'diff.renames', 'false');
  repo.git('mv', 'shop.erl', 'store.erl');
  stage(repo, 'store.erl', shop(UNTIDY));
  commit(repo);
  expectEverywhere(repo, shop(TIDY), 'store.erl');
});

test.each([[[]], [['-a']], [['--', 'a.erl']]])('commit %j is stopped if formatting undoes it', (args) => {
  const repo = hookedRepo({ 'a.erl': 'f(X) -> X.\n' });
  const head = repo.git('rev-parse', 'HEAD');
  repo.write('a.erl', 'f( X )->X.\n');
  if (args.length === 0) repo.git('add', 'a.erl');
  expect(tryCommit(repo, args)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('nothing to commit'),
  });
  expect(repo.git('rev-parse', 'HEAD')).toBe(head);
  expectEverywhere(repo, 'f(X) -> X.\n', 'a.erl');
});

describe.runIf(process.platform === 'linux')('when formatting undoes an edit', () => {
  test.each([['--amend'], ['--allow-empty']])('commit %s goes on', (flag) => {
    const repo = hookedRepo({ 'a.erl': 'f(X) -> X.\n' });
    stage(repo, 'a.erl', 'f( X )->X.\n');
    commit(repo, [flag]);
    expect(repo.git('log', '-1', '--format=%s')).toBe('change\n');
    expectEverywhere(repo, 'f(X) -> X.\n', 'a.erl');
  });

  test.each([[['commit', '--amend']], [['redo']]])(
    'git %j is stopped if it would empty the commit',
    (args) => {
      const repo = hookedRepo({ 'a.erl': 'f(X) -> X + 1.\n' });
      repo.git('config', 'alias.redo', 'commit --amen');
      repo.commit({ 'a.erl': 'f(X) -> X + 2.\n' });
      const head = repo.git('rev-parse', 'HEAD');
      stage(repo, 'a.erl', 'f(X) -> X+1.\n');
      expect(repo.run('git', args)).toMatchObject({ status: 1, stderr: expect.stringContaining('empty') });
      expect(repo.git('rev-parse', 'HEAD')).toBe(head);
    },
  );

  test('a message is not taken for a flag', () => {
    const repo = hookedRepo({ 'a.erl': 'f(X) -> X.\n' });
    stage(repo, 'a.erl', 'f( X )->X.\n');
    expect(tryCommit(repo, ['-m', '--allow-empty']).status).toBe(1);
  });
});

test('an undone change does not stop a commit that has another', () => {
  const repo = hookedRepo({ 'a.erl': 'f(X) -> X.\n' });
  stage(repo, 'a.erl', 'f( X )->X.\n');
  stage(repo, 'notes.txt', 'hello\n');
  commit(repo);
  expect(repo.git('show', '--name-only', '--format=')).toBe('notes.txt\n');
});

test('an empty commit that was asked for is made', () => {
  const repo = hookedRepo();
  commit(repo, ['--allow-empty']);
  expect(repo.git('rev-list', '--count', 'HEAD')).toBe('2\n');
});

test('install --check refuses the commit, shows the diff and names a command that fixes it', () => {
  const repo = install(shopRepo(), '--check');
  stage(repo, 'shop.erl', shop(UNTIDY));
  const { status, stderr } = tryCommit(repo);
  expect(status).toBe(1);
  expect(stderr).toContain(`-  ${UNTIDY},\n+  ${TIDY},\n`);
  expect(stderr).toContain('efmt-bot changed --staged -w');
  expect(repo.git('show', ':shop.erl')).toBe(shop(UNTIDY));
  expect(repo.read('shop.erl')).toBe(shop(UNTIDY));

  expect(repo.call(['changed', '--staged', '-w']).status).toBe(0);
  commit(repo);
  expectEverywhere(repo, shop(TIDY));
});

test('a refused commit -a names a command that fixes what is not staged', () => {
  const repo = install(shopRepo(), '--check');
  repo.write('shop.erl', shop(UNTIDY));
  expect(tryCommit(repo, ['-a']).stderr).toContain('efmt-bot changed -w');
});
