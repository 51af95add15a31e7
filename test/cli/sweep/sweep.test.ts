import { chmodSync, existsSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commitAt, diffStat, legacyModule, wholeFileFormat } from '../../support/legacy.ts';
import { scratchFolder, scratchRepo } from '../../support/scratch.ts';

const modules = (...names) => Object.fromEntries(names.map((name) => [`${name}.erl`, legacyModule('m')]));

test('files longest left alone go first, and --dry-run writes nothing', () => {
  const repo = scratchRepo();
  commitAt(repo, modules('a', 'b', 'c'), { daysAgo: 30 });
  commitAt(repo, { 'c.erl': legacyModule('c') }, { daysAgo: 20 });
  commitAt(repo, { 'a.erl': legacyModule('a') }, { daysAgo: 10 });
  const planned = repo.efmtBot(['sweep', '--max-lines', '30', '--dry-run']);
  expect(planned.stdout.match(/\w\.erl/g)).toEqual(['b.erl', 'c.erl']);
  expect(repo.git('status', '--porcelain')).toBe('');

  expect(repo.efmtBot(['sweep', '--max-lines', '30']).status).toBe(0);
  expect(diffStat(repo).paths).toEqual(['b.erl', 'c.erl']);
});

test.each([[[]], [['--commit']]])('a read-only file does not hold up sweep %j', (flags) => {
  const repo = scratchRepo(modules('a', 'b'));
  chmodSync(repo.path('a.erl'), 0o444);
  const { status, stdout } = repo.efmtBot(['sweep', '--max-lines', '20', ...flags]);
  expect(stdout).toContain('a.erl: cannot be written: it is read-only');
  expect(status).toBe(0);
  expect(repo.read('a.erl')).toBe(legacyModule('m'));
  expect(repo.read('b.erl')).not.toBe(legacyModule('m'));
});

test('each batch keeps to the budget, and the last leaves what fmt -w gives', () => {
  const files = {
    'big.erl': legacyModule('big', 7),
    'src/-é [x].erl': legacyModule('m'),
    'z.erl': 'a(->.\nb()->ok.\n',
  };
  const repo = scratchRepo(files);
  let batches = 0;
  for (; repo.efmtBot(['sweep', '--max-lines', '20', '--commit']).stdout.includes('Committed'); batches++) {
    expect(diffStat(repo, 'HEAD~2', 'HEAD').lines).toBeLessThanOrEqual(20);
    expect(batches).toBeLessThan(8);
  }
  expect(batches).toBeGreaterThan(2);
  const whole = scratchFolder(files);
  whole.efmtBot(['fmt', '-w', '--allow-partial-failure']);
  for (const path of Object.keys(files)) expect(repo.read(path)).toBe(whole.read(path));
  expect(repo.git('status', '--porcelain')).toBe('');
});

test('files that people are working on are skipped and named, unless forced', () => {
  const repo = scratchRepo(modules('free', 'edited', 'staged', 'branch', 'remote', 'stale'));
  for (const [name, daysAgo] of [
    ['branch', 1],
    ['remote', 1],
    ['stale', 100],
  ]) {
    repo.git('checkout', '-q', '-b', `on-${name}`, 'main');
    commitAt(repo, { [`${name}.erl`]: legacyModule(name) }, { daysAgo });
  }
  repo.git('checkout', '-q', 'main');
  repo.git('update-ref', 'refs/remotes/origin/theirs', 'on-remote');
  repo.git('branch', '-D', 'on-remote');
  for (const name of ['edited', 'staged', 'untracked']) repo.write(`${name}.erl`, legacyModule(name));
  repo.git('add', 'staged.erl');

  const { stdout } = repo.efmtBot(['sweep']);
  expect(stdout).toMatch(/branch\.erl.*on-branch/);
  expect(stdout).toMatch(/remote\.erl.*origin\/theirs/);
  for (const name of ['edited', 'staged', 'untracked']) {
    expect(stdout).toMatch(new RegExp(`${name}\\.erl.*uncommitted`));
    expect(repo.read(`${name}.erl`)).toBe(legacyModule(name));
  }
  expect(diffStat(repo).paths).toEqual(['edited.erl', 'free.erl', 'stale.erl']);

  repo.efmtBot(['sweep', '--force']);
  expect(repo.efmtBot(['fmt', '-c']).status).toBe(0);
});

