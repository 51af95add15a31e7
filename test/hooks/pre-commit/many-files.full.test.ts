import { expect, test } from 'vitest';
import { commit, shopRepo, status } from '../../support/shop.ts';
import { hookWithGitSpy } from '../../support/spy-git.ts';

test('thousands of files take no more git processes than a hundred', () => {
  const repo = shopRepo();
  hookWithGitSpy(repo, 'echo "$1" >> .git/calls');
  const processesFor = (count) => {
    repo.write('.git/calls', '');
    for (let n = 0; n < count; n++) repo.write(`${count}/m${n}.erl`, `f( )->${n}.\n`);
    repo.git('add', '-A');
    expect(commit(repo)).toContain(`${count} files`);
    expect(repo.git('grep', '-l', '^f() -> ', 'HEAD', '--', String(count)).split('\n')).toHaveLength(
      count + 1,
    );
    expect(status(repo)).toBe('');
    return repo.read('.git/calls');
  };
  repo.git('config', 'gc.auto', '0');
  expect(processesFor(100)).toBe(processesFor(2000));
});
