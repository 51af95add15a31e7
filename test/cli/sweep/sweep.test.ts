import { chmodSync, rmSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commitAt, diffStat, legacyModule, modules } from '../../support/legacy.ts';
import { scratchFolder, scratchRepo } from '../../support/scratch.ts';

test('files longest left alone go first, and --dry-run writes nothing', () => {
  const repo = scratchRepo();
  commitAt(repo, modules('a', 'b', 'c'), { daysAgo: 30 });
  commitAt(repo, { 'c.erl': legacyModule('c') }, { daysAgo: 20 });
  commitAt(repo, { 'a.erl': legacyModule('a') }, { daysAgo: 10 });
  const planned = repo.call(['sweep', '--max-lines', '30', '--dry-run']);
  expect(planned.stdout.match(/\w\.erl/g)).toEqual(['b.erl', 'c.erl']);
  expect(planned.stdout).toContain('That leaves 1 file to format, in about 1 sweep.');
  expect(repo.git('status', '--porcelain')).toBe('');

  expect(repo.call(['sweep', '--max-lines', '30']).status).toBe(0);
  expect(diffStat(repo).paths).toEqual(['b.erl', 'c.erl']);
});

test.each([[[]], [['--commit']]])('a read-only file does not hold up sweep %j', (flags) => {
  const repo = scratchRepo(modules('a', 'b'));
  chmodSync(repo.path('a.erl'), 0o444);
  const { status, stdout } = repo.call(['sweep', '--max-lines', '20', ...flags]);
  expect(stdout).toContain('a.erl: cannot be written: it is read-only');
  expect(status).toBe(0);
  expect(repo.read('a.erl')).toBe(legacyModule('m'));
  expect(repo.read('b.erl')).not.toBe(legacyModule('m'));
});

test('files that people are working on are skipped and named, unless forced', () => {
  const repo = scratchRepo(modules('free', 'edited', 'staged', 'branch', 'remote', 'stale'));
  for (const [name, daysAgo] of [
    ['branch', 1],
    ['remote', 1],
    ['stale', 100],
  ]) {
    repo.git('checkout', '-q', '-b', `on-${name}`, 'main');
    commitAt(repo, { [`${name}.erl`]: legacyModule(name) }, { daysAgo });
  }
  repo.git('checkout', '-q', 'main');
  repo.git('update-ref', 'refs/remotes/origin/theirs', 'on-remote');
  repo.git('branch', '-D', 'on-remote');
  for (const name of ['edited', 'staged', 'untracked']) repo.write(`${name}.erl`, legacyModule(name));
  repo.git('add', 'staged.erl');

  const { stdout } = repo.call(['sweep']);
  expect(stdout).toMatch(/branch\.erl.*on-branch/);
  expect(stdout).toMatch(/remote\.erl.*origin\/theirs/);
  for (const name of ['edited', 'staged', 'untracked']) {
    expect(stdout).toMatch(new RegExp(`${name}\\.erl.*uncommitted`));
    expect(repo.read(`${name}.erl`)).toBe(legacyModule(name));
  }
  expect(diffStat(repo).paths).toEqual(['edited.erl', 'free.erl', 'stale.erl']);

  repo.call(['sweep', '--force']);
  expect(repo.call(['fmt', '-c']).status).toBe(0);
});

