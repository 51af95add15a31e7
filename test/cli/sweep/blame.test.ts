import { renameSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commitAt, legacyModule, modules } from '../../support/legacy.ts';
import { scratchFolder, scratchRepo } from '../../support/scratch.ts';

const authors = (clone, ...options) =>
  [...clone.git('blame', ...options, 'a.erl').matchAll(/\((\w+) .*?\d\) +\S/g)].map((match) => match[1]);

test('blame shows the original authors: where the sweep was made, where it was pulled, and on older branches', () => {
  const repo = scratchRepo();
  commitAt(repo, { 'a.erl': legacyModule('a', 1) }, { author: 'First' });
  commitAt(repo, { 'a.erl': legacyModule('a', 2) }, { author: 'Second' });
  const original = [...Array(6).fill('First'), ...Array(5).fill('Second')];
  const clone = scratchFolder();
  const cwd = 'it\'s 100% $a "clone"';
  clone.git('clone', '-q', repo.dir, cwd);
  const pulling = { git: (...args) => clone.git('-C', cwd, ...args) };
  clone.call(['install'], { cwd });

  repo.call(['sweep', '--commit']);
  expect(repo.read('.git-blame-ignore-revs')).toContain(repo.git('rev-parse', 'HEAD~'));
  expect(authors(repo)).toEqual(original);
  expect(clone.run('git', ['pull', '-q'], { cwd })).toMatchObject({ status: 0, stderr: '' });
  expect(authors(pulling)).toEqual(original);
  expect(authors(pulling, '--ignore-revs-file=')).toContain('Test');
  expect(pulling.git('status', '--porcelain')).toBe('');

  // Lines that git would choke on stay out of the copy.
  clone.write(`${cwd}/.git-blame-ignore-revs`, '<<<<<<< HEAD\nabc123\n');
  pulling.git('commit', '-qam', 'break the list');
  expect(authors(pulling)).toEqual(original);
  pulling.git('checkout', '-q', 'HEAD~3');
  expect(authors(pulling)).toEqual(original);
  renameSync(clone.path(cwd), clone.path('moved'));
  expect(clone.run('git', ['checkout', '-q', 'main'], { cwd: 'moved' })).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(clone.run('git', ['blame', 'a.erl'], { cwd: 'moved' }).status).toBe(0);
});

test('the set-up of version 0.1.0 is taken over', () => {
  const repo = scratchRepo(modules('a'));
  const [copy, settings] = ['ignore-revs', 'config'].map((name) => repo.path(`.git/efmt-bot-blame/${name}`));
  repo.write('.git/efmt-bot-blame/ignore-revs', '');
  repo.write('.git/efmt-bot-blame/config', `[blame]\n\tignoreRevsFile = ${copy}\n`);
  repo.git('config', 'include.path', settings);
  repo.call(['install']);
  const hash = 'a'.repeat(40);
  repo.commit({ '.git-blame-ignore-revs': `${hash} # pulled\r\n` });
  expect(repo.git('config', '--get-all', 'blame.ignoreRevsFile')).toBe(`${copy}\n`);
  expect(repo.read('.git/efmt-bot-blame/ignore-revs')).toContain(`\n${hash}\n`);
});
