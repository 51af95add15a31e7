import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchRepo } from '../../support/scratch.ts';
import {
  commit,
  committed,
  crlf,
  hookedRepo,
  install,
  OTHER_TIDY,
  OTHER_UNTIDY,
  shop,
  stage,
  status,
  TIDY,
  UNTIDY,
} from '../../support/shop.ts';

test.each([
  ['core.autocrlf', (repo) => repo.git('config', 'core.autocrlf', 'true')],
  ['eol=crlf', (repo) => repo.commit({ '.gitattributes': '*.erl text eol=crlf\n' })],
])('with %s each copy keeps its own line ends', (_, configure) => {
  const repo = hookedRepo();
  configure(repo);
  stage(repo, 'shop.erl', crlf(shop(UNTIDY)));
  stage(repo, 'new.erl', crlf('f( )->a,b.\ng( )->1.\n'));
  commit(repo);
  expect(committed(repo)).toBe(shop(TIDY));
  expect(repo.read('shop.erl')).toBe(crlf(shop(TIDY)));
  expect(committed(repo, 'new.erl')).toBe('f() -> a, b.\n\n\ng() -> 1.\n');
  expect(repo.read('new.erl')).toBe(crlf(committed(repo, 'new.erl')));
  expect(status(repo)).toBe('');
});

test('CRLF and Latin-1 in the repository stay as they are', () => {
  const latin1 = (text) => Buffer.from(crlf(`%% coding: latin-1\n%% é\n${text}`), 'latin1');
  const repo = hookedRepo({ 'shop.erl': latin1(shop()) });
  stage(repo, 'shop.erl', latin1(shop(UNTIDY)));
  commit(repo);
  expect(readFileSync(repo.path('shop.erl'))).toEqual(latin1(shop(TIDY)));
  expect(status(repo)).toBe('');
});

function filteredRepo(clean, smudge) {
  const repo = install(scratchRepo({ '.gitattributes': '*.erl filter=swap\n' }));
  repo.git('config', 'filter.swap.clean', clean);
  repo.git('config', 'filter.swap.smudge', smudge);
  repo.commit({ 'shop.erl': shop() });
  return repo;
}

test('a filter that leaves the edited lines alone is no obstacle', () => {
  const repo = filteredRepo('sed s/five/SECRET/', 'sed s/SECRET/five/');
  stage(repo, 'shop.erl', shop(UNTIDY));
  commit(repo);
  expect(committed(repo)).toBe(shop(TIDY, 'E=SECRET( X )'));
  expect(repo.read('shop.erl')).toBe(shop(TIDY));
  expect(status(repo)).toBe('');
});

test('what a filter scrambles is not formatted, and `changed -w` does the job instead', () => {
  const repo = filteredRepo('tr XY YX', 'tr XY YX');
  stage(repo, 'shop.erl', shop(UNTIDY));
  expect(commit(repo)).toContain('FMT-0207');
  expect(committed(repo)).toBe(shop(UNTIDY).replaceAll('X', 'Y'));
  expect(status(repo)).toBe('');

  repo.write('shop.erl', shop(UNTIDY, OTHER_UNTIDY));
  expect(repo.call(['changed', '-w']).status).toBe(0);
  expect(repo.read('shop.erl')).toBe(shop(UNTIDY, OTHER_TIDY));
});
