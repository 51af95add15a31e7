// The installed erlc and Dialyzer, with each flag that changes how they print.
import { expect, test } from 'vitest';
import { changedProject, placesIn } from '../../support/findings.ts';

const CHANGED = ['changed', '--format', 'json', '--diagnostics', '-'];
const withoutColumn = (place) => place.replace(/(:\d+):\d+/, '$1');

function erlc(repo, flags, { source = 'src/shop.erl', cwd = '.' } = {}) {
  return repo.run('erlc', ['-I', repo.path('include'), '-o', repo.dir, ...flags, source], { cwd }).stdout;
}

test.each([
  [[], 'warning'],
  [['+brief'], 'warning'],
  [['+{error_location,line}'], 'warning'],
  [['+deterministic'], 'warning'],
  [['-Werror'], 'error'],
])('erlc %j', (flags, severity) => {
  const repo = changedProject();
  const { stdout } = repo.efmtBot(CHANGED, { input: erlc(repo, flags) });
  expect(JSON.parse(stdout).diagnostics).toEqual([
    {
      path: 'src/shop.erl',
      line: 19,
      column: 5,
      code: 'FMT-0601',
      severity,
      message: "erlc: variable 'Unused' is unused",
    },
  ]);
});

test('erlc in another folder, on a header and with a message of two lines', () => {
  const repo = changedProject();
  repo.write('include/shop.hrl', '-record(item, {name, name}).\n');
  repo.write(
    'src/new.erl',
    '-module(new).\n-include("../include/shop.hrl").\n\n\nsize(X) ->\n    size(X).\n',
  );
  const input = erlc(repo, [], { source: 'new.erl', cwd: 'src' });
  const errors = JSON.parse(repo.efmtBot(CHANGED, { input }).stdout).diagnostics.filter(
    ({ severity }) => severity === 'error',
  );
  expect(errors).toMatchObject([
    { path: 'include/shop.hrl', line: 1, column: 22 },
    {
      path: 'src/new.erl',
      line: 6,
      message: expect.stringMatching(/^erlc: ambiguous call.*\n- use erlang:size\/1/),
    },
  ]);
});

test('Dialyzer', () => {
  const repo = changedProject();
  erlc(repo, ['+debug_info']);
  const lists = repo.run('erl', ['-noshell', '-eval', 'io:put_chars(code:which(lists)), halt().']).stdout;
  repo.run('dialyzer', ['--build_plt', '--output_plt', 'small.plt', lists]);
  for (const flags of [
    ['shop.beam'],
    ['--fullpath', '--no_indentation', '--error_location', 'line', 'shop.beam'],
    ['--fullpath', '-I', 'include', '--src', 'src/shop.erl'],
  ]) {
    const input = repo.run('dialyzer', ['--plt', 'small.plt', '-Wunknown', ...flags]).stdout;
    const result = repo.efmtBot(CHANGED, { input });
    expect(placesIn(result).map(withoutColumn)).toEqual([
      'src/shop.erl:20 FMT-0602',
      'src/shop.erl:37 FMT-0602',
    ]);
    expect(JSON.parse(result.stdout).diagnostics[0].message).toMatch(
      /^dialyzer: The call shop:line.*-> integer\(\)$/s,
    );
  }
});

test('rebar3 xref', () => {
  const repo = changedProject();
  repo.write('src/cart.erl', '-module(cart).\n');
  const env = { HOME: repo.path('_build') };
  const { stdout } = repo.efmtBot(CHANGED, { input: repo.run('rebar3', ['xref'], { env }).stdout });
  expect(JSON.parse(stdout).diagnostics.filter(({ code }) => code === 'FMT-0605')).toMatchObject([
    { line: 37, column: 5, message: 'xref: shop:send/1 calls undefined function mailer:send/1' },
  ]);
});
