import { rmSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scratchFolder, scratchRepo } from '../../support/scratch.ts';
import { TIDY, UNTIDY } from './samples.ts';

const TREE = {
  '.gitignore': '_build/\r\n*.gen.erl\r\n',
  '_build/lib/x.erl': '',
  'bin/run.escript': '',
  'include/a.hrl': '',
  'notes.txt': '',
  'rebar.config': '',
  'src/.gitignore': '!kept.gen.erl\n',
  'src/a.app.src': '',
  'src/a.erl': '',
  'src/kept.gen.erl': '',
  'src/lost.gen.erl': '',
  'sys.config': '',
};
const IN_SRC = ['a.app.src', 'a.erl', 'kept.gen.erl'];
const ALL = ['bin/run.escript', 'include/a.hrl', 'rebar.config', ...IN_SRC.map((name) => `src/${name}`)];

const listed = (folder, args = [], options = {}) =>
  folder
    .call(['fmt', '--show-files', ...args], options)
    .stdout.split('\n')
    .slice(0, -1);

describe.each([
  ['in a repository', scratchRepo, {}],
  ['outside a repository', scratchFolder, {}],
  ['without git', scratchRepo, { PATH: '' }],
])('%s', (_, create, env) => {
  test('takes the Erlang files that git does not ignore, links aside', () => {
    const folder = create(TREE);
    symlinkSync('a.erl', folder.path('src/link.erl'));
    symlinkSync('..', folder.path('src/loop'));
    expect(listed(folder, [], { env })).toEqual(ALL);
    expect(listed(folder, [], { env, cwd: 'src' })).toEqual(IN_SRC);
  });
});

test('takes untracked files, and not deleted ones', () => {
  const repo = scratchRepo({ 'gone.erl': '' });
  rmSync(repo.path('gone.erl'));
  repo.write('new ü.erl', '');
  expect(listed(repo)).toEqual(['new ü.erl']);
});

test('a folder stands for its default files', () => {
  expect(listed(scratchFolder(TREE), ['include/', 'notes.txt'])).toEqual(['include/a.hrl', 'notes.txt']);
});

test('-e and the settings narrow the default files, but not those that are named', () => {
  const folder = scratchFolder({
    ...TREE,
    '.efmt.yml': 'exclude: [bin]',
    'rebar.config': '{efmt, [parallel, {exclude_file, "^include/"}]}.',
  });
  const flags = ['-e', '\\.src$', '--exclude-file', '(?i)GEN'];
  expect(listed(folder, flags)).toEqual(['rebar.config', 'src/a.erl']);
  expect(listed(folder, [...flags, ...ALL])).toEqual(ALL);
  expect(listed(folder, ['--disable-rebar3-mode'])).toEqual(ALL.slice(1));
});

test('wrong settings are reported once, and stop only the files they apply to', () => {
  const folder = scratchFolder({
    'a/rebar.config': '\n{efmt, [{exclude_file, "("}]}.',
    'a/x.erl': UNTIDY,
    'a/y.erl': UNTIDY,
    'b/x.erl': UNTIDY,
  });
  const { status, stderr } = folder.call(['fmt', '-w']);
  expect(status).toBe(1);
  expect(stderr.match(/^a\/rebar\.config:2:10: .*FMT-0103/gm)).toHaveLength(1);
  expect([folder.read('a/x.erl'), folder.read('b/x.erl')]).toEqual([UNTIDY, TIDY]);
});

test('options come from the nearest rebar.config', () => {
  const repo = scratchRepo({
    'rebar.config': '{efmt, [default_off, allow_partial_failure]}.',
    'src/a.erl': `${UNTIDY}-a(1 2).\n`,
    'own/rebar.config': '{deps, []}.',
    'own/a.erl': UNTIDY,
  });
  const run = (cwd, ...flags) => repo.call(['fmt', ...flags, 'a.erl'], { cwd });
  expect(run('src')).toMatchObject({ status: 0, stdout: repo.read('src/a.erl') });
  expect(run('src', '--disable-rebar3-mode')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(TIDY),
  });
  expect(run('own').stdout).toBe(TIDY);
});

test('says so when there is nothing to take', () => {
  const result = scratchFolder().call(['fmt', '-c']);
  expect(result).toMatchObject({ status: 0, stderr: 'No Erlang files found.\n' });
});
