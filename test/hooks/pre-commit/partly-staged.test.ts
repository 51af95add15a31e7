import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  commit,
  committed,
  expectEverywhere,
  hookedRepo,
  OTHER_TIDY,
  OTHER_UNTIDY,
  shop,
  stage,
  status,
  TIDY,
  UNTIDY,
} from '../../support/shop.ts';

test('a commit formats the staged lines and says so in one line', () => {
  const repo = hookedRepo();
  stage(repo, 'shop.erl', shop(UNTIDY));
  expect(commit(repo)).toBe('efmt-bot: formatted the staged changes in shop.erl\n');
  expect(repo.run('git', ['diff-files', '--quiet']).status).toBe(0);
  expectEverywhere(repo, shop(TIDY));
});

test('a tidy commit is made in silence', () => {
  const repo = hookedRepo();
  stage(repo, 'shop.erl', shop(TIDY));
  expect(commit(repo)).toBe('');
});

test('unstaged edits stay unstaged and unformatted, even on the next line', () => {
  const repo = hookedRepo();
  stage(repo, 'shop.erl', shop(UNTIDY));
  repo.write('shop.erl', `% draft\n${shop('A=first( )', UNTIDY, 'C=third( )')}unfinished( ->`);
  commit(repo);
  expect(committed(repo)).toBe(shop(TIDY));
  expect(repo.read('shop.erl')).toBe(`% draft\n${shop('A=first( )', TIDY, 'C=third( )')}unfinished( ->`);
  expect(repo.git('stash', 'list')).toBe('');
});

test('an unstaged edit on the same line is left as it is', () => {
  const repo = hookedRepo();
  stage(repo, 'shop.erl', shop(UNTIDY, OTHER_UNTIDY));
  repo.write('shop.erl', shop('B=second( X,3 )', OTHER_UNTIDY));
  expect(commit(repo)).toMatch(/^efmt-bot: formatted .*unstaged edits.*\n$/);
  expect(committed(repo)).toBe(shop(TIDY, OTHER_TIDY));
  expect(repo.read('shop.erl')).toBe(shop('B=second( X,3 )', OTHER_TIDY));
});

test('a work tree that was formatted after staging ends up equal to the commit', () => {
  const repo = hookedRepo();
  stage(repo, 'new.erl', 'a() -> 1.\nb() -> 2.');
  repo.call(['changed', '-w']);
  expect(commit(repo)).not.toContain('unstaged');
  expectEverywhere(repo, 'a() -> 1.\n\n\nb() -> 2.\n', 'new.erl');
});

test('a staged file that was deleted from the work tree stays deleted', () => {
  const repo = hookedRepo();
  stage(repo, 'shop.erl', shop(UNTIDY));
  rmSync(repo.path('shop.erl'));
  commit(repo);
  expect(committed(repo)).toBe(shop(TIDY));
  expect(status(repo)).toBe(' D shop.erl\n');
});

test('a file added with -N is neither committed nor formatted', () => {
  const repo = hookedRepo();
  repo.write('later.erl', 'f( )->1.\n');
  repo.git('add', '-N', 'later.erl');
  stage(repo, 'shop.erl', shop(UNTIDY));
  commit(repo);
  expect(committed(repo)).toBe(shop(TIDY));
  expect(repo.read('later.erl')).toBe('f( )->1.\n');
  expect(status(repo)).toBe(' A later.erl\n');
});

test('headers come from the index', () => {
  const repo = hookedRepo();
  stage(repo, 'include/open.hrl', '-define(OPEN, begin).\n');
  stage(repo, 'src/a.erl', '-include("open.hrl").\n\n\nf( X )-> ?OPEN X end.\n');
  repo.write('include/open.hrl', '');
  expect(commit(repo)).not.toContain('FMT-');
  expect(committed(repo, 'src/a.erl')).toContain('f(X) ->');
});
