import { expect, test } from 'vitest';
import { AUTO_FIX, botOn, erl, ONE_FAULT } from '../harness.ts';

test('each push gets a commit instead of suggestions, and that commit gets none', async () => {
  const { pull, handle, check } = await botOn(AUTO_FIX, ONE_FAULT);
  expect([(await handle()).status, (await handle()).status]).toEqual(['fixed', 'reviewed']);
  expect(check().conclusion).toBe('success');
  pull.push({ 'src/a.erl': erl('{X,2}') });
  await handle();
  expect([pull.read('src/a.erl'), pull.reviews]).toEqual([erl('{X, 2}'), []]);
});

test('a pull request cannot turn it on for itself', async () => {
  const { pull, handle } = await botOn({}, { ...ONE_FAULT, ...AUTO_FIX });
  await handle();
  expect(pull.read('src/a.erl')).toBe(erl('{X,1}'));
});

test("a bot's commit gets suggestions, whoever caused the event", async () => {
  const { pull, handle } = await botOn(AUTO_FIX, { 'notes.md': 'first' });
  const pushed = pull.push(ONE_FAULT, { as: 'other[bot]' });
  await handle();
  pull.reopen('maintainer');
  await handle();
  expect([pull.head, pull.reviews.length]).toEqual([pushed, 1]);
});

test('a push that undoes the fix is not fixed again', async () => {
  const { pull, handle } = await botOn(AUTO_FIX, ONE_FAULT);
  await handle();
  const undone = pull.push(ONE_FAULT);
  await handle();
  expect([pull.head, pull.reviews.length]).toEqual([undone, 1]);
});

test.each(['fork', 'protected branch'])('a %s gets suggestions, the reason and no button', async (kind) => {
  const { repo, pull, handle, check } = await botOn(AUTO_FIX, ONE_FAULT, { fork: kind === 'fork' });
  if (kind !== 'fork') repo.protectedBranches.add(pull.branch);
  await handle();
  expect([pull.suggestions().length, check().actions]).toEqual([1, []]);
  expect(check().output.summary).toMatch(new RegExp(`${kind}.*changed --base`, 's'));
});

test("a pull request that a reader opens from someone's branch gets no commit", async () => {
  const { repo, handle } = await botOn(AUTO_FIX, ONE_FAULT);
  const tip = repo.commit('theirs', ONE_FAULT);
  const pull = repo.openPull(undefined, { branch: 'theirs', as: 'reader' });
  await handle();
  expect([repo.tip('theirs'), pull.reviews.length]).toEqual([tip, 1]);
});

test('the default branch gets no commit as the head of a back-merge, even on request', async () => {
  const { repo, handle } = await botOn(AUTO_FIX, ONE_FAULT);
  repo.commit('develop', {});
  const tip = repo.commit('main', ONE_FAULT);
  const pull = repo.openPull(undefined, { branch: 'main', base: 'develop', as: 'maintainer' });
  await handle();
  pull.comment('/efmt fix');
  await handle();
  expect([repo.tip('main'), pull.reviews.length, pull.checkRuns()[0].actions]).toEqual([tip, 1, []]);
  expect(pull.issueComments[1].body).toContain('it is the default branch');
});

test.each([
  ['"style: format"', 'style: format\n\n'],
  ['"style: format\\n\\nWhy.\\n\\nRefs: 7"', 'style: format\n\nWhy.\n\nRefs: 7\n'],
])('the message %s is signed off by its author, and still known as ours', async (setting, start) => {
  const settings = { '.efmt.yml': `review: {auto_fix: true, sign_off: true, commit_message: ${setting}}\n` };
  const { repo, pull, handle } = await botOn(settings, ONE_FAULT);
  await handle();
  const { message, author } = repo.commitAt(pull.head);
  expect(message).toBe(`${start}Formatted-by: efmt-bot\nSigned-off-by: ${author.name} <${author.email}>`);
  const undone = pull.push(ONE_FAULT);
  await handle();
  expect(pull.head).toBe(undone);
});
