import { expect, test } from 'vitest';
import {
  commit,
  committed,
  expectEverywhere,
  hookedRepo,
  OTHER_UNTIDY,
  shop,
  stage,
  status,
  TIDY,
  tryCommit,
  UNTIDY,
  writeScript,
} from '../../support/shop.ts';

test('commit -a', () => {
  const repo = hookedRepo();
  repo.write('shop.erl', shop(UNTIDY));
  commit(repo, ['-a']);
  expectEverywhere(repo, shop(TIDY));
});

test.each([['--'], ['--include']])('commit %s path, from a subfolder', (flag) => {
  const repo = hookedRepo({ 'src/a.erl': shop() });
  repo.write('src/a.erl', shop(UNTIDY));
  commit(repo, [flag, 'a.erl'], { cwd: 'src' });
  expectEverywhere(repo, shop(TIDY), 'src/a.erl');
});

test('commit --patch, taking one edit of two', () => {
  const repo = hookedRepo();
  repo.write('shop.erl', shop(UNTIDY, OTHER_UNTIDY));
  commit(repo, ['--patch'], { input: 's\ny\nn\n' });
  expect([committed(repo), repo.git('show', ':shop.erl')]).toEqual([shop(TIDY), shop(TIDY)]);
  expect(repo.read('shop.erl')).toBe(shop(TIDY, OTHER_UNTIDY));
});

test('commit -- path leaves what else is staged as it was', () => {
  const repo = hookedRepo({ 'other.erl': shop() });
  stage(repo, 'other.erl', shop(UNTIDY));
  repo.write('shop.erl', shop(UNTIDY));
  commit(repo, ['--', 'shop.erl']);
  expect(committed(repo)).toBe(shop(TIDY));
  expect(status(repo)).toBe('M  other.erl\n');
  expect(repo.git('show', ':other.erl')).toBe(shop(UNTIDY));
});

test.each([[['-a']], [['--', 'shop.erl']]])('commit %j abandoned after the hook keeps the index', (args) => {
  const repo = hookedRepo();
  writeScript(repo, '.git/hooks/commit-msg', '#!/bin/sh\nexit 1\n');
  stage(repo, 'shop.erl', shop('A=staged( )'));
  repo.write('shop.erl', shop(UNTIDY));
  expect(tryCommit(repo, args).status).toBe(1);
  expect(repo.git('show', ':shop.erl')).toBe(shop('A=staged( )'));
  expect(repo.read('shop.erl')).toBe(shop(TIDY));

  commit(repo, ['--no-verify', ...args]);
  expectEverywhere(repo, shop(TIDY));
});

test("an index of the user's own", () => {
  const repo = hookedRepo();
  const env = { GIT_INDEX_FILE: repo.path('.git/mine') };
  repo.write('shop.erl', shop(UNTIDY));
  repo.run('git', ['add', 'shop.erl'], { env });
  commit(repo, [], { env });
  expect(committed(repo)).toBe(shop(TIDY));
  expect(repo.git('show', ':shop.erl')).toBe(shop());
});
