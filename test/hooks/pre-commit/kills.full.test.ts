import { expect, test } from 'vitest';
import { commit, committed, shop, shopRepo, stage, TIDY, tryCommit, UNTIDY } from '../../support/shop.ts';
import { hookWithGitSpy } from '../../support/spy-git.ts';

test.each([
  ['', 3],
  ['% unstaged\n', 4],
])(
  'killed before any of its git calls, with %j unstaged, it leaves every copy whole, and the next commit finishes',
  (unstaged, calls) => {
    const draft = (line) => shop(line) + unstaged;
    let kills = 0;
    for (; ; kills++) {
      const repo = shopRepo();
      hookWithGitSpy(
        repo,
        `echo >> .git/calls; [ $(wc -l < .git/calls) -eq ${kills + 1} ] && kill -9 $PPID && exit`,
      );
      stage(repo, 'shop.erl', shop(UNTIDY));
      repo.write('shop.erl', draft(UNTIDY));
      if (tryCommit(repo).status === 0) break;
      expect([shop(UNTIDY), shop(TIDY)]).toContain(repo.git('show', ':shop.erl'));
      expect([draft(UNTIDY), draft(TIDY)]).toContain(repo.read('shop.erl'));

      commit(repo);
      expect([committed(repo), repo.read('shop.erl')]).toEqual([shop(TIDY), draft(TIDY)]);
    }
    expect(kills).toBe(calls);
  },
);

test('killed while it writes files, it leaves each one whole', () => {
  const paths = Array.from({ length: 100 }, (_, n) => `m${n}.erl`);
  const repo = shopRepo(Object.fromEntries(paths.map((path) => [path, shop()])));
  // The kill comes once the first file is written, and the hook cannot end before it.
  const killer = 'while kill -0 $PPID; do grep -q "B = " m0.erl && kill -9 $PPID && break; done';
  hookWithGitSpy(
    repo,
    `[ "$1" = cat-file ] && { (${killer}) >/dev/null 2>&1 & }
[ "$1" = hash-object ] && { ${killer}; exit; }`,
  );
  for (const path of paths) repo.write(path, shop(UNTIDY));
  expect(tryCommit(repo, ['-a']).status).toBe(1);
  expect(repo.read('m0.erl')).toBe(shop(TIDY));
  for (const path of paths) expect([shop(UNTIDY), shop(TIDY)]).toContain(repo.read(path));
  expect(repo.git('diff', '--cached')).toBe('');
});
