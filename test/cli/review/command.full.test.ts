import { execa } from 'execa';
import { describe, expect, test } from 'vitest';
import { botOn, ONE_FAULT } from '../../bot/harness.ts';
import { inWorkflow } from '../../support/action.ts';
import { BASE, logPath, PROJECT } from '../../support/findings.ts';
import { BIN, cleanEnv, scratchFolder } from '../../support/scratch.ts';

/** Starts `review` in a workflow for the latest event, or with `--pr` outside one. */
function review(github, { flags = [], env = {} } = {}) {
  return inWorkflow(github, {}, (runner, cwd) => {
    const workflow = flags.includes('--pr') ? { GITHUB_API_URL: github.url } : runner;
    const variables = { ...cleanEnv, GITHUB_TOKEN: github.token(), ...workflow, ...env };
    return execa(process.execPath, [BIN, 'review', ...flags], {
      cwd,
      env: variables,
      extendEnv: false,
      reject: false,
    });
  });
}

test('outside a workflow, flags name the pull request', async () => {
  const { github, pull } = await botOn({}, ONE_FAULT);
  const flags = ['--repo', 'acme/shop', '--pr', '1'];
  expect([(await review(github, { flags: [...flags, '--dry-run'] })).exitCode, pull.reviews.length]).toEqual([
    1, 0,
  ]);
  expect([(await review(github, { flags })).exitCode, pull.reviews.length]).toEqual([0, 1]);
});

test('a comment that is no command needs no token, and still sets the outputs', async () => {
  const { github, pull } = await botOn({}, ONE_FAULT);
  pull.comment('Looks good');
  expect(await review(github, { env: { GITHUB_TOKEN: '' } })).toMatchObject({
    exitCode: 0,
    outputs: { files: '0', paths: '[]' },
  });
});

test.each([
  [{ env: { GITHUB_TOKEN: '' } }, 'set GITHUB_TOKEN'],
  [{ env: { GITHUB_TOKEN: 'wrong' } }, 'status 401'],
  [{ env: { GITHUB_EVENT_PATH: 'none.json' } }, 'cannot read the event'],
  [{ env: { GITHUB_API_URL: 'ghe' } }, 'GITHUB_API_URL must be'],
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
    const { stdout } = await review(github, {
      flags: LOGS,
      env: { GITHUB_TOKEN: github.token({ readOnly: true }) },
    });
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
