import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder, scratchRepo } from '../../support/scratch.ts';

const HEADER = '-define(DAY(N, Name), N -> Name).\n';
const user = (include = '-include("days.hrl").') =>
  `${include}\nname(D)->case D of ?DAY(1,mon); _->other end.\n`;
const FORMATTED = { status: 0, stdout: expect.stringContaining('case D of ?DAY(1, mon); _ -> other end.') };
const PROJECT = { 'src/a.erl': user(), 'include/days.hrl': HEADER };

test.each([
  ['-I', {}, ['-I', 'vendor/h']],
  ['.efmt.yml', { '.efmt.yml': 'include_dirs: vendor\\h' }, []],
  ['rebar.config', { 'rebar.config': '{profiles, [{test, [{erl_opts, [{i, "vendor/h"}]}]}]}.' }, []],
  ['Emakefile', { Emakefile: '{"src/*", [{i, "vendor/h"}]}.' }, []],
])('finds a header through %s', (_, files, flags) => {
  const folder = scratchFolder({ 'src/a.erl': user(), 'vendor/h/days.hrl': HEADER, ...files });
  expect(folder.call(['fmt', ...flags, 'src/a.erl'])).toMatchObject(FORMATTED);
});

test('finds a library in ERL_LIBS', () => {
  const libs = scratchFolder({ 'cal-1.2/include/days.hrl': HEADER });
  const folder = scratchFolder({ 'a.erl': user('-include_lib("cal/include/days.hrl").') });
  expect(folder.call(['fmt', 'a.erl'], { env: { ERL_LIBS: libs.dir } })).toMatchObject(FORMATTED);
});

test('--disable-include reads no header', () => {
  const { status, stderr } = scratchFolder(PROJECT).call(['fmt', '--disable-include', 'src/a.erl']);
  expect(status).toBe(1);
  expect(stderr).toContain('days.hrl');
});

test('the cache lies at the root, hidden from git, keyed by content', () => {
  const repo = scratchRepo(PROJECT);
  expect(repo.call(['fmt', 'a.erl'], { cwd: 'src' })).toMatchObject(FORMATTED);
  expect(readdirSync(repo.path('.efmt/cache/1'))).toHaveLength(2);
  expect(repo.git('status', '--porcelain')).toBe('');
  repo.write('include/days.hrl', `${HEADER}-define(WEEK, 7).\n`);
  expect(repo.call(['fmt', 'src/a.erl'])).toMatchObject(FORMATTED);
  expect(readdirSync(repo.path('.efmt/cache/1'))).toHaveLength(3);
});

test('flags move the cache or turn it off', () => {
  const folder = scratchFolder(PROJECT);
  expect(folder.call(['fmt', '--disable-include-cache', 'src/a.erl'])).toMatchObject(FORMATTED);
  expect(folder.call(['fmt', '--include-cache-dir', 'kept', 'src/a.erl'])).toMatchObject(FORMATTED);
  expect([existsSync(folder.path('.efmt')), existsSync(folder.path('kept/1'))]).toEqual([false, true]);
});

test('a damaged or foreign entry changes no result, and is replaced', () => {
  const folder = scratchFolder(PROJECT);
  folder.call(['fmt', 'src/a.erl']);
  const entry = `.efmt/cache/1/${readdirSync(folder.path('.efmt/cache/1')).sort().at(-1)}`;
  const sound = folder.read(entry);
  for (const content of ['', sound.slice(0, -12), '{"macros":{}}']) {
    folder.write(entry, content);
    expect(folder.call(['fmt', 'src/a.erl'])).toMatchObject({ ...FORMATTED, stderr: '' });
    expect(folder.read(entry)).toBe(sound);
  }
});

test('a cache that cannot be written changes no result', () => {
  const folder = scratchFolder({ ...PROJECT, '.efmt': 'a file' });
  expect(folder.call(['fmt', 'src/a.erl'])).toMatchObject({ ...FORMATTED, stderr: '' });
});

test('a header that is a device counts as not found', () => {
  const folder = scratchFolder({ 'a.erl': user() });
  symlinkSync('/dev/zero', folder.path('days.hrl'));
  expect(folder.call(['fmt', 'a.erl']).stderr).toContain('a header that was not read: days.hrl');
});