test('paths narrow a sweep, from any folder', () => {
  const repo = scratchRepo(modules('a', 'src/b', 'src/deep/c', 'src/deeper/d'));
  repo.call(['sweep', 'deep', '../a.erl'], { cwd: 'src' });
  expect(diffStat(repo).paths).toEqual(['a.erl', 'src/deep/c.erl']);
  expect(repo.call(['sweep', 'scr'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('FMT-0402'),
  });
});

test.each(['0', '-3', '1.5', 'many'])('--max-lines %s is refused', (value) => {
  const refusal = { status: 2, stderr: expect.stringContaining('--max-lines') };
  expect(scratchFolder().call(['sweep', '--max-lines', value])).toMatchObject(refusal);
});

test.each(['merge', 'rebase', 'cherry-pick'])('it is refused in the middle of a %s', (operation) => {
  const repo = scratchRepo({ ...modules('a'), notes: 'base\n' });
  repo.git('checkout', '-q', '-b', 'topic');
  repo.commit({ notes: 'topic\n' });
  repo.git('checkout', '-q', 'main');
  repo.commit({ notes: 'main\n' });
  repo.run('git', [operation, 'topic']);
  const { status, stderr } = repo.call(['sweep', '--commit', '--force']);
  expect([status, stderr]).toEqual([2, expect.stringMatching(new RegExp(`${operation}.*FMT-0400`, 's'))]);
  expect(repo.read('a.erl')).toBe(legacyModule('m'));
});

test('excluded, generated and opted-out code stays as it is, and what include adds is taken', () => {
  const repo = scratchRepo({
    ...modules('a', 'vendor/b', 'parser'),
    'table.erl': '% erlfmt:ignore\n-a({1,   2}).\n',
    'options.erl': `%% Generated automatically\n%% DO NOT EDIT\n\n${legacyModule('m')}`,
    'config/sys.config': '[{a,1}].\n',
    'bin/tool': '#!/usr/bin/env escript\nmain( _ )->ok.\n',
    'bin/shell': '#!/bin/sh\nf( 1,2 ).\n',
    '.efmt.yml': 'include: ["*.erl", "config/*.config", "bin/*"]\nexclude: ["vendor/**"]\n',
    '.github/efmt.yml': 'exclude: [a.erl]\n',
    '.gitattributes': 'parser.erl linguist-generated\n',
  });
  const { stderr } = repo.call(['sweep', '--force', '.', 'options.erl', 'parser.erl']);
  expect(repo.git('diff', '--name-only')).toBe('a.erl\nbin/tool\nconfig/sys.config\n');
  expect(stderr).toMatch(/\.github\/efmt\.yml.*options\.erl.*header.*parser\.erl.*linguist-generated/s);
});

test('a link is not a second file, also where git checks it out as text', () => {
  const repo = scratchRepo(modules('a'));
  for (const link of ['link.erl', 'as-text.erl']) symlinkSync('a.erl', repo.path(link));
  repo.commit({});
  repo.git('config', 'core.symlinks', 'false');
  rmSync(repo.path('as-text.erl'));
  repo.write('as-text.erl', 'a.erl');
  repo.write('a.erl', legacyModule('edited'));
  const { stdout, stderr } = repo.call(['sweep', '--force', '--dry-run', '.', 'as-text.erl']);
  expect(stdout.match(/[\w-]+\.erl/g)).toEqual(['a.erl']);
  expect(stderr).toMatch(/^as-text\.erl.*symbolic link/);
});

test('a sparse checkout is not called finished, and its settings hold though they are not on disk', () => {
  const repo = scratchRepo({
    ...modules('new/a', 'new/vendor/b', 'old/c', 'old/vendor/d'),
    '.efmt.yml': 'exclude: [vendor]\n',
  });
  repo.git('sparse-checkout', 'set', '--no-cone', '/new/');
  const { stdout } = repo.call(['sweep']);
  expect(diffStat(repo).paths).toEqual(['new/a.erl']);
  expect(stdout).not.toContain('last batch');
  expect(stdout).toContain('Not looked at: 1 Erlang file outside the sparse checkout');
  expect(JSON.parse(repo.call(['status', '--json', 'old']).stdout).notCheckedOut).toEqual(['old/c.erl']);
});

test('a project whose formatter is not built in is not called finished', () => {
  const repo = scratchRepo({ ...modules('src/a'), 'rebar.config': '{project_plugins, [rebar3_format]}.\n' });
  const { stdout, stderr } = repo.call(['sweep']);
  expect(stdout).toMatch(/^No Erlang files to format: .* excluded/);
  expect(stderr).toContain('formatter: rebar3_format');
});

test('a form that the formatter changes beyond layout keeps a sweep from being finished', () => {
  const settings = 'formatter: {command: [sed, -e, s/old/new/]}\n';
  const repo = scratchRepo({ 'a.erl': 'f() -> old.\n', '.efmt.yml': settings });
  repo.call(['allow']);
  const { stdout, stderr } = repo.call(['sweep']);
  expect(stdout).toMatch(/^Nothing else to format\.\nNot finished: 1 file/);
  expect(stderr).toMatch(/^a\.erl:1.*FMT-0010/s);
});
