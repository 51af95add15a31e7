import { expect, test } from 'vitest';
import {
  commit,
  committed,
  expectEverywhere,
  hookedRepo,
  shop,
  shopRepo,
  stage,
  TIDY,
  tryCommit,
  UNTIDY,
} from '../../support/shop.ts';
import { hookWithGitSpy } from '../../support/spy-git.ts';

test('a file saved while the hook runs keeps what was saved', () => {
  const repo = shopRepo();
  // An unstaged edit in tail.erl makes the hook ask for filters, between reading shop.erl and writing it.
  hookWithGitSpy(repo, '[ "$1" = check-attr ] && echo "% saved" >> shop.erl');
  stage(repo, 'shop.erl', shop(UNTIDY));
  stage(repo, 'tail.erl', 'f( )->1.\n');
  repo.write('tail.erl', 'f( )->2.\n');
  expect(commit(repo)).toMatch(/^shop\.erl: .*FMT-/);
  expect(committed(repo)).toBe(shop(TIDY));
  expect(repo.read('shop.erl')).toBe(`${shop(UNTIDY)}% saved\n`);
});

test('what is saved just as git takes the formatted file stays unstaged', () => {
  const repo = shopRepo();
  hookWithGitSpy(repo, '[ "$1 $2" = "update-index --" ] && echo "% saved" >> shop.erl');
  stage(repo, 'shop.erl', shop(UNTIDY));
  commit(repo);
  expect([committed(repo), repo.read('shop.erl')]).toEqual([shop(TIDY), `${shop(TIDY)}% saved\n`]);
});

test('a file staged again while the hook runs keeps what was staged', () => {
  const repo = shopRepo();
  hookWithGitSpy(repo, '[ "$1" = cat-file ] && echo "% saved" >> shop.erl && "$git" add shop.erl');
  stage(repo, 'shop.erl', shop(UNTIDY));
  expect(commit(repo)).toContain('FMT-0208');
  expect([committed(repo), repo.read('shop.erl')]).toEqual(
    [UNTIDY, TIDY].map((line) => `${shop(line)}% saved\n`),
  );
});

test('a locked index stops the commit with the reason', () => {
  const repo = shopRepo();
  hookWithGitSpy(repo, '[ "$1" = update-index ] && touch .git/index.lock');
  stage(repo, 'shop.erl', shop(UNTIDY));
  expect(tryCommit(repo)).toMatchObject({ status: 1, stderr: expect.stringContaining('index.lock') });
  expect(repo.git('show', ':shop.erl')).toBe(shop(UNTIDY));
});

test('a syntax error warns, and the other forms are formatted and committed', () => {
  const repo = hookedRepo();
  stage(repo, 'shop.erl', `${shop(UNTIDY)}\n\nbroken( ->  1.\n`);
  expect(commit(repo)).toMatch(/^shop\.erl:12:\d+: .*\(FMT-\d+\)\n.*broken/);
  expectEverywhere(repo, `${shop(TIDY)}\n\nbroken( ->  1.\n`);
});
