// The real erlang-mode.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder, scratchRepo } from '../../support/scratch.ts';

const FLAT = 'f(X) ->\ncase X of\na ->\n{1,2}\nend.\n';
const WITH_TABS = 'f(X) ->\n    case X of\n\ta ->\n\t    {1,2}\n    end.\n';
const WITH_SPACES = WITH_TABS.replaceAll('\t', '        ');
const TWO_SPACES = 'f(X) ->\n  case X of\n    a ->\n      {1,2}\n  end.\n';

function emacsRepo(files = {}, formatter = 'emacs') {
  const repo = scratchRepo({ '.efmt.yml': `formatter: ${formatter}\n`, ...files });
  repo.call(['allow']);
  return repo;
}

function formatted(text, files = {}, { formatter = 'emacs', encoding = 'utf8' } = {}) {
  const repo = emacsRepo(files, formatter);
  repo.write('src/a.erl', Buffer.from(text, encoding));
  expect(repo.call(['changed', '-w'])).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('FMT'),
  });
  return repo.read('src/a.erl', encoding);
}

test("new code is indented by Emacs's defaults", () => {
  expect(formatted(FLAT)).toBe(WITH_TABS);
  expect(formatted(FLAT.replaceAll('\n', '\r\n'))).toBe(WITH_TABS.replaceAll('\n', '\r\n'));
});

test('after efmt, it keeps that spacing', () => {
  expect(formatted(FLAT, {}, { formatter: '[efmt, emacs]' })).toBe(WITH_SPACES.replace('1,2', '1, 2'));
});

test('the nearest .dir-locals.el counts, for its erlang-mode entry', () => {
  const files = {
    '.dir-locals.el': '((nil (erlang-indent-level . 2)))',
    'src/.dir-locals.el': '((erlang-mode (indent-tabs-mode . nil)) (c-mode (indent-tabs-mode . t)))',
  };
  expect(formatted(FLAT, files)).toBe(WITH_SPACES);
  expect(formatted(FLAT, { '.dir-locals.el': '((nil . ((erlang-indent-level . 2))))' })).toBe(TWO_SPACES);
});

test("a file's own variables come before those", () => {
  const files = { '.dir-locals.el': '((erlang-mode (erlang-indent-level . 3)))' };
  const first = '%% -*- mode: erlang; erlang-indent-level: 2 -*-\n';
  const last = '\n%% Local Variables:\n%% erlang-indent-level: 2\n%% End:\n';
  expect(formatted(first + FLAT, files)).toBe(first + TWO_SPACES);
  expect(formatted(FLAT + last, files)).toBe(TWO_SPACES + last);
});

test('no code in local variables is run', () => {
  const marker = scratchFolder().path('ran');
  const code = `(write-region "" nil "${marker}")`;
  const files = { '.dir-locals.el': `((nil (eval . ${code}) (indent-line-function . (lambda () ${code}))))` };
  const first = `%% -*- mode: org; eval: ${code}; erlang-indent-level: 2 -*-\n`;
  expect([formatted(first + FLAT, files), existsSync(marker)]).toEqual([first + TWO_SPACES, false]);
});

test.each(['utf8', 'latin1'])('an accent in %s is one column', (encoding) => {
  const text = '%% -*- indent-tabs-mode: nil -*-\nf() -> {été, [1,\n2]}.\n';
  expect(formatted(text, {}, { encoding })).toBe(text.replace('\n2', `\n${' '.repeat(14)}2`));
});

test('code that it cannot indent is left, with its reason', () => {
  const repo = emacsRepo();
  repo.write('a.erl', 'f() ->\nok).\ng() ->\nok.\n');
  const { status, stderr } = repo.call(['changed', '-w']);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/emacs failed with exit code 1: Unbalanced.*FMT-0502/),
  ]);
});

const otp = (path) => {
  const folder = execFileSync('erl', ['-noshell', '-eval', 'io:put_chars(code:lib_dir(stdlib)), halt().']);
  return readFileSync(`${folder}/src/${path}`, 'utf8');
};

test('in an OTP module the hook indents a new function and an edited line, and nothing else', () => {
  const old = otp('gen_server.erl');
  const [line, indentation] = /^(\t[\t ]*)exit\(.*\n/m.exec(old);
  const repo = emacsRepo({ 'gen_server.erl': old });
  repo.call(['install']);
  const edit = (start, added) => `${old.replace(line, `${start}edited(1,2),\n${line}`)}\n${added}`;
  repo.write('gen_server.erl', edit('', FLAT));
  repo.git('commit', '-qam', 'edit');
  expect(repo.git('show', 'HEAD:gen_server.erl')).toBe(edit(indentation, WITH_TABS));
  expect(repo.call(['changed', '--base', 'HEAD~']).status).toBe(0);
});

test('sweeps of an OTP module end at what Emacs itself gives', () => {
  const untidy = otp('queue.erl').replace(/^[ \t]+(?=\w)/gm, ' ');
  const repo = emacsRepo({ 'queue.erl': untidy });
  const copy = scratchFolder({ 'queue.erl': untidy });
  copy.run('emacs', ['--batch', 'queue.erl', '-f', 'erlang-indent-current-buffer', '-f', 'save-buffer']);
  let sweeps = 0;
  while (sweeps < 10 && repo.call(['sweep', '--commit', '--max-lines', '150']).stdout.includes('Formatted'))
    sweeps++;
  expect([sweeps > 1, repo.read('queue.erl')]).toEqual([true, copy.read('queue.erl')]);
});
