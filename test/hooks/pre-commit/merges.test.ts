import { expect, test } from 'vitest';
import {
  commit,
  committed,
  expectEverywhere,
  hookedRepo,
  shop,
  sideBranch,
  stage,
  TIDY,
  UNTIDY,
} from '../../support/shop.ts';

const THEIRS = 'E=theirs( X )';

/** Both branches rewrote B. `side` also has an untidy line and an untidy file that merge cleanly. */
function diverged() {
  const repo = hookedRepo();
  sideBranch(repo, { 'shop.erl': shop('B=side( X )', THEIRS), 'theirs.erl': 'f( )->1.\n' });
  repo.commit({ 'shop.erl': shop('B=main( X )') });
  return repo;
}

test('a merge formats only lines that differ from every parent', () => {
  const repo = diverged();
  expect(repo.run('git', ['merge', 'side']).status).toBe(1);
  stage(repo, 'shop.erl', shop(UNTIDY, THEIRS));
  commit(repo);
  expectEverywhere(repo, shop(TIDY, THEIRS));
  expect(committed(repo, 'theirs.erl')).toBe('f( )->1.\n');
  expect(repo.git('rev-parse', 'HEAD^2')).toBe(repo.git('rev-parse', 'side'));
});

test('a merge that formatting makes equal to its first parent is still made', () => {
  const repo = hookedRepo({ 'a.erl': 'f() -> 0.\n' });
  sideBranch(repo, { 'a.erl': 'f() -> 1.\n' });
  repo.commit({ 'a.erl': 'f() -> 2.\n' });
  repo.run('git', ['merge', 'side']);
  stage(repo, 'a.erl', 'f( )->2.\n');
  commit(repo);
  expectEverywhere(repo, 'f() -> 2.\n', 'a.erl');
});

test('a cherry-pick continued after a conflict', () => {
  const repo = diverged();
  expect(repo.run('git', ['cherry-pick', 'side']).status).toBe(1);
  stage(repo, 'shop.erl', shop(UNTIDY));
  repo.git('cherry-pick', '--continue');
  expectEverywhere(repo, shop(TIDY));
});

test('a revert continued after a conflict', () => {
  const repo = diverged();
  repo.commit({ 'shop.erl': shop('B=later( X )') });
  expect(repo.run('git', ['revert', 'HEAD~']).status).toBe(1);
  stage(repo, 'shop.erl', shop(UNTIDY));
  repo.git('revert', '--continue');
  expectEverywhere(repo, shop(TIDY));
});

test('a file with conflict markers is left alone, whole forms between them too', () => {
  const repo = hookedRepo();
  const text = `${shop()}<<<<<<< HEAD\na( )->1.\nb( )->2.\n=======\na( )->3.\n>>>>>>> side\n`;
  stage(repo, 'shop.erl', text);
  expect(commit(repo)).toMatch(/^shop\.erl:10:1: .*FMT-0206/);
  expectEverywhere(repo, text);
});
