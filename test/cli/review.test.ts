import { readFileSync } from 'node:fs';
import { execa } from 'execa';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { botOn, erl, ONE_FAULT } from '../bot/harness.ts';
import { BASE, logPath, PROJECT } from '../support/findings.ts';
import { BIN, cleanEnv, PROJECT_ROOT, scratchFolder } from '../support/scratch.ts';

const FLAGS = ['--repo', 'acme/shop', '--pr', '1'];

/** Runs `review` in an empty folder. Without flags, in the environment of a workflow for the latest event. */
async function review(
  github,
  { flags = [], readOnly = false, env = {}, command = [process.execPath, BIN, 'review'] } = {},
) {
  const { name, payload } = github.webhooks.events.at(-1);
  const folder = scratchFolder({ 'event.json': JSON.stringify(payload), 'summary.md': '' });
  const workflow = flags.includes('--pr') || {
    GITHUB_ACTIONS: 'true',
    GITHUB_REPOSITORY: 'acme/shop',
    GITHUB_EVENT_NAME: name,
    GITHUB_EVENT_PATH: folder.path('event.json'),
    GITHUB_STEP_SUMMARY: folder.path('summary.md'),
  };
  const result = await execa(command[0], [...command.slice(1), ...flags], {
    cwd: folder.dir,
    reject: false,
    extendEnv: false,
    env: {
      ...cleanEnv,
      GITHUB_API_URL: github.url,
      GITHUB_TOKEN: github.token({ readOnly }),
      ...workflow,
      ...env,
    },
  });
  return { ...result, summary: folder.read('summary.md') };
}

test('in a workflow it posts the review and a check with no button, once', async () => {
  const { github, pull, check } = await botOn({}, ONE_FAULT);
  const { exitCode, stdout, summary } = await review(github);
  expect([exitCode, stdout]).toEqual([0, 'Suggested 1 change.\n\n1 file needs formatting.']);
  expect(summary).toContain('`src/a.erl`');
  await review(github, { flags: FLAGS });
  expect([pull.reviews.length, pull.checkRuns().length, check().actions]).toEqual([1, 1, []]);
});

test('it exits 1 where the check fails', async () => {
  const { github } = await botOn({ '.efmt.yml': 'review:\n  check: failure\n' }, ONE_FAULT);
  expect((await review(github)).exitCode).toBe(1);
});

test('--dry-run prints the review and writes nothing, even with auto-fix on', async () => {
  const { github, writes } = await botOn({ '.efmt.yml': 'review:\n  auto_fix: true\n' }, ONE_FAULT);
  const { exitCode, stdout } = await review(github, { flags: [...FLAGS, '--dry-run'] });
  expect(stdout).toContain('src/a.erl:5\n```suggestion\n    {X, 1}.\n```');
  expect([exitCode, writes()]).toEqual([1, []]);
});

test('a read-only token gets annotations and the job summary', async () => {
  const { github } = await botOn({}, { 'a,b.erl': erl('{X,"100%"}', '{X,)') }, { fork: true });
  const { exitCode, stdout, summary } = await review(github, { readOnly: true });
  expect(stdout).toContain(
    '\n::warning file=a%2Cb.erl,line=5,endLine=5,title=FMT-0600::Format as:%0A    {X, "100%25"}.',
  );
  expect(stdout).toMatch(/^::error file=a%2Cb\.erl,line=9,col=8,/m);
  expect([exitCode, summary]).toEqual([0, expect.stringContaining('+    {X, "100%"}.')]);
});

test('code that looks like a workflow command is printed as text', async () => {
  const { github } = await botOn({}, { 'src/a.erl': erl('{X,"##[error]no"}') });
  const { stdout } = await review(github, { flags: ['--dry-run'] });
  expect(stdout).toMatch(/^::stop-commands::(\S+)\n.*##\[error\].*\n::\1::$/s);
});

test('a comment gets the fix and a check on the new commit, and other comments cost no call', async () => {
  const { github, pull, check } = await botOn({}, ONE_FAULT);
  pull.comment('Looks good');
  expect([(await review(github)).exitCode, github.calls]).toEqual([0, []]);
  pull.comment('/efmt fix');
  expect((await review(github)).exitCode).toBe(0);
  expect([pull.read('src/a.erl'), check().conclusion]).toEqual([erl('{X, 1}'), 'success']);
});

test.each([
  [{ env: { GITHUB_TOKEN: '' } }, 'set GITHUB_TOKEN'],
  [{ env: { GITHUB_TOKEN: 'wrong' } }, 'status 401'],
  [{ env: { GITHUB_EVENT_PATH: 'none.json' } }, 'cannot read the event'],
  [{ env: { GITHUB_EVENT_PATH: '' } }, 'pass --pr'],
  [{ flags: ['--pr', '1'] }, 'pass --repo'],
  [{ flags: ['--repo', 'shop', '--pr', '1'] }, 'OWNER/NAME'],
  [{ flags: ['--repo', 'acme/shop', '--pr', 'x'] }, 'takes a whole number'],
  [{ flags: ['--repo', 'acme/shop', '--pr', '9'] }, 'status 404'],
])('%j exits 2 and says why', async (options, words) => {
  const { github } = await botOn({}, ONE_FAULT);
  expect(await review(github, options)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining(words),
  });
});

