import { readFileSync } from 'node:fs';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { sweeping } from '../bot/sweep/harness.ts';
import { cleanEnv, PROJECT_ROOT, scratchFolder } from '../support/scratch.ts';

const read = (path) => parse(readFileSync(`${PROJECT_ROOT}/${path}`, 'utf8'));

/** Runs the action's last step with the inputs and the permissions of the example workflow. */
function scheduledRun(github, DRY_RUN = 'false') {
  const { permissions: granted, jobs } = read('examples/efmt-bot-sweep.yml');
  const permissions = {
    contents: granted.contents,
    pull_requests: granted['pull-requests'],
    metadata: 'read',
  };
  const env = {
    ...cleanEnv,
    GITHUB_API_URL: github.url,
    GITHUB_TOKEN: github.token({ permissions }),
    GITHUB_REPOSITORY: 'acme/shop',
    GITHUB_ACTION_PATH: PROJECT_ROOT,
    COMMAND: jobs.sweep.steps.at(-1).with.command,
    DRY_RUN,
  };
  const script = read('action.yml').runs.steps.at(-1).run;
  return execa('bash', ['-e', '-c', script], {
    cwd: scratchFolder().dir,
    env,
    extendEnv: false,
    reject: false,
  });
}

test('a scheduled run opens a sweep, and the next one leaves it', async () => {
  const { github, sweeps } = await sweeping();
  expect(await scheduledRun(github)).toMatchObject({
    exitCode: 0,
    stdout: expect.stringMatching(/^Opened sweep #1/),
  });
  expect(await scheduledRun(github)).toMatchObject({
    exitCode: 0,
    stdout: 'Sweep #1 is open and up to date.',
  });
  expect(sweeps()).toHaveLength(1);
});

test('a dry run prints the pull request and writes nothing', async () => {
  const { github, writes } = await sweeping();
  expect((await scheduledRun(github, 'true')).stdout).toMatch(/^# Format 1 file.*- `a\.erl`/s);
  expect(writes()).toEqual([]);
});

test('where Actions may not open pull requests, it names the setting', async () => {
  const { github } = await sweeping();
  github.faults.add('POST /repos/{owner}/{repo}/pulls', { status: 403 });
  expect(await scheduledRun(github)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('allow Actions to create pull requests'),
  });
});
