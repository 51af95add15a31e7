import { expect, test } from 'vitest';
import { botOn, erl, ONE_FAULT } from '../harness.ts';

const AUTO_FIX = { '.efmt.yml': 'review:\n  auto_fix: true\n' };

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
