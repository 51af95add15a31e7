import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commit, committed, hookedRepo, shop, shopRepo } from '../../support/shop.ts';

const TOTAL = 'total( Basket )->\n  Prices=[Price||{_,Price}<-Basket],\n  lists:sum( Prices )-1.\n';
const FILES = { 'vendor/a.erl': `-module(a).\n\n${TOTAL}`, '.efmt.yml': 'exclude: [vendor]\n' };
const RECEIVER = `${shop()}\n${TOTAL}`;

test('the hook leaves a function that moved to an old or a new file, and formats the one beside it', () => {
  const other = TOTAL.replace('total', 'sum');
  const repo = hookedRepo({ 'a.erl': `${shop('A=a( )')}\n${TOTAL}\n${other}` });
  repo.write('a.erl', shop('A=a( )'));
  repo.write('shop.erl', RECEIVER);
  repo.write('new.erl', `-module(new).\n\n${other}\nfresh( X )->X.\n`);
  repo.git('add', '-A');
  commit(repo);
  expect(committed(repo)).toContain(TOTAL);
  expect(committed(repo, 'new.erl')).toContain(`${other}\n\nfresh(X) -> X.\n`);
});

test.runIf(process.platform === 'linux')('a move is completed by --amend', () => {
  const repo = hookedRepo(FILES);
  repo.commit({ 'vendor/a.erl': '' });
  repo.write('shop.erl', RECEIVER);
  commit(repo, ['-a', '--amend']);
  expect(committed(repo)).toContain(TOTAL);
});

test.each([
  ['is a move', 'deleted', (repo) => rmSync(repo.path('vendor/a.erl')), []],
  ['is a move', 'emptied', (repo) => repo.write('vendor/a.erl', ''), ['shop.erl']],
  ['is a copy', 'only edited', (repo) => repo.write('vendor/a.erl', TOTAL), []],
  ['is a copy', 'deleted, but that is not staged', (repo) => rmSync(repo.path('vendor/a.erl')), ['--staged']],
])('code from an excluded file %s if that is %s', (verdict, _, change, args) => {
  const repo = shopRepo(FILES);
  repo.write('shop.erl', RECEIVER);
  repo.git('add', 'shop.erl');
  change(repo);
  repo.call(['changed', '-w', ...args]);
  expect(repo.read('shop.erl').includes(TOTAL)).toBe(verdict === 'is a move');
});
