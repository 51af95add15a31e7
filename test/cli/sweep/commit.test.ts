import { existsSync, renameSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commitAt, legacyModule, modules, wholeFileFormat } from '../../support/legacy.ts';
import { scratchFolder, scratchRepo } from '../../support/scratch.ts';
import { writeScript } from '../../support/shop.ts';

test('a sweep that got a new hash is listed again, rewrites and all, unless it was given real work', () => {
  const repo = scratchRepo({ 'a.erl': "f() ->\n    'one'(), % why\n    two.\n" });
  const sweep = () => expect(repo.call(['sweep', '--commit', '--style', 'erlfmt']).status).toBe(0);
  sweep();
  expect(repo.read('a.erl')).toBe("f() ->\n    % why\n    'one'(),\n    two.\n");
  repo.git('reset', '-q', '--hard', 'HEAD~');
  repo.git('commit', '-q', '--amend', '--no-edit', '--date=2020-01-01T00:00:00');
  const moved = repo.git('rev-parse', 'HEAD');
  repo.write('a.erl', repo.read('a.erl').replace('two', 'three'));
  repo.git('commit', '-qa', '--reuse-message=HEAD');
  for (let run = 0; run < 2; run++) sweep();
  expect(repo.git('rev-parse', 'HEAD~2')).toBe(moved);
  expect(repo.git('show', 'HEAD:.git-blame-ignore-revs').match(/^\w+\n/gm)).toEqual([moved]);
  expect(repo.git('status', '--porcelain')).toBe('');
});

test('a sweep commit holds nothing else, with the hook installed and other work staged', () => {
  const repo = scratchRepo({
    ...modules('a', 'b'),
    'notes.txt': 'old\n',
    '.git-blame-ignore-revs': '# ours\n',
  });
  repo.call(['install']);
  repo.write('b.erl', legacyModule('staged'));
  repo.write('new.txt', 'staged\n');
  repo.git('add', '-A');
  repo.write('b.erl', legacyModule('unstaged'));
  repo.write('notes.txt', 'unstaged\n');
  const work = () => [repo.git('diff'), repo.git('diff', '--cached')];
  const before = work();
  expect(repo.call(['sweep', '--commit']).status).toBe(0);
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
  repo.call(['sweep', '--commit', '--force']);
  expect(repo.git('show', 'HEAD:m.erl')).toBe(formatted);
  expect(repo.git('show', ':m.erl')).toBe(`%% staged\n${formatted}`);
  expect(repo.read('m.erl')).toBe(`%% unstaged\n%% staged\n${formatted}`);
  expect(repo.git('show', 'HEAD:.git-blame-ignore-revs')).not.toContain('not yet');
  expect(repo.read('.git-blame-ignore-revs')).toBe(`# not yet committed\n${repo.git('rev-parse', 'HEAD~')}`);
});

test('the commit and the work tree each keep their line ends, and the file its mode', () => {
  const source = 'f( ) ->\n  g(), % why\n  "two\nlines".\n';
  const repo = scratchRepo({
    '.efmt.yml': 'style: erlfmt\n',
    '.gitattributes': '*.erl eol=crlf\n',
    'm.erl': source.replaceAll('\n', '\r\n'),
  });
  repo.run('chmod', ['+x', 'm.erl']);
  repo.commit({});
  repo.call(['sweep', '--commit']);
  const formatted = wholeFileFormat(repo, source);
  expect(repo.git('show', 'HEAD:m.erl')).toBe(formatted);
  expect(repo.read('m.erl')).toBe(formatted.replaceAll('\n', '\r\n'));
  expect(repo.git('status', '--porcelain')).toBe('');
});

