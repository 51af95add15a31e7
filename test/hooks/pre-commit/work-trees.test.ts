import { existsSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Scratch, scratchFolder } from '../../support/scratch.ts';
import {
  commit,
  committed,
  expectEverywhere,
  hookedRepo,
  install,
  shop,
  shopRepo,
  stage,
  status,
  TIDY,
  UNTIDY,
  writeScript,
} from '../../support/shop.ts';

test.each([[['-a']], [['--', 'shop.erl']]])('commit %j in a linked worktree', (args) => {
  const main = hookedRepo();
  const linked = new Scratch(scratchFolder().path('linked'));
  main.git('worktree', 'add', '-q', linked.dir);
  linked.write('shop.erl', shop(UNTIDY));
  commit(linked, args);
  expectEverywhere(linked, shop(TIDY));
  expectEverywhere(main, shop());
});

test('inside a submodule, and in its parent, even if it is named like a module', () => {
  const parent = hookedRepo();
  parent.git('-c', 'protocol.file.allow=always', 'submodule', '-q', 'add', shopRepo().dir, 'dep.erl');
  const submodule = install(new Scratch(parent.path('dep.erl')));
  stage(submodule, 'shop.erl', shop(UNTIDY));
  commit(submodule);
  expectEverywhere(submodule, shop(TIDY));

  parent.write('shop.erl', shop(UNTIDY));
  commit(parent, ['-a']);
  expectEverywhere(parent, shop(TIDY));
});

test.each([['--sparse-index'], ['--no-sparse-index']])('a file outside a sparse checkout (%s)', (flag) => {
  const repo = hookedRepo({ 'in/a.erl': shop(), 'out/b.erl': shop() });
  stage(repo, 'in/a.erl', shop(UNTIDY));
  stage(repo, 'out/b.erl', shop(UNTIDY));
  repo.git('sparse-checkout', 'set', flag, 'in');
  commit(repo);
  expectEverywhere(repo, shop(TIDY), 'in/a.erl');
  expect(committed(repo, 'out/b.erl')).toBe(shop(TIDY));
  expect(existsSync(repo.path('out'))).toBe(false);
});

test.each([
  ['--skip-worktree', 'S'],
  ['--assume-unchanged', 'h'],
])('%s stays set', (flag, tag) => {
  const repo = hookedRepo({ '-b.erl': shop() });
  stage(repo, 'shop.erl', shop(UNTIDY));
  stage(repo, '-b.erl', shop(UNTIDY));
  repo.git('update-index', flag, '--', '-b.erl');
  commit(repo);
  expect([committed(repo), committed(repo, '-b.erl')]).toEqual([shop(TIDY), shop(TIDY)]);
  expect(repo.git('ls-files', '-v')).toBe(`${tag} -b.erl\nH shop.erl\n`);
});

test('an index of version 4', () => {
  const repo = hookedRepo();
  repo.git('update-index', '--index-version', '4');
  stage(repo, 'shop.erl', shop(UNTIDY));
  commit(repo);
  expectEverywhere(repo, shop(TIDY));
});

test('a staged symlink is not read as code', () => {
  const repo = hookedRepo();
  symlinkSync('f( )->1.', repo.path('link.erl'));
  repo.git('add', 'link.erl');
  expect(commit(repo)).toBe('');
  expect(committed(repo, 'link.erl')).toBe('f( )->1.');
});

test('nothing is written through a symlink that replaced a staged file or its folder', () => {
  const repo = hookedRepo({ 'src/a.erl': shop() });
  const outside = scratchFolder({ 'a.erl': shop(UNTIDY) });
  for (const path of ['shop.erl', 'src/a.erl']) stage(repo, path, shop(UNTIDY));
  for (const path of ['shop.erl', 'src']) rmSync(repo.path(path), { recursive: true });
  symlinkSync(outside.path('a.erl'), repo.path('shop.erl'));
  symlinkSync(outside.dir, repo.path('src'));
  commit(repo);
  expect([committed(repo), committed(repo, 'src/a.erl')]).toEqual([shop(TIDY), shop(TIDY)]);
  expect(outside.read('a.erl')).toBe(shop(UNTIDY));
});

test('a change of mode that is not staged stays unstaged', () => {
  const repo = hookedRepo();
  stage(repo, 'shop.erl', shop(UNTIDY));
  writeScript(repo, 'shop.erl', shop(UNTIDY));
  commit(repo);
  expect([committed(repo), repo.git('diff', '--summary')]).toEqual([
    shop(TIDY),
    ' mode change 100644 => 100755 shop.erl\n',
  ]);
});

test('the executable bit is kept', () => {
  const repo = hookedRepo();
  writeScript(repo, 'run.escript', '#!/usr/bin/env escript\nmain( _ )->ok.\n');
  repo.git('add', 'run.escript');
  commit(repo);
  expect(committed(repo, 'run.escript')).toContain('main(_) -> ok.');
  expect(repo.git('ls-tree', 'HEAD', 'run.escript')).toMatch(/^100755 /);
  expect(statSync(repo.path('run.escript')).mode & 0o777).toBe(0o755);
  expect(status(repo)).toBe('');
});