test('a long rate limit exits 2 and says when to try again', async () => {
  const { github } = await botOn({}, ONE_FAULT);
  github.faults.rateLimit('primary', 3000);
  expect(await review(github)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringMatching(/try again in \d+ s/),
  });
});

describe('--diagnostics', () => {
  const LOGS = ['erlc', 'rebar3-dialyzer-warnings'].flatMap((name) => ['--diagnostics', logPath(name)]);
  const CHANGE = { 'src/shop.erl': PROJECT['src/shop.erl'] };
  const places = ({ annotations }) => annotations.map((one) => [one.path, one.start_line, one.title]);

  test('annotates changed lines, and the check fails by setting', async () => {
    const { github, check } = await botOn({ ...BASE, '.efmt.yml': 'review:\n  check: failure\n' }, CHANGE);
    const { exitCode, stdout } = await review(github, { flags: LOGS });
    expect([exitCode, stdout, check().conclusion]).toEqual([1, '3 findings on changed lines.', 'failure']);
    expect(places(check().output)).toEqual([
      ['src/shop.erl', 19, 'FMT-0601'],
      ['src/shop.erl', 20, 'FMT-0602'],
      ['src/shop.erl', 37, 'FMT-0602'],
    ]);
  });

  test('a read-only token gets workflow annotations', async () => {
    const { github } = await botOn(BASE, CHANGE, { fork: true });
    const { stdout } = await review(github, { flags: LOGS, readOnly: true });
    expect(stdout).toContain(
      '\n::warning file=src/shop.erl,line=20,col=10,title=FMT-0602::dialyzer: The call shop:line%0A',
    );
  });

  test('the check on a fix commit has them where formatting moved them', async () => {
    const log = scratchFolder({ log: "src/b.erl:2:7: Warning: variable 'Y' is unused\n" }).path('log');
    const { github, check } = await botOn(
      { '.efmt.yml': 'review:\n  auto_fix: true\n' },
      { 'src/b.erl': '-module(b).\nf(X)->Y=X.\n' },
    );
    await review(github, { flags: ['--diagnostics', log] });
    expect(check().output.annotations).toMatchObject([{ path: 'src/b.erl', start_line: 4, start_column: 9 }]);
  });
});

describe('the action', () => {
  const read = (path) => parse(readFileSync(`${PROJECT_ROOT}/${path}`, 'utf8'));

  test.each([
    ['false', 1],
    ['true', 0],
  ])('with dry-run %s posts %i reviews', async (DRY_RUN, reviews) => {
    const { github, pull } = await botOn({}, ONE_FAULT);
    const command = ['bash', '-e', '-c', read('action.yml').runs.steps.at(-1).run];
    const { stdout } = await review(github, {
      command,
      env: { GITHUB_ACTION_PATH: PROJECT_ROOT, COMMAND: read('action.yml').inputs.command.default, DRY_RUN },
    });
    expect([pull.reviews.length, stdout]).toEqual([
      reviews,
      expect.stringContaining('1 file needs formatting'),
    ]);
  });

  test('passes on each line of `diagnostics` as a file', async () => {
    const { github, check } = await botOn({}, ONE_FAULT);
    const logs = scratchFolder({
      'my erlc.log': 'src/a.erl:5:5: bad\n',
      '$(elvis).log': 'src/a.erl:5:rule:Bad.\n',
    });
    const DIAGNOSTICS = `${logs.path('my erlc.log')}\n\n${logs.path('$(elvis).log')}\n`;
    const command = ['bash', '-e', '-c', read('action.yml').runs.steps.at(-1).run];
    await review(github, {
      command,
      env: { GITHUB_ACTION_PATH: PROJECT_ROOT, COMMAND: 'review', DIAGNOSTICS },
    });
    expect(check().output.annotations.map(({ title }) => title)).toEqual(['FMT-0601', 'FMT-0603']);
  });

  test('is run by the example workflow from a checkout of efmt-bot alone', () => {
    const [checkout, action, ...others] = read('examples/efmt-bot.yml').jobs.review.steps;
    expect(checkout.with.repository).toMatch(/\/efmt-bot$/);
    expect([action.uses, others]).toEqual([`./${checkout.with.path}`, []]);
  });
});