test.each(['index.lock', 'refs/heads/main.lock'])('with %s in the way, nothing changes', (lock) => {
  const repo = scratchRepo(modules('a'));
  repo.write(`.git/${lock}`, '');
  expect(repo.call(['sweep', '--commit'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('.lock'),
  });
  expect(repo.git('status', '--porcelain')).toBe('');
  expect(existsSync(repo.path('.git-blame-ignore-revs'))).toBe(false);
});

test('a second sweep, of many files, leaves nothing uncommitted', () => {
  const many = Array.from({ length: 52 }, (_, index) => [`m${index}.erl`, '-a({1,2}).\n']);
  const repo = scratchRepo({ ...Object.fromEntries(many), '.git-blame-ignore-revs': '# first\n' });
  expect(repo.call(['sweep', '--commit']).stdout).toContain('in 52 files');
  expect(repo.git('status', '--porcelain')).toBe('');
});

test("both commits follow the project's rules for messages, and one that is refused changes nothing", () => {
  const settings =
    'sweep:\n  commit_message: "style: sweep\\n\\nRefs: SHOP-1"\n  sign_off: true\n  commit_msg_hook: true\n';
  const repo = scratchRepo({ ...modules('a'), '.efmt.yml': settings });
  repo.git('config', 'core.hooksPath', '.git/team hooks');
  const hook = 'grep -q ^style: "$1" || { echo Name a type.; exit 1; }\necho "Change-Id: I1" >>"$1"';
  writeScript(repo, '.git/team hooks/commit-msg', `#!/bin/sh\n${hook}\n`);

  const refused = repo.call(['sweep', '--commit', '--message', 'Tidy']);
  expect([refused.status, refused.stderr]).toEqual([
    2,
    expect.stringMatching(/"Tidy".*Name a type.*FMT-0404/s),
  ]);
  expect(repo.git('status', '--porcelain')).toBe('');

  repo.call(['sweep', '--commit']);
  const message = 'style: sweep\nRefs: SHOP-1\nSigned-off-by: Test <test@example.invalid>\nChange-Id: I1\n';
  expect(repo.git('log', '--format=%s%n%(trailers)')).toBe(`${message}\n${message}\nbase\n\n`);
});

const authors = (clone, ...options) =>
  [...clone.git('blame', ...options, 'a.erl').matchAll(/\((\w+) .*?\d\) +\S/g)].map((match) => match[1]);

test('blame shows the original authors: where the sweep was made, where it was pulled, and on older branches', () => {
  const repo = scratchRepo();
  commitAt(repo, { 'a.erl': legacyModule('a', 1) }, { author: 'First' });
  commitAt(repo, { 'a.erl': legacyModule('a', 2) }, { author: 'Second' });
  const original = [...Array(6).fill('First'), ...Array(5).fill('Second')];
  const clone = scratchFolder();
  const cwd = 'it\'s 100% $a "clone"';
  clone.git('clone', '-q', repo.dir, cwd);
  const pulling = { git: (...args) => clone.git('-C', cwd, ...args) };
  clone.call(['install'], { cwd });

  repo.call(['sweep', '--commit']);
  expect(repo.read('.git-blame-ignore-revs')).toContain(repo.git('rev-parse', 'HEAD~'));
  expect(authors(repo)).toEqual(original);
  expect(clone.run('git', ['pull', '-q'], { cwd })).toMatchObject({ status: 0, stderr: '' });
  expect(authors(pulling)).toEqual(original);
  expect(authors(pulling, '--ignore-revs-file=')).toContain('Test');
  expect(pulling.git('status', '--porcelain')).toBe('');

  // Lines that git would choke on stay out of the copy.
  clone.write(`${cwd}/.git-blame-ignore-revs`, '<<<<<<< HEAD\nabc123\n');
  pulling.git('commit', '-qam', 'break the list');
  expect(authors(pulling)).toEqual(original);
  pulling.git('checkout', '-q', 'HEAD~3');
  expect(authors(pulling)).toEqual(original);
  renameSync(clone.path(cwd), clone.path('moved'));
  expect(clone.run('git', ['checkout', '-q', 'main'], { cwd: 'moved' })).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(clone.run('git', ['blame', 'a.erl'], { cwd: 'moved' }).status).toBe(0);
});

test('the set-up of version 0.1.0 is taken over', () => {
  const repo = scratchRepo(modules('a'));
  const [copy, settings] = ['ignore-revs', 'config'].map((name) => repo.path(`.git/efmt-bot-blame/${name}`));
  repo.write('.git/efmt-bot-blame/ignore-revs', '');
  repo.write('.git/efmt-bot-blame/config', `[blame]\n\tignoreRevsFile = ${copy}\n`);
  repo.git('config', 'include.path', settings);
  repo.call(['install']);
  const hash = 'a'.repeat(40);
  repo.commit({ '.git-blame-ignore-revs': `${hash} # pulled\r\n` });
  expect(repo.git('config', '--get-all', 'blame.ignoreRevsFile')).toBe(`${copy}\n`);
  expect(repo.read('.git/efmt-bot-blame/ignore-revs')).toContain(`\n${hash}\n`);
});
