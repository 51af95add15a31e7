import { readFileSync, renameSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchRepo } from '../../support/scratch.ts';
import {
  crlf,
  OTHER_UNTIDY,
  shop,
  shopRepo,
  sideBranch,
  stage,
  status,
  TIDY,
  UNTIDY,
} from '../../support/shop.ts';

test('prints a diff and exits 1, writes with -w, and then finds nothing', () => {
  const repo = shopRepo({ 'untouched.erl': shop() });
  repo.write('shop.erl', shop(UNTIDY));
  expect(repo.call(['changed'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(`-  ${UNTIDY},\n+  ${TIDY},\n`),
  });
  expect(repo.read('shop.erl')).toBe(shop(UNTIDY));
  expect(repo.call(['changed', '-w']).status).toBe(0);
  expect(repo.read('shop.erl')).toBe(shop(TIDY));
  expect(status(repo)).toBe(' M shop.erl\n');
  expect(repo.call(['changed'])).toMatchObject({ status: 0, stdout: '' });
});

test('the diff applies with git apply, and gives what -w writes', () => {
  const files = {
    'src/a b.erl': shop(UNTIDY),
    'café "x".erl': 'f( )->1.',
    'crlf.erl': crlf('f( )->1.\ng( )->2.\n'),
    'latin.erl': Buffer.from("%% coding: latin-1\nf( )->'é'.\n", 'latin1'),
  };
  const [patched, written] = [shopRepo({ 'src/a b.erl': shop() }), shopRepo({ 'src/a b.erl': shop() })];
  for (const repo of [patched, written]) for (const path in files) repo.write(path, files[path]);
  const input = patched.call(['changed'], { cwd: 'src', encoding: 'buffer' }).stdout;
  expect(patched.run('git', ['apply'], { input }).status).toBe(0);
  written.call(['changed', '-w']);
  for (const path in files) {
    expect(patched.read(path, 'latin1')).toBe(written.read(path, 'latin1'));
    expect(readFileSync(patched.path(path))).not.toEqual(Buffer.from(files[path]));
  }
});

test('untracked files are new code, unless ignored or symlinks', () => {
  const repo = shopRepo({ '.gitignore': 'ignored.erl\n' });
  for (const path of ['new.erl', 'ignored.erl', 'notes.txt']) repo.write(path, 'f( )->1.\n');
  symlinkSync('shop.erl', repo.path('link.erl'));
  repo.call(['changed', '-w']);
  expect(['new.erl', 'ignored.erl', 'notes.txt', 'shop.erl'].map((path) => repo.read(path))).toEqual([
    'f() -> 1.\n',
    'f( )->1.\n',
    'f( )->1.\n',
    shop(),
  ]);
});

test('a file added with -N is new code', () => {
  const repo = shopRepo();
  repo.write('new.erl', 'f( )->1.\n');
  repo.git('add', '-N', 'new.erl');
  repo.call(['changed', '-w']);
  expect([repo.read('new.erl'), status(repo)]).toEqual(['f() -> 1.\n', ' A new.erl\n']);
});

test('a repository with no commit', () => {
  const repo = scratchRepo();
  stage(repo, 'staged.erl', 'f( )->1.\n');
  repo.write('untracked.erl', 'f( )->1.\n');
  expect(repo.call(['changed', '-w']).status).toBe(0);
  expect([repo.read('staged.erl'), repo.read('untracked.erl')]).toEqual(['f() -> 1.\n', 'f() -> 1.\n']);
});

test.each([
  ['git mv', (repo) => repo.git('mv', 'shop.erl', 'store.erl')],
  ['plain mv', (repo) => renameSync(repo.path('shop.erl'), repo.path('store.erl'))],
])('a file renamed with %s is still legacy code', (_, rename) => {
  const repo = shopRepo();
  rename(repo);
  repo.write('store.erl', shop(UNTIDY));
  repo.write('new.erl', 'f( )->1.\n');
  const index = readFileSync(repo.path('.git/index'));
  expect(repo.call(['changed', '-w', 'store.erl', 'new.erl']).status).toBe(0);
  expect([repo.read('store.erl'), repo.read('new.erl')]).toEqual([shop(TIDY), 'f() -> 1.\n']);
  expect(readFileSync(repo.path('.git/index'))).toEqual(index);
});

test('a file taken out of the index is still legacy code', () => {
  const repo = shopRepo();
  repo.git('rm', '-q', '--cached', 'shop.erl');
  expect(repo.call(['changed'])).toMatchObject({ status: 0, stdout: '' });
});

test('paths are relative to the current folder, and without any the whole repository counts', () => {
  const repo = shopRepo({ 'src/a.erl': shop(), 'src/ab/c.erl': shop(), 'src/a/b.erl': shop() });
  for (const path of ['shop.erl', 'src/a.erl', 'src/ab/c.erl', 'src/a/b.erl']) repo.write(path, shop(UNTIDY));
  const listed = (...paths) =>
    repo.call(['changed', ...paths], { cwd: 'src' }).stdout.match(/(?<=^\+\+\+ b\/).*/gm);
  expect(listed()).toHaveLength(4);
  expect(listed('.')).toHaveLength(3);
  expect(listed('a/', repo.path('shop.erl'))).toEqual(['shop.erl', 'src/a/b.erl']);
  for (const path of ['missing.erl', '../..']) {
    expect(repo.call(['changed', path], { cwd: 'src' })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('FMT-0205'),
    });
  }
});

test('with core.autocrlf, line ends are no change', () => {
  const repo = shopRepo();
  repo.git('config', 'core.autocrlf', 'true');
  repo.write('shop.erl', crlf(shop(UNTIDY)));
  repo.run('git', ['apply'], { input: repo.call(['changed']).stdout });
  expect(repo.read('shop.erl')).toBe(crlf(shop(TIDY)));
});

test('during a merge, only lines that differ from both sides count', () => {
  const repo = shopRepo();
  sideBranch(repo, { 'shop.erl': shop('B=side( )', OTHER_UNTIDY), 'theirs.erl': 'f( )->1.\n' });
  repo.commit({ 'shop.erl': shop('B=main( )') });
  repo.run('git', ['merge', 'side']);
  expect(repo.call(['changed'])).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('FMT-0206'),
  });
  expect(repo.call(['changed', '--staged'])).toMatchObject({ status: 0, stdout: '' });
  repo.write('shop.erl', shop(UNTIDY, OTHER_UNTIDY));
  repo.call(['changed', '-w']);
  expect([repo.read('shop.erl'), repo.read('theirs.erl')]).toEqual([shop(TIDY, OTHER_UNTIDY), 'f( )->1.\n']);
});

test.each([['mv'], ['git', 'mv']])(
  'a file that gets an Erlang name by %s is still legacy code',
  (...move) => {
    const repo = scratchRepo({ 'shop.erl.off': shop() });
    repo.run(move[0], [...move.slice(1), 'shop.erl.off', 'shop.erl']);
    repo.write('shop.erl', shop(UNTIDY));
    expect(repo.call(['changed', '-w']).status).toBe(0);
    expect(repo.read('shop.erl')).toBe(shop(TIDY));
  },
);
