// The recipes of docs/editors.md, in the real editors.
import { readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BIN, PROJECT_ROOT, scratchFolder, scratchRepo } from '../support/scratch.ts';

const manual = readFileSync(`${PROJECT_ROOT}/docs/editors.md`, 'utf8');
/** The last one in that language. */
const recipe = (language) => manual.split(`\`\`\`${language}\n`).at(-1).split('```')[0];

const FILE = "it's a.erl";

/** Texts have a character for each byte. Returns the file once the editor has run with `script`. */
function edit([program, ...args], script, text, files = {}) {
  const repo = scratchRepo({ [FILE]: Buffer.from(text, 'latin1'), ...files });
  const home = scratchFolder(script);
  symlinkSync(BIN, home.path('efmt-bot'));
  const env = { PATH: `${home.dir}:${process.env.PATH}`, HOME: home.dir, LANG: 'C.UTF-8' };
  const named = args.map((arg) => (arg in script ? home.path(arg) : arg));
  const { status, stderr } = repo.run(program, named, { env, timeout: 120_000 });
  expect(status, stderr).toBe(0);
  return repo.read(FILE, 'latin1');
}

/** Each types `typed` as a new last line, or runs `command`, and saves. */
const EDITORS = {
  Neovim: (text, typed, command = '') =>
    edit(
      ['nvim', '--headless', '-n', '-i', 'NONE', '-u', 'init.lua', FILE, '-S', 'steps.lua'],
      {
        'init.lua': recipe('lua'),
        'steps.lua': `local ok, failure = pcall(function()
          assert(vim.wait(60000, function() return vim.lsp.get_client_by_id(efmt_bot).initialized end))
          -- The first request starts git, and a busy machine may take longer than a save waits.
          vim.lsp.buf_request_sync(0, 'textDocument/formatting', vim.lsp.util.make_formatting_params(), 60000)
          ${typed && `vim.fn.append('$', [==[${typed}]==])`}
          ${command}
          vim.cmd('write')
        end)
        if not ok then io.stderr:write(failure) end
        vim.cmd(ok and 'quit' or 'cquit')`,
      },
      text,
    ),
  Emacs: (text, typed, command = '') =>
    edit(
      ['emacs', '--batch', '-f', 'package-initialize', '-l', 'init.el', FILE, '-l', 'steps.el'],
      {
        'init.el': `(require 'erlang)\n${recipe('elisp')}`,
        'steps.el': `;; -*- coding: utf-8 -*-
          (let ((eglot-sync-connect 60)) (run-hooks 'post-command-hook))
          (eglot-format-buffer)
          (goto-char (point-max))
          (insert ${JSON.stringify(typed && `${typed}\n`)})
          ${command}
          (save-buffer)`,
      },
      text,
    ),
};

const COMMANDS = {
  Neovim: {
    selection: `local params = vim.lsp.util.make_given_range_params({ 2, 0 }, { 2, 3 })
      local answer = vim.lsp.buf_request_sync(0, 'textDocument/rangeFormatting', params, 60000)[efmt_bot]
      vim.lsp.util.apply_text_edits(answer.result, 0, 'utf-16')`,
    action: `vim.ui.select = function(actions, _, choose) choose(actions[1]) end
      vim.fn.cursor(3, 1)
      vim.lsp.buf.code_action()
      assert(vim.wait(60000, function() return vim.bo.modified end))`,
    cursor: `vim.fn.search('ere')
      vim.lsp.buf.formatting_sync(nil, 60000)
      vim.cmd('normal! rE')`,
    diagnostics: `assert(vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end))
      vim.fn.append('$', '% ' .. vim.diagnostic.get(0)[1].code)`,
  },
  Emacs: {
    selection: `(goto-char (point-min)) (forward-line) (eglot-format (point) (line-end-position))`,
    action: `(goto-char (point-min)) (forward-line 2)
      (cl-letf (((symbol-function 'completing-read) (lambda (&rest _) "Format this function")))
        (let ((last-nonmenu-event ?x)) (call-interactively #'eglot-code-actions)))`,
    cursor: `(search-backward "ere") (eglot-format-buffer) (delete-char 1) (insert "E")`,
    diagnostics: `(eglot--signal-textDocument/didChange) (flymake-start)
      (with-timeout (60 (error "No diagnostics")) (while (not (flymake-diagnostics)) (accept-process-output nil 0.1)))
      (insert "% " (flymake-diagnostic-text (car (flymake-diagnostics))) "\\n")`,
  },
};

