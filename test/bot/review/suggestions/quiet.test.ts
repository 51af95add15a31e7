import { describe, expect, test } from 'vitest';
import { botOn, erl, ONE_FAULT, untidy } from '../../harness.ts';

test('a clean pull request gets a passing check and nothing else', async () => {
  const { handle, check, writes } = await botOn({}, { 'src/a.erl': erl('{X, 1}'), 'notes.md': 'a=b' });
  await handle();
  expect(writes()).toHaveLength(1);
  expect(check()).toMatchObject({ conclusion: 'success', actions: [] });
});

test('a redelivery writes nothing', async () => {
  const { handle, writes } = await botOn({}, { 'src/a.erl': erl(...untidy(30)) });
  await handle();
  const before = writes();
  await handle();
  expect(writes()).toEqual(before);
});

test.each(['push', 'forcePush'])('a %s that moves the line gets only what is new', async (how) => {
  const { pull, handle } = await botOn({}, ONE_FAULT);
  await handle();
  pull[how]({ 'src/a.erl': `%% Above.\n${erl('{X,1}', '{X,2}')}` });
  await handle();
  expect(pull.reviewComments.map((comment) => comment.suggestedLines())).toEqual([
    ['    {X, 1}.'],
    ['    {X, 2}.'],
  ]);
  expect(pull.suggestions()).toHaveLength(2);
});

test('a suggestion that someone resolved does not come back, but still counts', async () => {
  const { pull, handle, check } = await botOn({}, ONE_FAULT);
  await handle();
  pull.suggestions()[0].resolve();
  pull.forcePush({ ...ONE_FAULT, 'notes.md': 'more' });
  await handle();
  expect(pull.reviews).toHaveLength(1);
  expect(check()).toMatchObject({
    conclusion: 'neutral',
    output: { text: expect.stringContaining('+    {X, 1}.') },
  });
});

test('of two identical faults, the thread of the mended one is resolved', async () => {
  const { pull, handle } = await botOn({}, { 'src/a.erl': erl('{X,1}', '{X,1}') });
  await handle();
  const theirs = pull.reviewComment({ path: 'src/a.erl', line: 5, body: 'Why?' }, 'reviewer');
  pull.push({ 'src/a.erl': erl('{X, 1}', '{X,1}') });
  await handle();
  expect(pull.reviewComments.filter(({ resolved }) => resolved)).toMatchObject([
    { line: 5, login: 'efmt-bot[bot]' },
  ]);
  expect([pull.reviews.length, theirs.resolved]).toEqual([1, false]);
});

test('a thread stays open while a syntax error hides its suggestion', async () => {
  const { pull, handle } = await botOn({}, { 'src/a.erl': erl('X', 'g({X,1}),\n    X') });
  await handle();
  pull.push({ 'src/a.erl': erl('X', 'g({X,1}),\n    X)') });
  await handle();
  expect(pull.suggestions()).toHaveLength(1);
});

test('being refused to resolve a thread does not spoil the review', async () => {
  const { pull, handle, check } = await botOn({}, ONE_FAULT);
  await handle();
  pull.push({ 'src/a.erl': erl('{X, 1}') });
  await handle({
    permissions: { checks: 'write', pull_requests: 'write', contents: 'read', metadata: 'read' },
  });
  expect([pull.reviewComments[0].resolved, check().conclusion]).toEqual([false, 'success']);
});

test("a marker that a person copied counts for nothing, unless the token is that person's", async () => {
  const { pull, repo, handle } = await botOn({}, ONE_FAULT);
  await handle({ as: 'maintainer' });
  await handle({ as: 'maintainer' });
  expect(pull.reviews).toHaveLength(1);

  const other = repo.openPull(ONE_FAULT);
  other.reviewComment(pull.reviewComments[0].fields, 'author');
  await handle();
  expect(other.reviews).toHaveLength(1);
});

