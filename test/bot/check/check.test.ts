import { expect, onTestFinished, test } from 'vitest';
import { FormatPool } from '../../../bot/sandbox/pool.ts';
import { MAX_FILE_BYTES } from '../../../engine/problems/limits.ts';
import { botOn, erl, FAILING, ONE_FAULT, Route, untidy, WORKER } from '../harness.ts';

test('it is neutral, names the file and has the button', async () => {
  const { handle, check } = await botOn({}, ONE_FAULT);
  await handle();
  expect(check()).toMatchObject({
    name: 'efmt-bot',
    status: 'completed',
    conclusion: 'neutral',
    actions: [{ label: 'Fix formatting' }],
    output: { title: '1 file needs formatting', summary: expect.stringContaining('`src/a.erl`: 1 change') },
  });
});

test('it fails by setting, and then shows the diff whatever becomes of the threads', async () => {
  const { handle, check } = await botOn(FAILING, ONE_FAULT);
  await handle();
  expect(check()).toMatchObject({
    conclusion: 'failure',
    output: { text: expect.stringContaining('+    {X, 1}.') },
  });
});

test('running it again makes a new run', async () => {
  const { pull, handle } = await botOn({}, ONE_FAULT);
  await handle();
  pull.rerunCheck();
  await handle();
  expect([pull.checkRuns().length, pull.reviews.length]).toEqual([2, 1]);
});

test('a syntax error is annotated, and the other forms still get suggestions', async () => {
  const { handle, check, suggested } = await botOn({}, { 'src/a.erl': erl('{X,1}', '{X,)') });
  await handle();
  expect(check().output.annotations).toMatchObject([{ path: 'src/a.erl', start_line: 9, start_column: 8 }]);
  expect(suggested()).toEqual(['    {X, 1}.']);
});

test.each([true, false])(
  '120 annotations arrive once each when an update fails (landed: %s)',
  async (lands) => {
    const broken = Object.fromEntries(
      [...'bcdefg'].map((name) => [`${name}.erl`, erl(...Array(20).fill('{X,)'))]),
    );
    const { github, handle, check } = await botOn({}, broken);
    github.faults.add(Route.updateCheck, { status: 502, lands });
    await handle();
    const places = check().output.annotations.map(({ path, start_line }) => `${path}:${start_line}`);
    expect([places.length, new Set(places).size]).toEqual([120, 120]);
  },
);

test('a diff too long for GitHub is cut between code blocks, and says so', async () => {
  const lines = untidy(300).map((tuple) => `{"${'→'.repeat(100)}",${tuple}}`);
  const { handle, check } = await botOn({}, { 'src/a.erl': erl(...lines) });
  await handle();
  expect(check().output.text).toMatch(/```\n\nThere is no room here for \d+ more\.$/);
});

test('names stay text', async () => {
  const { repo, handle } = await botOn({}, ONE_FAULT);
  repo.commit('a$(b)', {});
  const pull = repo.openPull({ '`@team`.erl': erl('{X,1}') }, { base: 'a$(b)' });
  await handle();
  expect(pull.checkRuns()[0].output.summary).toContain('- `` `@team`.erl ``:');
  expect(pull.reviews[0].body).toContain("--base 'origin/a$(b)' -w");
});

test('the advice says where to get the command', async () => {
  const { handle, check } = await botOn({}, ONE_FAULT);
  await handle({ sourceUrl: 'https://git.example/efmt-bot' });
  expect(check().output.summary).toMatch(/clone <https:\/\/git\.example\/efmt-bot> and run `npm ci/);
});

test('wrong settings are named with their line', async () => {
  const { handle, check } = await botOn({ '.efmt.yml': 'review:\n  draft: true\n' }, ONE_FAULT);
  await handle();
  expect(check()).toMatchObject({
    conclusion: 'neutral',
    output: { summary: expect.stringContaining('.efmt.yml:2:') },
  });
});

test('a failure to read from GitHub is said there', async () => {
  const { github, handle, check } = await botOn(FAILING, ONE_FAULT);
  github.faults.add(Route.comments, { status: 500, times: 9 });
  expect((await handle()).status).toBe('failed');
  expect(check()).toMatchObject({
    conclusion: 'failure',
    output: { summary: expect.stringContaining('status 500') },
  });
});

test('a file over the size limit is named and not downloaded, and the others are reviewed', async () => {
  const { github, repo, handle, check, suggested } = await botOn(
    {},
    { ...ONE_FAULT, 'big.erl': '%'.repeat(MAX_FILE_BYTES + 1) },
  );
  repo.omitPatch.add('big.erl');
  await handle();
  expect(check().output.summary).toMatch(/big\.erl has \d+ bytes, and the limit is/);
  expect([suggested().length, github.callsTo(Route.blob).length]).toEqual([1, 1]);
});

test('the time cap is said there', async () => {
  const formatter = new FormatPool({ script: WORKER, timeoutMs: 1 });
  onTestFinished(() => formatter.close());
  const { handle, check } = await botOn({}, ONE_FAULT);
  await handle({ formatter });
  expect(check().output.summary).toContain('took longer than the limit');
});

test('a fault of ours is said there, and its words reach neither the check nor the log', async () => {
  const { handle, check, logged } = await botOn({}, ONE_FAULT);
  await handle({ formatter: { run: () => Promise.reject(new TypeError('secret')) } });
  expect(check().output.summary).toContain('internal error');
  expect(logged).toMatchObject([{ code: 'FMT-0305' }]);
  expect(JSON.stringify([check(), logged])).not.toContain('secret');
});

test('it completes even when the pull request cannot be read', async () => {
  const { github, handle, check } = await botOn({}, ONE_FAULT);
  github.faults.add('GET /repos/{owner}/{repo}/pulls/{pull_number}', { status: 500, times: 9 });
  await handle();
  expect(check().output.title).toBe('efmt-bot could not finish');
});

test('it completes without the details that GitHub refuses', async () => {
  const { github, handle, check } = await botOn({}, { 'src/a.erl': erl('{X,)') });
  github.faults.add(Route.createCheck, { status: 422 });
  await handle();
  expect(check().output).toMatchObject({
    annotations: [],
    summary: expect.stringContaining('src/a.erl:5:8'),
  });
});
