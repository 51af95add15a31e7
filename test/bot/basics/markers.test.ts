// These bodies are as releases have posted them. Never update them to make a test pass.
import { expect, test } from 'vitest';
import { markerFields } from '../../../bot/basics/markers.ts';
import { botOn, erl, ONE_FAULT } from '../harness.ts';

const BOT = 'efmt-bot[bot]';
const OLD_HEAD = '1'.repeat(40);

test.each([
  ['version 1', `<!-- efmt-bot:suggestion:1 90dc0f7e82f3622a3384 ${OLD_HEAD} 5 -->`],
  ['a later version', `<!-- efmt-bot:suggestion:2 90dc0f7e82f3622a3384 ${OLD_HEAD} 5 more -->`],
  ['a comment edited in a browser', `<!-- efmt-bot:suggestion:1 90dc0f7e82f3622a3384 ${OLD_HEAD} 5 -->\r\n`],
])('a suggestion with the marker of %s is not made again, and is resolved in time', async (_, marker) => {
  const { pull, handle } = await botOn({}, ONE_FAULT);
  const body = `\`\`\`suggestion\n    {X, 1}.\n\`\`\`\n${marker}`;
  const comment = pull.reviewComment({ path: 'src/a.erl', line: 5, body }, BOT);
  await handle();
  expect([pull.reviews, comment.resolved]).toEqual([[], false]);
  pull.push({ 'src/a.erl': erl('{X, 1}') });
  await handle();
  expect(comment.resolved).toBe(true);
});

test('a request with a reply of version 1 is not carried out again', async () => {
  const { github, pull, handle, writes } = await botOn({}, ONE_FAULT);
  const { id } = pull.comment('/efmt fix');
  const event = github.webhooks.events.at(-1);
  pull.comment(`Formatted.\n\n<!-- efmt-bot:reply:1 ${id} -->`, BOT);
  await handle({ event });
  expect(writes()).toEqual([]);
});

test('a marker inside suggested code is not one', () => {
  const body = '```suggestion\n%% <!-- efmt-bot:suggestion:1 a b 1 -->\n```';
  expect(markerFields('suggestion', body)).toEqual([]);
});

test('a summary of the released version is hidden once it is out of date', async () => {
  const { pull, handle } = await botOn({}, ONE_FAULT);
  await handle();
  pull.reviews[0].body =
    '1 formatting suggestion for the lines this pull request changes. Only whitespace differs.';
  pull.apply();
  await handle();
  expect(pull.reviews[0].hiddenAs).toBe('OUTDATED');
});
