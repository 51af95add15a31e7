// Jobs as the released version queued them. Never update them to make a test pass.
import { expect, test } from 'vitest';
import { AUTO_FIX, botOn, erl, ONE_FAULT } from '../harness.ts';
import { sweeping } from '../sweep/harness.ts';

const ORIGIN = '"version":1,"owner":"acme","repo":"shop"';

test.each([
  ['"kind":"review","pull":1,"eventSha":"HEAD","mayAutoFix":true', 'fixed'],
  ['"kind":"review","pull":1,"eventSha":"HEAD","beforeSha":"0000","mayAutoFix":false', 'reviewed'],
  ['"kind":"review","pull":1,"headSha":"HEAD","mayAutoFix":false,"rerun":true', 'reviewed'],
  ['"kind":"fix-by-button","pull":1,"headSha":"HEAD","sender":"maintainer"', 'fixed'],
  ['"kind":"fix-by-comment","pull":1,"commentId":3,"sender":"author"', 'fixed'],
])('{%s} still runs', async (fields, status) => {
  const { pull, handle } = await botOn(AUTO_FIX, ONE_FAULT);
  const job = JSON.parse(`{${ORIGIN},${fields.replace('HEAD', pull.head)}}`);
  expect((await handle({ job })).status).toBe(status);
  expect(pull.read('src/a.erl')).toBe(erl(status === 'fixed' ? '{X, 1}' : '{X,1}'));
});

test('so does a sweep', async () => {
  const { handle, swept } = await sweeping();
  await handle({ job: JSON.parse(`{${ORIGIN},"kind":"sweep"}`) });
  expect(swept()).toEqual(['a.erl']);
});
