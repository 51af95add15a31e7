import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/scratch.ts';
import {
  OTHER_TIDY,
  OTHER_UNTIDY,
  shop,
  shopRepo,
  sideBranch,
  stage,
  TIDY,
  UNTIDY,
} from '../../support/shop.ts';

test('--base covers commits and edits since the merge base, and nothing that the base did later', () => {
  const repo = shopRepo();
  sideBranch(repo, { 'shop.erl': shop(UNTIDY) });
  repo.commit({ 'shop.erl': shop('A=main( )') });
  repo.git('checkout', '-q', 'side');
  repo.write('shop.erl', shop(UNTIDY, OTHER_UNTIDY));
  expect(repo.call(['changed', '--base', 'main', '-w']).status).toBe(0);
  expect(repo.read('shop.erl')).toBe(shop(TIDY, OTHER_TIDY));
});

test('--staged shows the index and leaves the rest out', () => {
  const repo = shopRepo();
  stage(repo, 'shop.erl', shop(UNTIDY));
  repo.write('shop.erl', shop(UNTIDY, OTHER_UNTIDY));
  repo.write('new.erl', 'f( )->1.\n');
  repo.run('git', ['apply', '--cached'], { input: repo.call(['changed', '--staged']).stdout });
  expect(repo.git('show', ':shop.erl')).toBe(shop(TIDY));
});

const failure = (advice) => ({ status: 2, stdout: '', stderr: expect.stringMatching(advice) });

test('says what to do outside a repository', () => {
  expect(scratchFolder().call(['changed'])).toMatchObject(failure(/efmt-bot fmt.*FMT-0202/));
});

test.each([['mian'], ['--output=x'], ['']])('says what to do about the unknown ref %j', (ref) => {
  expect(shopRepo().call(['changed', `--base=${ref}`])).toMatchObject(failure(/git fetch.*FMT-0203/));
});

test('says what to do in a shallow clone', () => {
  const origin = shopRepo();
  sideBranch(origin, { 'a.txt': '' });
  origin.commit({ 'b.txt': '' });
  const clone = scratchFolder();
  clone.git('clone', '-q', '--depth=1', '--no-single-branch', pathToFileURL(origin.dir).href, '.');
  expect(clone.call(['changed', '--base', 'origin/side'])).toMatchObject(failure(/--unshallow.*FMT-0204/));
  expect(clone.call(['changed', '--base', 'side'])).toMatchObject(failure(/Did you mean origin\/side/));
  expect(clone.call(['changed', '--base', 'HEAD~1'])).toMatchObject(failure(/--unshallow/));
});

test('--base and --staged exclude each other', () => {
  expect(shopRepo().call(['changed', '--base', 'main', '--staged'])).toMatchObject(failure(/--staged/));
});
