import { readFileSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PROJECT_ROOT, scratchFolder, scratchRepo } from '../../support/scratch.ts';
import { HALF_BROKEN, HALF_MENDED, TIDY, UNTIDY } from './samples.ts';

test('prints the files in the order given, and writes none', () => {
  const folder = scratchFolder({ 'a.erl': UNTIDY, 'b.txt': '{a,b}.' });
  const result = folder.call(['fmt', '--parallel', 'b.txt', 'a.erl']);
  expect(result).toMatchObject({ status: 0, stdout: `{a, b}.\n${TIDY}`, stderr: '' });
  expect(folder.read('a.erl')).toBe(UNTIDY);
});

test('-w writes only what is not in style', () => {
  const folder = scratchFolder({ 'a.erl': UNTIDY, 'b.erl': TIDY });
  const { ino } = statSync(folder.path('b.erl'));
  expect(folder.call(['fmt', '-w', '--verbose'])).toMatchObject({
    status: 0,
    stdout: '',
    stderr: 'a.erl: formatted\nb.erl: in style\nFormatted 1 of 2 files.\n',
  });
  expect(folder.read('a.erl')).toBe(TIDY);
  expect(statSync(folder.path('b.erl')).ino).toBe(ino);
});

test('-c fails with a diff, and passes in silence once git has applied it', () => {
  const repo = scratchRepo({ 'src/a b.erl': UNTIDY, 'é"q.erl': 'f( )->\r\nok.' });
  const { status, stdout } = repo.call(['fmt', '-c', './src/a b.erl', 'é"q.erl']);
  expect(status).toBe(1);
  expect(repo.read('src/a b.erl')).toBe(UNTIDY);
  expect(repo.run('git', ['apply'], { input: stdout }).status).toBe(0);
  expect(repo.call(['fmt', '-c'])).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

test('a form that does not parse fails the run, and the others are formatted', () => {
  const folder = scratchFolder({ 'a.erl': HALF_BROKEN });
  const { status, stderr } = folder.call(['fmt', '-w', 'a.erl']);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^a\.erl:1:7: .*\(FMT-0001\)\n {4}1 \| -a\( 1 2 \)\.\n {6}\| {7}\^\n/);
  expect(folder.read('a.erl')).toBe(HALF_MENDED);
  expect(folder.call(['fmt', '-c', 'a.erl']).status).toBe(1);

  const allowed = folder.call(['fmt', '-c', '--allow-partial-failure', 'a.erl']);
  expect(allowed).toMatchObject({ status: 0, stderr: expect.stringContaining('a.erl:1:7: warning: ') });
});

test('--default-off formats only after an on comment', () => {
  const input = '-a( 1 ).\n%% @efmt:on\n-b( 2 ).\n';
  const { stdout } = scratchFolder().call(['fmt', '--default-off', '-'], { input });
  expect(stdout).toBe('-a( 1 ).\n%% @efmt:on\n-b(2).\n');
});

test('--check-line-length counts cells on screen, and exempts comment lines', () => {
  const lines = ['%% a comment that is far too long', '-a("1234").', '-b("日本語").', '-c("e\u0301234").'];
  const folder = scratchFolder({ 'a.erl': `${lines.join('\n')}\n` });
  const { status, stderr } = folder.call(['fmt', '-c', '--check-line-length', '11']);
  expect(status).toBe(1);
  expect(stderr.match(/^a\.erl.*/gm)).toEqual([
    'a.erl:3:9: the line is 13 columns wide, and the limit is 11 (FMT-0120)',
  ]);
  expect(folder.call(['fmt', '-c', '--check-line-length', '13']).status).toBe(0);
});

test('--lines formats only those lines', () => {
  const folder = scratchFolder({ 'a.erl': '-a( 1 ).\n-b( 2 ).\n-c( 3 ).\n-d( 4 ).\n' });
  expect(folder.call(['fmt', '-w', '--lines', '2:2', '--lines', '4:99', 'a.erl']).status).toBe(0);
  expect(folder.read('a.erl')).toBe('-a( 1 ).\n-b(2).\n-c( 3 ).\n-d(4).\n');
});

test.each([
  [[], 'Usage: efmt-bot fmt'],
  [['-c', '-w'], 'cannot be used with'],
  [['--chek'], 'Did you mean --check?'],
  [['-w', '--lines', '5:2', 'a.erl'], 'FIRST:LAST'],
  [['-w', '--lines', '1:2'], 'exactly one file'],
  [['-w', '--stdin-filepath', 'b.erl', 'a.erl'], 'give - as the file'],
  [['-w', '-e', '*.hrl'], '`*.hrl` is not a regular expression: nothing to repeat (FMT-0103)'],
])('refuses %j with exit code 1', (args, message) => {
  const folder = scratchFolder({ 'a.erl': UNTIDY });
  const result = folder.call(['fmt', ...args]);
  expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
  expect(folder.read('a.erl')).toBe(UNTIDY);
});

test('the help has examples, and the manual has each of its flags', () => {
  const { status, stdout } = scratchFolder().call(['fmt', '--help']);
  expect(status).toBe(0);
  expect(stdout).toContain('Examples:');
  const flagsIn = (text, pattern) => [...text.matchAll(pattern)].map(([, flag]) => flag).sort();
  const manual = readFileSync(`${PROJECT_ROOT}/docs/fmt.md`, 'utf8');
  expect(flagsIn(manual, /^\| (?:`-\w`, )?`(--[\w-]+)/gm)).toEqual(
    flagsIn(stdout, /^ {2}(?:-\w, )?(--(?!help)[\w-]+)/gm),
  );
});

test('--version prints that of the package', () => {
  const { version } = JSON.parse(readFileSync(`${PROJECT_ROOT}/package.json`, 'utf8'));
  const result = scratchFolder().call(['fmt', '--version']);
  expect(result).toMatchObject({ status: 0, stdout: `efmt-bot ${version}\n` });
});

test('-C runs in another folder', () => {
  const folder = scratchFolder({ 'x/y/a.erl': UNTIDY });
  expect(folder.call(['-C', 'x', '-C', 'y', 'fmt', 'a.erl']).stdout).toBe(TIDY);
  expect(folder.call(['-C', 'z', 'fmt', 'a.erl']).stderr).toContain('z: cannot enter this folder');
});
