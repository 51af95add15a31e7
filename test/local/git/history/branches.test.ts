import { expect, test } from 'vitest';
import { pathsOnBranches } from '../../../../local/git/history/branches/busy.ts';
import { openRepository } from '../../../../local/git/repository.ts';
import { moduleText, repoWithHistory } from './support.ts';

/** Files named after their modules, each with its edits. */
const files = (modules) =>
  Object.fromEntries(
    Object.entries(modules).map(([name, edits]) => [`${name}.erl`, moduleText(name, edits)]),
  );
const base = (...names) => ({ files: files(Object.fromEntries(names.map((name) => [name, {}]))) });

async function busyIn(repo, ignoreBranches = []) {
  const busy = await pathsOnBranches(openRepository(repo.dir), {
    paths: repo.git('ls-tree', '-r', '--name-only', 'main').trim().split('\n'),
    isErlang: (path) => path.endsWith('.erl'),
    settings: { staleBranchDays: 90, ignoreBranches },
  });
  return Object.fromEntries(busy);
}

test('a change stops holding its file back once it has landed, under whatever hash', async () => {
  const repo = repoWithHistory([
    base('rebased', 'squashed', 'half', 'continued', 'done', 'other', 'swept', 'hooked'),
    { on: 'hooked', from: 'main', files: files({ hooked: { 1: 'a,b' } }) },
    { files: files({ hooked: { 1: '\n    a,\n    b' } }) },
    { on: 'rebased', from: 'main', files: files({ rebased: { 1: 'a' } }) },
    { on: 'rebased', files: files({ rebased: { 1: 'a', 5: 'b' } }) },
    { on: 'squashed', from: 'main', files: files({ squashed: { 1: 'draft' } }) },
    { on: 'squashed', files: files({ squashed: { 1: 'a', 5: 'b' } }) },
    { on: 'half', from: 'main', files: files({ half: { 1: 'a' } }) },
    { on: 'half', files: files({ half: { 1: 'a', 5: 'b' } }) },
    { on: 'continued', from: 'main', files: files({ continued: { 1: 'a' }, done: { 1: 'a' } }) },
    { on: 'continued', files: files({ continued: { 1: 'b' } }) },
    { on: 'other', from: 'main', files: files({ other: { 1: 'a' } }) },
    { on: 'swept', from: 'main', files: { 'swept.erl': moduleText('swept').replaceAll(' ', '') } },
    // main changes the lines beside theirs first, and their lines afterwards.
    { files: files({ rebased: { 2: 'x' }, squashed: { 2: 'x' }, other: { 1: 'b' }, swept: { 1: 'x' } }) },
    { files: files({ rebased: { 1: 'a', 2: 'x' }, half: { 1: 'a' } }) },
    { files: files({ rebased: { 1: 'a', 2: 'y' } }) },
    { files: files({ rebased: { 1: 'a', 2: 'y', 5: 'b' }, squashed: { 1: 'a', 2: 'x', 5: 'b' } }) },
    { files: files({ continued: { 1: 'a' }, done: { 1: 'a' }, squashed: { 1: 'later', 2: 'x', 5: 'b' } }) },
  ]);
  expect(await busyIn(repo)).toEqual({
    'half.erl': 'half',
    'continued.erl': 'continued',
    'other.erl': 'other',
    'swept.erl': 'swept',
  });
});

test('an open branch protects a file under the name that it has by now', async () => {
  const rewritten = (lines) => moduleText('twice', Object.fromEntries(lines.map((line) => [line, 'new'])));
  const repo = repoWithHistory([
    base('moved', 'twice', 'both', 'deleted', 'free', 'landed'),
    {
      on: 'topic',
      from: 'main',
      files: files({ moved: { 1: 'a' }, twice: { 9: 'a' }, deleted: { 1: 'a' }, landed: { 1: 'a' } }),
    },
    { on: 'topic', files: { 'both.erl': null, 'theirs.erl': moduleText('both', { 1: 'a' }) } },
    { files: { 'moved.erl': null, 'src/moved.erl': moduleText('moved').replaceAll(' ', '') } },
    { files: { 'twice.erl': null, 'second.erl': rewritten([0, 1, 2]) } },
    { files: { 'second.erl': null, 'third.erl': rewritten([0, 1, 2, 3, 4, 5, 6]) } },
    {
      files: {
        'both.erl': null,
        'ours.erl': moduleText('both'),
        'free.erl': null,
        'still_free.erl': moduleText('free'),
      },
    },
    { files: { 'deleted.erl': null, 'unrelated.erl': moduleText('unrelated') } },
    { files: { 'landed.erl': null, 'src/landed.erl': moduleText('landed') } },
    { files: { 'src/landed.erl': moduleText('landed', { 1: 'a' }) } },
  ]);
  expect(await busyIn(repo)).toEqual({ 'src/moved.erl': 'topic', 'third.erl': 'topic', 'ours.erl': 'topic' });
});

test('ignored branches hold nothing back, nor does what a branch only merged or never had', async () => {
  const repo = repoWithHistory([
    base('local', 'remote', 'next', 'feature', 'merged'),
    { on: 'release/1', from: 'main', files: files({ local: { 1: 'a' } }) },
    { on: 'refs/remotes/origin/release/2', from: 'main', files: files({ remote: { 1: 'a' } }) },
    { on: 'release/next', from: 'main', files: files({ next: { 1: 'a' } }) },
    { on: 'fix/release/3', from: 'main', files: files({ feature: { 1: 'a' } }) },
    { files: files({ merged: { 1: 'a' } }) },
    { on: 'fix/release/3', merge: 'main', files: files({ merged: { 1: 'a' } }) },
    { on: 'gh-pages', files: { 'index.html': '' } },
  ]);
  expect(await busyIn(repo, ['release/*', '!release/next'])).toEqual({
    'next.erl': 'release/next',
    'feature.erl': 'fix/release/3',
  });
});