const utf8 = (text) => Buffer.from(text).toString('latin1');

describe.each(Object.entries(EDITORS))('%s', (name, run) => {
  const commands = COMMANDS[name];
  const LEGACY = '-a( 1 ).\n-b( 2 ).\nf( )->1.\n';

  test.each([
    ['plain', '-a( 1 ).\n', '-b( 2 ). -c( 3 ).', '-b(2).\n-c(3).\n'],
    ['CRLF', '-a( 1 ).\r\n', '-b( 2 ). -c( 3 ).', '-b(2).\r\n-c(3).\r\n'],
    ['UTF-8', utf8('-a( "é" ).\n'), '-b( {"😀日",é,2} ).', utf8('-b({"😀日", é, 2}).\n')],
    ['Latin-1', '%% -*- coding: latin-1 -*-\n-a( \xe9 ).\n', '-b( {é,2} ).', '-b({\xe9, 2}).\n'],
  ])('saving a %s file formats the new line alone', (_, text, typed, added) => {
    expect(run(text, typed)).toBe(text + added);
  });

  test('formats a selection', () => {
    expect(run(LEGACY, '', commands.selection)).toContain('-a( 1 ).\n-b(2).\n');
  });

  test('formats a function by its code action', () => {
    expect(run(LEGACY, '', commands.action)).toMatch(/^-a\( 1 \)\.\n-b\( 2 \)\.\n+f\(\) -> 1\.\n$/);
  });

  test('keeps the cursor on its word', () => {
    expect(run('-a( 1 ).\n', '-b(   {1,2,here}   ).', commands.cursor)).toContain('{1, 2, hEre}');
  });

  test('shows half-typed code as a diagnostic, and saves it as it is', () => {
    expect(run('-a( 1 ).\n', 'f( X )->1 2.', commands.diagnostics)).toMatch(
      /f\( X \)->1 2\.\n% .*(FMT-0001|efmt-bot)/,
    );
  });
});

describe('Vim, with no client,', () => {
  const vim = (range, text, files = {}) =>
    edit(
      ['vim', '-Nes', '-i', 'NONE', '-u', 'vimrc', '-c', `${range}EfmtBot`, '-c', 'wq', FILE],
      { vimrc: `set encoding=utf-8\n${recipe('vim')}` },
      text,
      files,
    );

  test.each([
    ['grows', '-a( 1 ). -b( 2 ).\n', '-a(1).\n-b(2).\n'],
    ['shrinks', '-a(\n1\n).\n\n\n', '-a(1).\n'],
    ['has CRLF', '-a( 1 ).\r\n-b( 2 ).\r\n', '-a(1).\r\n-b(2).\r\n'],
    ['is UTF-8', '-a( "\xe6\x97\xa5" ).\n', '-a("\xe6\x97\xa5").\n'],
    ['is Latin-1', '%% -*- coding: latin-1 -*-\n-a( \xe9 ).\n', '%% -*- coding: latin-1 -*-\n-a(\xe9).\n'],
    ['has a syntax error', '-a( 1 2 ).\n-b( 3 ).\n', '-a( 1 2 ).\n-b(3).\n'],
  ])('formats a buffer that %s', (_, before, after) => {
    expect(vim('%', before)).toBe(after);
  });

  test('formats chosen lines', () => {
    expect(vim('2', '-a( 1 ).\n-b( 2 ).\n-c( 3 ).\n')).toBe('-a( 1 ).\n-b(2).\n-c( 3 ).\n');
  });

  test('keeps the buffer when the settings are wrong', () => {
    expect(vim('%', '-a( 1 ).\n', { '.efmt.yml': 'wrong: 1' })).toBe('-a( 1 ).\n');
  });
});
