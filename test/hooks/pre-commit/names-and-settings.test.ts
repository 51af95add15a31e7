import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/scratch.ts';
import {
  commit,
  committed,
  expectEverywhere,
  hookedRepo,
  install,
  shop,
  shopRepo,
  stage,
  status,
  TIDY,
  UNTIDY,
} from '../../support/shop.ts';
import { hookWithGitSpy } from '../../support/spy-git.ts';

const NAMES = [
  'a b',
  '"q"',
  "it's",
  '[x]*?',
  'café',
  '-dash',
  ':colon',
  'a,b',
  'tab\t',
  'line\nend',
  'back\\',
  '$(x)',
];

test('names with any characters', () => {
  const repo = hookedRepo({ 'xyz.erl': shop() });
  repo.write('xyz.erl', shop(UNTIDY));
  for (const name of NAMES) stage(repo, `${name}.erl`, 'f( )->1.\n');
  expect(commit(repo).split('\n')).toHaveLength(2);
  for (const name of NAMES) {
    expect([committed(repo, `${name}.erl`), repo.read(`${name}.erl`)]).toEqual([
      'f() -> 1.\n',
      'f() -> 1.\n',
    ]);
  }
  expect(status(repo)).toBe(' M xyz.erl\n');
  expect(repo.read('xyz.erl')).toBe(shop(UNTIDY));
});

test.runIf(process.platform === 'linux')('a name that is not UTF-8 is skipped with a warning', () => {
  const repo = hookedRepo();
  writeFileSync(Buffer.from(repo.path('caf\xe9.erl'), 'latin1'), 'f( )->1.\n');
  repo.git('add', '-A');
  expect(commit(repo)).toContain('FMT-0209');
  expect(repo.git('ls-files')).toBe('"caf\\351.erl"\nshop.erl\n');
});

test('the usual commit takes three git processes', () => {
  const repo = shopRepo();
  hookWithGitSpy(repo, 'echo "$1" >> .git/calls');
  stage(repo, 'shop.erl', shop(UNTIDY));
  commit(repo);
  expect(repo.read('.git/calls').trim().split('\n')).toHaveLength(3);
  expectEverywhere(repo, shop(TIDY));
});

test('many files leave the index as fresh as a few do', () => {
  const repo = hookedRepo();
  for (let n = 0; n < 60; n++) repo.write(`m${n}.erl`, 'f( )->1.\n');
  repo.git('add', '-A');
  repo.git('update-index', '--assume-unchanged', 'm7.erl');
  expect(commit(repo)).toContain('60 files');
  expect(repo.git('diff-files', '--name-only')).toBe('');
  expect(repo.git('ls-files', '-v', 'm7.erl')).toBe('h m7.erl\n');
  expectEverywhere(repo, 'f() -> 1.\n', 'm59.erl');
});

test("a user's diff settings and a client's pathspec mode change nothing", () => {
  const repo = hookedRepo({ '.gitattributes': '*.erl diff=odd\n' });
  const settings = {
    'diff.noprefix': 'true',
    'diff.relative': 'true',
    'diff.external': 'true',
    'diff.odd.command': 'true',
    'diff.odd.textconv': 'true',
    'color.ui': 'always',
    'core.abbrev': '4',
    'core.splitIndex': 'true',
  };
  for (const [key, value] of Object.entries(settings)) repo.git('config', key, value);
  stage(repo, 'shop.erl', shop(UNTIDY));
  commit(repo, [], { env: { GIT_LITERAL_PATHSPECS: '1' } });
  expectEverywhere(repo, shop(TIDY));
});

test('a repository with SHA-256 ids', () => {
  const repo = scratchFolder();
  repo.git('init', '-q', '--object-format=sha256');
  stage(install(repo), 'a.erl', 'f( )->1.\n');
  commit(repo);
  expectEverywhere(repo, 'f() -> 1.\n', 'a.erl');
});
