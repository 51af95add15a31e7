import { readdirSync, readlinkSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';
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
  writeScript,
} from '../support/shop.ts';

const HOOK = '.git/hooks/pre-commit';
const hooksOf = (repo) => readdirSync(repo.path('.git/hooks')).sort();

test('installing twice changes nothing, and uninstall leaves what was there', () => {
  const repo = shopRepo();
  const before = hooksOf(repo);
  const { ino } = statSync(install(repo).path(HOOK));
  expect(repo.call(['install']).stdout).toContain('Already installed');
  expect(statSync(repo.path(HOOK)).ino).toBe(ino);
  expect(repo.call(['uninstall']).status).toBe(0);
  expect(hooksOf(repo)).toEqual(before);
  expect(repo.call(['uninstall'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('No hook'),
  });
});

test('an existing hook can still refuse, survives a change of mode, and is put back', () => {
  const repo = shopRepo();
  const earlier = '#!/bin/sh\necho not today\nexit 1\n';
  writeScript(repo, HOOK, earlier);
  const before = hooksOf(repo);
  install(install(repo, '--check'));
  stage(repo, 'shop.erl', shop(UNTIDY));
  expect(tryCommit(repo)).toMatchObject({ status: 1, stderr: 'not today\n' });
  expect(repo.read('shop.erl')).toBe(shop(UNTIDY));

  repo.call(['uninstall']);
  expect(hooksOf(repo)).toEqual(before);
  expect(repo.read(HOOK)).toBe(earlier);
  expect(tryCommit(repo).status).toBe(1);
});

test('what an existing hook stages is formatted too', () => {
  const repo = shopRepo();
  writeScript(repo, HOOK, '#!/bin/sh\necho "v( )->1." > version.erl && git add version.erl\n');
  stage(install(repo), 'notes.txt', '');
  commit(repo);
  expectEverywhere(repo, 'v() -> 1.\n', 'version.erl');
});

test('an existing shell hook still sees its own name and folder', () => {
  const repo = shopRepo();
  writeScript(repo, '.git/hooks/pre-commit.d/1', '#!/bin/sh\necho step one\n');
  writeScript(
    repo,
    'dispatch',
    '#!/usr/bin/env bash\nbasename "$0"\nfor step in "$0".d/*; do "$step"; done\n',
  );
  symlinkSync('../../dispatch', repo.path(HOOK));
  expect(commit(install(repo), ['--allow-empty'])).toBe('pre-commit\nstep one\n');
  repo.call(['uninstall']);
  expect(readlinkSync(repo.path(HOOK))).toBe('../../dispatch');
});

test('a hook that was switched off stays off', () => {
  const repo = shopRepo();
  repo.write(HOOK, '#!/bin/sh\nexit 1\n');
  stage(install(repo), 'shop.erl', shop(UNTIDY));
  commit(repo);
  expectEverywhere(repo, shop(TIDY));
});

test.each([['install'], ['uninstall']])('%s does not discard lines added to our hook', (command) => {
  const repo = hookedRepo();
  const edited = repo.read(HOOK).replace('\n\n', '\nmake test\n');
  repo.write(HOOK, edited);
  expect(repo.call([command])).toMatchObject({ status: 2, stderr: expect.stringContaining('FMT-0211') });
  expect(repo.read(HOOK)).toBe(edited);
});

test('--merge-driver leaves the hook as it is, and uninstall removes both', () => {
  const repo = install(shopRepo(), '--check');
  const hook = repo.read(HOOK);
  expect(install(repo, '--merge-driver').read(HOOK)).toBe(hook);
  expect(repo.git('check-attr', 'merge', 'shop.erl')).toContain('efmt-bot');
  repo.call(['uninstall']);
  expect(repo.git('check-attr', 'merge', 'shop.erl')).toContain('unspecified');
  expect(hooksOf(repo)).not.toContain('pre-commit');
});

test('a kept hook is not overwritten by a later one', () => {
  const repo = shopRepo();
  writeScript(repo, HOOK, '#!/bin/sh\necho first\n');
  writeScript(install(repo), HOOK, '#!/bin/sh\necho second\n');
  expect(repo.call(['install']).status).toBe(2);
  expect(repo.read(`${HOOK}.before-efmt-bot`)).toContain('first');
  expect(repo.read(HOOK)).toContain('second');
});

test("a GUI client's PATH, with nothing but git on it", () => {
  const repo = hookedRepo();
  const bin = scratchFolder();
  symlinkSync(repo.run('sh', ['-c', 'command -v git']).stdout.trim(), bin.path('git'));
  stage(repo, 'shop.erl', shop(UNTIDY));
  commit(repo, [], { env: { PATH: bin.dir } });
  expectEverywhere(repo, shop(TIDY));
});

test('uninstall leaves no setting and no file behind', () => {
  const repo = shopRepo({ 'open.hrl': '-define(OPEN, begin).\n', 'a.erl': '' });
  const state = () => [
    repo.read('.git/config'),
    readdirSync(repo.dir, { recursive: true }).filter((path) => !/^\.git.(objects|logs)/.test(path)),
  ];
  const before = state();
  install(install(repo), '--merge-driver');
  stage(repo, 'a.erl', '-include("open.hrl").\n\n\nf( X )-> ?OPEN X end.\n');
  commit(repo);
  expect(readdirSync(repo.path('.efmt/cache'))).toEqual(['1']);
  repo.git('config', 'efmt-bot.allowFormatter', 'erlfmt');
  expect(repo.call(['uninstall'])).toMatchObject({ status: 0, stderr: '' });
  expect(state()).toEqual(before);
});

test('uninstall also clears the cache of a linked worktree', () => {
  const [repo, linked] = [shopRepo(), scratchFolder()];
  repo.git('worktree', 'add', '-q', linked.dir);
  linked.write('.efmt/cache/1/a', '');
  repo.call(['uninstall']);
  expect(readdirSync(linked.dir)).toEqual(['.git', 'shop.erl']);
});

test("uninstall keeps efmt's own cache, and what git tracks", () => {
  const repo = shopRepo({ '.efmt/cache/2/mine': '' });
  for (const path of ['v0/a', '1/b']) repo.write(`.efmt/cache/${path}`, '');
  repo.call(['uninstall']);
  expect(readdirSync(repo.path('.efmt/cache'))).toEqual(['2', 'v0']);
});

test('after install, blame works without a list, and looks past a sweep that is pulled', () => {
  const [origin, clone] = [shopRepo(), scratchFolder()];
  clone.git('clone', '-q', origin.dir, '.');
  const author = () => clone.git('blame', '-s', '-L', '/two/,+1', 'shop.erl');
  install(clone);
  expect(author()).toMatch(/^\^.*B=two/);
  expect(origin.call(['sweep', '--commit']).status).toBe(0);
  clone.git('pull', '-q', '--ff-only');
  expect(author()).toMatch(/^\^.*B = two/);
});

test.each([
  [{}, /^Style: efmt's style \(the default/m],
  [
    { 'rebar.config': '{erlfmt, [{print_width, 80}]}.\n' },
    /^Style: erlfmt's style at width 80 \(rebar\.config/m,
  ],
  [{ 'rebar.config': '{plugins, [rebar3_format]}.\n' }, /^Style: rebar3_format, which is not built in/m],
])('with %j, install says which style it found and why', (files, line) => {
  expect(shopRepo(files).call(['install']).stdout).toMatch(line);
});
