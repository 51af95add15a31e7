import { execa } from 'execa';
import { expect, test } from 'vitest';
import { BIN, cleanEnv } from '../../../support/scratch.ts';
import { botOn, erl, Route, untidy } from '../../harness.ts';

test('`review` does not count a suggestion that GitHub refused', async () => {
  const { github } = await botOn({}, { 'src/a.erl': erl(...untidy(2)) });
  github.faults.add(Route.review, { status: 422, times: 2 });
  const { stdout } = await execa(process.execPath, [BIN, 'review', '--repo', 'acme/shop', '--pr', '1'], {
    extendEnv: false,
    env: { ...cleanEnv, GITHUB_API_URL: github.url, GITHUB_TOKEN: github.token() },
  });
  expect(stdout).toContain('Suggested 1 change.');
});
