// The recipes of docs/editors.md, in the real editors.
import { readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BIN, PROJECT_ROOT, scratchFolder } from '../../support/scratch.ts';

const manual = readFileSync(`${PROJECT_ROOT}/docs/editors.md`, 'utf8');
const recipe = (language) => manual.split(`\`\`\`${language}\n`)[1].split('```')[0];

const FILE = "it's a.erl";

const vim = (keys) => ['vim', '-Nes', '-i', 'NONE', '-u', 'vimrc', '-c', keys, '-c', 'wq', FILE];
const emacs = (lisp) => [
  'emacs',
  '-Q',
  '--batch',
  '-l',
  'init.el',
  FILE,
  '--eval',
  lisp,
  '-f',
  'save-buffer',
];

function edit([program, ...args], text, files = {}) {
  const folder = scratchFolder({
    [FILE]: Buffer.from(text, 'latin1'),
    vimrc: `set encoding=utf-8\nfiletype on\n${recipe('vim')}`,
    'init.el': recipe('elisp'),
    ...files,
  });
  symlinkSync(BIN, folder.path('efmt-bot'));
  const { status } = folder.run(program, args, { env: { PATH: `${folder.dir}:${process.env.PATH}` } });
  expect(status).toBe(0);
  return folder.read(FILE, 'latin1');
}

describe.each([
  ['Vim', vim('EfmtBot'), vim('normal 2Ggqq')],
  [
    'Emacs',
    emacs("(call-interactively 'efmt-bot-format)"),
    emacs(`(progn (transient-mark-mode 1) (forward-line) (push-mark nil t t) (forward-line)
                  (call-interactively 'efmt-bot-format))`),
  ],
])('%s', (_, onBuffer, onSecondLine) => {
  test.each([
    ['grows', '-a( 1 ). -b( 2 ).\n', '-a(1).\n-b(2).\n'],
    ['shrinks', '-a(\n1\n).\n\n\n', '-a(1).\n'],
    ['has CRLF', '-a( 1 ).\r\n-b( 2 ).\r\n', '-a(1).\r\n-b(2).\r\n'],
    ['is UTF-8', '-a( "\xe6\x97\xa5" ).\n', '-a("\xe6\x97\xa5").\n'],
    ['is Latin-1', '%% -*- coding: latin-1 -*-\n-a( \xe9 ).\n', '%% -*- coding: latin-1 -*-\n-a(\xe9).\n'],
    ['has a syntax error', '-a( 1 2 ).\n-b( 3 ).\n', '-a( 1 2 ).\n-b(3).\n'],
  ])('formats a buffer that %s', (_, before, after) => {
    expect(edit(onBuffer, before)).toBe(after);
  });

  test('formats chosen lines', () => {
    expect(edit(onSecondLine, '-a( 1 ).\n-b( 2 ).\n-c( 3 ).\n')).toBe('-a( 1 ).\n-b(2).\n-c( 3 ).\n');
  });

  test('keeps the buffer when the settings are wrong', () => {
    expect(edit(onBuffer, '-a( 1 ).\n', { '.efmt.yml': 'wrong: 1' })).toBe('-a( 1 ).\n');
  });
});
