import { expect, test } from 'vitest';
import { scratchRepo } from '../../support/scratch.ts';
import { HALF_BROKEN, UNTIDY } from '../fmt/samples.ts';

// FORCE_COLOR stands in for a terminal here. terminal.full.test.ts has a real one.
test.each([
  'changed',
  'changed --staged',
  'changed --wrong',
  'hook pre-commit --check',
  'fmt -c',
  'explain 1',
])('%s has colour unless NO_COLOR is set', (line) => {
  const repo = scratchRepo({});
  repo.write('a.erl', UNTIDY);
  repo.write('b.erl', HALF_BROKEN);
  repo.git('add', '.');
  const output = (NO_COLOR) => {
    const { stdout, stderr } = repo.call(line.split(' '), { env: { FORCE_COLOR: '1', NO_COLOR } });
    return stdout + stderr;
  };
  expect(output('')).toContain('\x1b[');
  expect(output('1')).not.toContain('\x1b');
});