test('excluded, generated and opted-out code stays as it is', () => {
  const optedOut = '% erlfmt:ignore\n-a({1,   2}).\n';
  const repo = scratchRepo({
    ...modules('a', 'vendor/b', 'parser'),
    'table.erl': optedOut,
    '.efmt.yml': 'exclude: ["vendor/**"]\n',
    '.gitattributes': 'parser.erl linguist-generated\n',
  });
  repo.efmtBot(['sweep', '--force']);
  expect(diffStat(repo).paths).toEqual(['a.erl']);
});

test('paths narrow a sweep, from any folder', () => {
  const repo = scratchRepo(modules('a', 'src/b', 'src/deep/c', 'src/deeper/d'));
  repo.efmtBot(['sweep', 'deep', '../a.erl'], { cwd: 'src' });
  expect(diffStat(repo).paths).toEqual(['a.erl', 'src/deep/c.erl']);
  expect(repo.efmtBot(['sweep', 'scr'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('FMT-0402'),
  });
});

test.each(['0', '-3', '1.5', 'many'])('--max-lines %s is refused', (value) => {
  const refusal = { status: 2, stderr: expect.stringContaining('--max-lines') };
  expect(scratchFolder().efmtBot(['sweep', '--max-lines', value])).toMatchObject(refusal);
});

test('a link to a file is not a second file', () => {
  const repo = scratchRepo(modules('a'));
  symlinkSync('a.erl', repo.path('link.erl'));
  repo.commit({});
  repo.write('a.erl', legacyModule('edited'));
  repo.efmtBot(['sweep']);
  expect(repo.read('a.erl')).toBe(legacyModule('edited'));
});

test('blame shows the original authors, on the swept branch and on older ones', () => {
  const repo = scratchRepo();
  commitAt(repo, { 'a.erl': legacyModule('a', 1) }, { author: 'First' });
  commitAt(repo, { 'a.erl': legacyModule('a', 2) }, { author: 'Second' });
  repo.git('branch', 'old');
  repo.efmtBot(['sweep', '--commit']);
  expect(repo.read('.git-blame-ignore-revs')).toContain(repo.git('rev-parse', 'HEAD~'));
  const authors = (clone, ...options) =>
    [...clone.git('blame', ...options, 'a.erl').matchAll(/\((\w+) .*?\d\) +\S/g)].map((match) => match[1]);
  const original = [...Array(6).fill('First'), ...Array(5).fill('Second')];
  expect(authors(repo)).toEqual(original);

  const clone = scratchFolder();
  clone.git('clone', '-q', repo.dir, '.');
  expect(authors(clone)).toContain('Test');
  expect(authors(clone, '--ignore-revs-file', '.git-blame-ignore-revs')).toEqual(original);
  repo.git('checkout', '-q', 'old');
  expect(authors(repo)).toEqual(original);
});

test.each([
  ['is listed again', 'm0_ok', true],
  ['is not, if it was given real work', 'renamed', false],
])('a sweep that got a new hash %s', (_, name, isListed) => {
  const repo = scratchRepo(modules('a'));
  repo.efmtBot(['sweep', '--commit']);
  repo.git('reset', '-q', '--hard', 'HEAD~');
  repo.write('a.erl', repo.read('a.erl').replace('m0_ok', name));
  repo.git('commit', '-qa', '--amend', '--no-edit', '--date=2020-01-01T00:00:00');
  const moved = repo.git('rev-parse', 'HEAD');
  for (let run = 0; run < 2; run++) expect(repo.efmtBot(['sweep', '--commit']).status).toBe(0);
  expect(repo.git('rev-parse', isListed ? 'HEAD~' : 'HEAD')).toBe(moved);
  expect(repo.run('git', ['show', 'HEAD:.git-blame-ignore-revs']).stdout.includes(moved)).toBe(isListed);
  expect(repo.git('status', '--porcelain')).toBe('');
});

test('a sweep commit holds nothing else, with the hook installed and other work staged', () => {
  const repo = scratchRepo({
    ...modules('a', 'b'),
    'notes.txt': 'old\n',
    '.git-blame-ignore-revs': '# ours\n',
  });
  repo.efmtBot(['install']);
  repo.write('b.erl', legacyModule('staged'));
  repo.write('new.txt', 'staged\n');
  repo.git('add', '-A');
  repo.write('b.erl', legacyModule('unstaged'));
  repo.write('notes.txt', 'unstaged\n');
  const work = () => [repo.git('diff'), repo.git('diff', '--cached')];
  const before = work();
  expect(repo.efmtBot(['sweep', '--commit']).status).toBe(0);
  expect(repo.git('log', '-2', '--format=', '--name-only')).toBe('.git-blame-ignore-revs\na.erl\n');
  expect(work()).toEqual(before);
});

test('forced, it commits the formatting of an edited file and not the edits', () => {
  const source = legacyModule('m');
  const repo = scratchRepo({ 'm.erl': source });
  const formatted = wholeFileFormat(repo, source);
  repo.write('m.erl', `%% staged\n${source}`);
  repo.git('add', '-A');
  repo.write('m.erl', `%% unstaged\n%% staged\n${source}`);
  repo.write('.git-blame-ignore-revs', '# not yet committed\n');
  repo.efmtBot(['sweep', '--commit', '--force']);
  expect(repo.git('show', 'HEAD:m.erl')).toBe(formatted);
  expect(repo.git('show', ':m.erl')).toBe(`%% staged\n${formatted}`);
  expect(repo.read('m.erl')).toBe(`%% unstaged\n%% staged\n${formatted}`);
  expect(repo.git('show', 'HEAD:.git-blame-ignore-revs')).not.toContain('not yet');
  expect(repo.read('.git-blame-ignore-revs')).toBe(`# not yet committed\n${repo.git('rev-parse', 'HEAD~')}`);
});

test('the commit and the work tree each keep their line ends, and the file its mode', () => {
  const source = legacyModule('m');
  const repo = scratchRepo({
    '.gitattributes': '*.erl eol=crlf\n',
    'm.erl': source.replaceAll('\n', '\r\n'),
  });
  repo.run('chmod', ['+x', 'm.erl']);
  repo.commit({});
  repo.efmtBot(['sweep', '--commit']);
  const formatted = wholeFileFormat(repo, source);
  expect(repo.git('show', 'HEAD:m.erl')).toBe(formatted);
  expect(repo.read('m.erl')).toBe(formatted.replaceAll('\n', '\r\n'));
  expect(repo.git('status', '--porcelain')).toBe('');
});

test.each(['index.lock', 'refs/heads/main.lock'])('with %s in the way, nothing changes', (lock) => {
  const repo = scratchRepo(modules('a'));
  repo.write(`.git/${lock}`, '');
  expect(repo.efmtBot(['sweep', '--commit'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('.lock'),
  });
  expect(repo.git('status', '--porcelain')).toBe('');
  expect(existsSync(repo.path('.git-blame-ignore-revs'))).toBe(false);
});

test.each(['merge', 'rebase', 'cherry-pick'])('it is refused in the middle of a %s', (operation) => {
  const repo = scratchRepo({ ...modules('a'), notes: 'base\n' });
  repo.git('checkout', '-q', '-b', 'topic');
  repo.commit({ notes: 'topic\n' });
  repo.git('checkout', '-q', 'main');
  repo.commit({ notes: 'main\n' });
  repo.run('git', [operation, 'topic']);
  const { status, stderr } = repo.efmtBot(['sweep', '--commit', '--force']);
  expect([status, stderr]).toEqual([2, expect.stringMatching(new RegExp(`${operation}.*FMT-0400`, 's'))]);
  expect(repo.read('a.erl')).toBe(legacyModule('m'));
});
