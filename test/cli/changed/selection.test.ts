import { expect, test } from 'vitest';
import { commit, committed, hookedRepo, shop, shopRepo, stage, TIDY, UNTIDY } from '../../support/shop.ts';

test.each([
  ['.efmt.yml', 'exclude: ["gen/**"]\n'],
  ['.efmt.yml', 'include: ["src/**"]\n'],
  ['rebar.config', '{efmt, [{exclude_file, "^gen/"}]}.\n'],
  ['.gitattributes', 'gen/** linguist-generated\n'],
])('%s with %j keeps files out, staged or not', (file, text) => {
  const repo = shopRepo({ [file]: text });
  for (const path of ['gen/a.erl', 'src/a.erl']) stage(repo, path, 'f( )->1.\n');
  for (const flags of [[], ['--staged']]) {
    expect(repo.efmtBot(['changed', ...flags]).stdout.match(/^\+\+\+ .*/gm)).toEqual(['+++ b/src/a.erl']);
  }
});

test('every kind of Erlang file is found, at any depth', () => {
  const repo = hookedRepo();
  const paths = ['a.erl', 'x/a.hrl', 'x/y/a.app.src', 'a.escript', 'rebar.config', 'apps/a/rebar.config'];
  for (const path of paths) {
    stage(repo, path, '{a,b}.\n');
    commit(repo);
    expect(committed(repo, path)).toBe('{a, b}.\n');
  }
});

test('the hook reads .efmt.yml and the efmt options of rebar.config', () => {
  const repo = hookedRepo({
    '.efmt.yml': 'exclude: ["gen/**"]\n',
    'rebar.config': '{efmt, [default_off]}.\n',
  });
  const text = 'a( )->1.\n\n\n%% @efmt:on\nb( )->2.\n';
  for (const path of ['gen/a.erl', 'src/a.erl']) stage(repo, path, text);
  commit(repo);
  expect(committed(repo, 'gen/a.erl')).toBe(text);
  expect(committed(repo, 'src/a.erl')).toBe(text.replace('b( )->2', 'b() -> 2'));
});

test('a mistake in .efmt.yml is named, and nothing is written', () => {
  const repo = shopRepo({ '.efmt.yml': 'exclude: []\nexclud: []\n' });
  repo.write('shop.erl', shop(UNTIDY));
  expect(repo.efmtBot(['changed', '-w'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('.efmt.yml:2'),
  });
  expect(repo.read('shop.erl')).toBe(shop(UNTIDY));
});

test('-I finds a header, relative to the current folder', () => {
  const repo = shopRepo({ 'src/far/open.hrl': '-define(OPEN, begin).\n' });
  repo.write('src/a.erl', '-include("open.hrl").\n\n\nf( X )-> ?OPEN X end.\n');
  const run = (...flags) => repo.efmtBot(['changed', ...flags], { cwd: 'src' });
  expect(run().stderr).toMatch(/^a\.erl:4:/);
  expect(run('-I', 'far').stdout).toContain('+f(X) ->');
  expect(run('-I', 'far', '--disable-include').stderr).toMatch(/^a\.erl:4:/);
});

test('a file that cannot be formatted does not stop the others', () => {
  const repo = shopRepo();
  repo.write('a.erl', Buffer.from('\ufefff( )->1.\n', 'utf16le'));
  repo.write('shop.erl', shop(UNTIDY));
  expect(repo.efmtBot(['changed', '-w']).stderr).toMatch(/^a\.erl: .*UTF-16/);
  expect(repo.read('shop.erl')).toBe(shop(TIDY));
});