describe('the cap', () => {
  const capOf = (count) => ({ '.efmt.yml': `review:\n  max_suggestions: ${count}\n` });

  test('is 25, and the rest are counted with the way to fix them all', async () => {
    const { pull, handle, check } = await botOn({}, { 'src/a.erl': erl(...untidy(30)) });
    await handle();
    expect(pull.reviewComments).toHaveLength(25);
    expect(pull.reviews[0].body).toMatch(/5 more are not shown.*\/efmt fix.*changed --base origin\/main -w/s);
    expect(check().output.text.match(/^\+ .*/gm)).toEqual([25, 26, 27, 28, 29].map((n) => `+    {X, ${n}}.`));
  });

  test('is a setting, and a review holds 100 at most', async () => {
    const settings = { '.efmt.yml': 'review:\n  max_suggestions: 200\n' };
    const { pull, handle } = await botOn(settings, { 'src/a.erl': erl(...untidy(130)) });
    for (const note of ['one', 'two']) {
      pull.push({ 'notes.md': note });
      await handle();
    }
    expect(pull.reviews.map(({ comments }) => comments.length)).toEqual([100, 30]);
  });

  test('counts the open ones, and the rest wait until half are dealt with', async () => {
    const { pull, handle } = await botOn(capOf(4), { 'src/a.erl': erl(...untidy(9)) });
    const open = [];
    for (let round = 0; round < 4; round++) {
      await handle();
      open.push(pull.suggestions().length);
      pull.apply(pull.suggestions().slice(0, 1));
    }
    expect([open, pull.reviews.length]).toEqual([[4, 3, 4, 3], 2]);
    expect(pull.reviews[1].body).toMatch(/^2 formatting.*2 from before are still open.*3 more/s);
  });

  test('is freed by resolving threads, from the next push on', async () => {
    const { pull, handle } = await botOn(capOf(2), { 'src/a.erl': erl(...untidy(5)) });
    await handle();
    for (const comment of pull.suggestions()) comment.resolve();
    await handle();
    expect(pull.suggestions()).toEqual([]);
    pull.push({ 'notes.md': 'more' });
    await handle();
    expect(pull.suggestions().map(({ line }) => line)).toEqual([17, 13]);
  });

  test('counts an open thread that GitHub calls outdated', async () => {
    const { pull, handle } = await botOn(capOf(2), { 'src/a.erl': erl(...untidy(5)) });
    await handle();
    for (const comment of pull.reviewComments) comment.place = () => undefined;
    pull.push({ 'notes.md': 'more' });
    const { report } = await handle();
    expect([pull.reviews.length, report.text.match(/^\+ /gm).length]).toEqual([1, 5]);
  });

  test('holds where threads cannot be read', async () => {
    const { github, pull, handle } = await botOn(capOf(2), { 'src/a.erl': erl(...untidy(5)) });
    github.faults.add('POST /graphql', { status: 403, times: 99 });
    await handle();
    pull.apply(pull.suggestions().slice(0, 1));
    await handle();
    expect(pull.suggestions()).toHaveLength(2);
  });
});

describe('a summary', () => {
  const hidden = (pull) => pull.reviews.map(({ hiddenAs }) => hiddenAs);

  test('is hidden, once, when there is a newer one or nothing is left', async () => {
    const { pull, handle, writes } = await botOn({}, ONE_FAULT);
    const theirs = { id: 1, login: 'reviewer', body: 'More formatting suggestions for the same commit.' };
    pull.reviews.push(theirs);
    await handle();
    pull.push({ 'src/a.erl': erl('{X,1}', '{X,2}') });
    await handle();
    expect(hidden(pull)).toEqual([undefined, 'OUTDATED', undefined]);
    pull.apply();
    await handle();
    const before = writes();
    await handle();
    expect([hidden(pull), writes()]).toEqual([[undefined, 'OUTDATED', 'OUTDATED'], before]);
  });

  test('that GitHub will not hide is cut down to a line', async () => {
    const { github, pull, handle } = await botOn({}, ONE_FAULT);
    await handle();
    github.faults.add('minimizeComment', { status: 403 });
    pull.apply();
    await handle();
    expect(pull.reviews).toMatchObject([{ body: expect.stringMatching(/^This summary is out of date.*$/) }]);
  });
});

describe('a draft', () => {
  test('waits until it is marked ready', async () => {
    const { pull, handle, writes } = await botOn({}, ONE_FAULT, { draft: true });
    await handle();
    expect(writes()).toEqual([]);
    pull.markReady();
    await handle();
    expect(pull.reviews).toHaveLength(1);
  });

  test('is reviewed by setting', async () => {
    const { pull, handle } = await botOn({ '.efmt.yml': 'review:\n  drafts: true\n' }, ONE_FAULT, {
      draft: true,
    });
    await handle();
    expect(pull.reviews).toHaveLength(1);
  });
});

test('a closed pull request is left alone until it is reopened', async () => {
  const { github, pull, handle, writes } = await botOn({}, ONE_FAULT);
  const [opened] = github.webhooks.events;
  pull.close();
  await handle({ event: opened });
  expect(writes()).toEqual([]);
  pull.reopen();
  await handle();
  expect(pull.reviews).toHaveLength(1);
});
