import { expect, test } from 'vitest';
import { diffStat, legacyModule } from '../../support/legacy.ts';
import { scratchFolder, scratchRepo } from '../../support/scratch.ts';

test('each batch keeps to the budget, and the last leaves what fmt -w gives', () => {
  const files = {
    'big.erl': legacyModule('big', 7),
    'src/-é [x].erl': legacyModule('m'),
    'z.erl': 'a(->.\nb()->ok.\n',
  };
  const repo = scratchRepo(files);
  let batches = 0;
  for (; repo.call(['sweep', '--max-lines', '20', '--commit']).stdout.includes('Committed'); batches++) {
    expect(diffStat(repo, 'HEAD~2', 'HEAD').lines).toBeLessThanOrEqual(20);
    expect(batches).toBeLessThan(8);
  }
  expect(batches).toBeGreaterThan(2);
  const whole = scratchFolder(files);
  whole.call(['fmt', '-w', '--allow-partial-failure']);
  for (const path of Object.keys(files)) expect(repo.read(path)).toBe(whole.read(path));
  expect(repo.git('status', '--porcelain')).toBe('');
});
