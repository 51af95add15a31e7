import { expect, test } from 'vitest';
import { SWEEP_PLEDGES, sweepMessage } from '../../../engine/sweep/messages.ts';

const planOf = (before, after) => ({
  files: [
    { path: 'a.erl', source: Buffer.from(before), bytes: Buffer.from(after), forms: { taken: 1, left: 0 } },
  ],
});
const SPACING = planOf('f()->1.', 'f() -> 1.');
const BODY = `${SWEEP_PLEDGES.whitespace}\n\n- a.erl`;
const SIGN_OFF = 'Signed-off-by: A <a@example.invalid>';

test.each([
  [undefined, `Format a.erl\n\n${BODY}\n\n${SIGN_OFF}\n`],
  ['style: tidy', `style: tidy\n\n${BODY}\n\n${SIGN_OFF}\n`],
  ['Tidy\n\nAs agreed.', `Tidy\n\n${BODY}\n\nAs agreed.\n\n${SIGN_OFF}\n`],
  [`Tidy\n\n${SIGN_OFF}`, `Tidy\n\n${BODY}\n\n${SIGN_OFF}\n`],
])('the message %j keeps our pledge, and ends in one sign-off', (commitMessage, expected) => {
  expect(sweepMessage(SPACING, { commitMessage, signedOffBy: 'A <a@example.invalid>' })).toBe(expected);
});

test('a batch that moves a comment does not claim to change only whitespace', () => {
  expect(sweepMessage(planOf('f() -> 1. % why\n', '% why\nf() -> 1.\n'))).toContain(SWEEP_PLEDGES.rewrites);
});
