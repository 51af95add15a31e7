// Other tests trust the stand-in to refuse what GitHub refuses. These show that it does.
import { Octokit } from '@octokit/rest';
import { describe, expect, test } from 'vitest';
import { testGitHub } from './for-test.ts';

const numbered = (edits = {}) =>
  Array.from({ length: 30 }, (_, index) => edits[index + 1] ?? `line ${index + 1}\n`).join('');
const suggest = (text) => `\`\`\`suggestion\n${text}\`\`\``;
const range = (start_line, line) => ({ start_line, start_side: 'RIGHT', line });
const quiet = { debug() {}, info() {}, warn() {}, error() {} };

async function setUp({ token = {}, ...pullOptions } = {}) {
  const github = await testGitHub();
  const repo = github.createRepo({ 'src/a.erl': numbered(), 'old.erl': 'moved\n' });
  const changes = {
    'src/a.erl': numbered({ 5: 'five\n', 25: 'last\n' }),
    'old.erl': null,
    'new.erl': 'moved\n',
  };
  const pull = repo.openPull(changes, pullOptions);
  const octokit = new Octokit({ baseUrl: github.url, auth: github.token(token), log: quiet });
  const target = { owner: 'acme', repo: 'shop', pull_number: 1 };
  const review = (...comments) =>
    octokit.pulls.createReview({
      ...target,
      event: 'COMMENT',
      body: 'Review',
      comments: comments.map((comment) => ({ path: 'src/a.erl', body: suggest('new\n'), ...comment })),
    });
  const commit = (expectedHeadOid) =>
    octokit.graphql(
      'mutation($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }',
      {
        input: {
          branch: { repositoryNameWithOwner: pull.headRepo.fullName, branchName: pull.branch },
          message: { headline: 'Fix' },
          expectedHeadOid,
        },
      },
    );
  return { github, repo, pull, octokit, target, review, commit };
}

test('is a sound git repository, listed as GitHub lists it', async () => {
  const { repo, octokit, target } = await setUp();
  expect(repo.git.run('fsck', '--strict').toString()).toBe('');
  const files = await octokit.paginate(octokit.pulls.listFiles, { ...target, per_page: 1 });
  expect(files).toMatchObject([
    { filename: 'new.erl', previous_filename: 'old.erl', status: 'renamed' },
    { filename: 'src/a.erl', additions: 2, patch: expect.stringMatching(/^@@ -2,7 \+2,7 @@/) },
  ]);
  expect(files[0]).not.toHaveProperty('patch');
});

describe('a review', () => {
  test.each([
    ['outside the diff', { line: 15 }],
    ['across hunks', range(5, 25)],
    ['whose range is one line', range(5, 5)],
    ['without start_side', { start_line: 5, line: 6 }],
    ['in an unchanged file', { path: 'other.erl', line: 5 }],
  ])('is refused whole for one comment %s', async (_, bad) => {
    const { pull, review } = await setUp();
    await expect(review({ line: 5 }, bad)).rejects.toMatchObject({ status: 422 });
    expect(pull.reviewComments).toEqual([]);
  });

  test('is refused to a read-only token', async () => {
    const { review } = await setUp({ token: { readOnly: true } });
    await expect(review({ line: 5 })).rejects.toMatchObject({ status: 403 });
  });

  test('can partly land behind a server error', async () => {
    const { github, pull, review } = await setUp();
    github.faults.add('POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews', { status: 502, lands: 1 });
    await expect(review({ line: 5 }, { line: 25 })).rejects.toMatchObject({ status: 502 });
    expect(pull.reviewComments.map(({ line }) => line)).toEqual([5]);
  });
});

describe('a suggestion', () => {
  test('follows its lines when another is applied first', async () => {
    const { pull, review } = await setUp();
    await review(
      { ...range(5, 6), body: suggest('a\nb\nc\n') },
      { line: 7, body: suggest('') },
      { line: 25 },
    );
    for (const suggestion of pull.suggestions()) pull.apply([suggestion]);
    expect(pull.read('src/a.erl')).toBe(numbered({ 5: 'a\nb\nc\n', 6: '', 7: '', 25: 'new\n' }));
  });

  test.each([
    [/deleted lines/, [range(4, 5)]],
    [/one suggestion per line/, [range(5, 6), range(6, 7)]],
    [/changes nothing/, [{ line: 5, body: suggest('five\n') }]],
  ])('is not applied: %s', async (reason, comments) => {
    const { pull, review } = await setUp();
    await review(...comments);
    expect(() => pull.apply()).toThrow(reason);
  });

  test('is outdated by a push to its lines', async () => {
    const { pull, review } = await setUp();
    await review({ line: 5 }, { line: 25 });
    pull.push({ 'src/a.erl': numbered({ 1: '', 5: 'other\n', 25: 'last\n' }) });
    expect(pull.reviewComments.map((comment) => comment.place()?.last)).toEqual([undefined, 24]);
  });
});

test('a commit needs the expected head, an unprotected branch and no fork', async () => {
  const { repo, pull, commit } = await setUp();
  const refusal = (type) => ({ errors: [{ type }] });
  const first = pull.head;
  await commit(first);
  await expect(commit(first)).rejects.toMatchObject(refusal('STALE_DATA'));
  repo.protectedBranches.add(pull.branch);
  await expect(commit(pull.head)).rejects.toMatchObject(refusal('BRANCH_PROTECTION_RULE_VIOLATION'));
  const fork = await setUp({ fork: true });
  await expect(fork.commit(fork.pull.head)).rejects.toMatchObject(refusal('FORBIDDEN'));
});

test("a check's summary is limited in bytes", async () => {
  const { pull, octokit, target } = await setUp();
  const check = (summary) =>
    octokit.checks.create({ ...target, name: 'c', head_sha: pull.head, output: { title: 't', summary } });
  await check('e'.repeat(40_000));
  await expect(check('é'.repeat(40_000))).rejects.toMatchObject({ status: 422 });
});
