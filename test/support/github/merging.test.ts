import { Octokit } from '@octokit/rest';
import { expect, test } from 'vitest';
import { testGitHub } from './for-test.ts';

const lines = (first, last) => `${first}\n2\n3\n4\n${last}\n`;
const target = { owner: 'acme', repo: 'shop' };
const first = { ...target, pull_number: 1 };

async function setUp() {
  const github = await testGitHub();
  const repo = github.createRepo({ a: lines(1, 5), gone: 'x\n' });
  const pull = repo.openPull({ a: lines('one', 5), gone: null }, { message: 'First' });
  pull.push({ b: 'new\n' }, { message: 'Second' });
  const log = { debug() {}, info() {}, warn() {}, error() {} };
  return { repo, pull, octokit: new Octokit({ baseUrl: github.url, auth: github.token(), log }) };
}

test.each([
  ['merge', ['Merge pull request #1 from acme/topic/1'], true],
  ['squash', ['Change something (#1)'], false],
  ['rebase', ['Second', 'First'], false],
])('%s lands both sides', async (method, subjects, keepsHashes) => {
  const { repo, pull, octokit } = await setUp();
  const before = repo.commit('main', { a: lines(1, 'five') });
  pull.merge(method);
  expect([...repo.files('main').keys()]).toEqual(['a', 'b']);
  expect(repo.read('main', 'a')).toBe(lines('one', 'five'));
  const log = repo.git.run('log', '--first-parent', '--format=%s', `${before}..main`).toString();
  expect(log.trimEnd().split('\n')).toEqual(subjects);
  expect(repo.history(repo.tip('main'), 'b').map(({ sha }) => sha === pull.head)).toEqual([keepsHashes]);
  const { data } = await octokit.pulls.get(first);
  expect(data).toMatchObject({ merged: true, merge_commit_sha: repo.tip('main'), changed_files: 3 });
  await expect(octokit.pulls.update({ ...first, state: 'open' })).rejects.toMatchObject({ status: 422 });
});

test('a conflict shows only at the second asking, and stops a merge', async () => {
  const { repo, pull, octokit } = await setUp();
  const state = async () => (await octokit.pulls.get(first)).data.mergeable_state;
  expect([await state(), await state()]).toEqual(['unknown', 'clean']);
  repo.commit('main', { a: lines('uno', 5) });
  expect([await state(), await state()]).toEqual(['unknown', 'dirty']);
  expect(() => pull.merge('squash')).toThrow('conflicts');
});

test('a branch has one open pull request, which is closed with it', async () => {
  const { repo, pull, octokit } = await setUp();
  const open = (head) => octokit.pulls.create({ ...target, title: 'Title', base: 'main', head });
  const listed = async (state) =>
    (await octokit.pulls.list({ ...target, state, head: 'acme:topic/1' })).data.map(({ number }) => number);
  await expect(open(pull.branch)).rejects.toThrow('already exists');
  await octokit.git.createRef({ ...target, ref: 'refs/heads/empty', sha: repo.tip('main') });
  await expect(open('empty')).rejects.toThrow('No commits');
  await octokit.pulls.update({ ...first, state: 'closed' });
  await open(pull.branch);
  expect([await listed('open'), await listed('all')]).toEqual([[2], [2, 1]]);
  repo.deleteBranch(pull.branch);
  expect(await listed('open')).toEqual([]);
});
