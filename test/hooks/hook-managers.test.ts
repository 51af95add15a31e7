import { existsSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { devNull } from 'node:os';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { shellQuote } from '../../hooks/launcher.ts';
import { BIN, scratchFolder } from '../support/scratch.ts';
import {
  commit,
  committed,
  expectEverywhere,
  install,
  OTHER_TIDY,
  OTHER_UNTIDY,
  shop,
  shopRepo,
  stage,
  status,
  TIDY,
  UNTIDY,
  writeScript,
} from '../support/shop.ts';

/** Checks that `install` declines, and returns its message and the lines it says to add. */
function declined(repo, options = {}) {
  const { status, stderr } = repo.call(['install'], options);
  expect(status).toBe(2);
  expect(stderr).toContain('FMT-0210');
  return { message: stderr, lines: /\n *\n(.*)\n *\n/s.exec(stderr)?.[1].replace(/^ {2}/gm, '') };
}

test('a hooks folder shared by all repositories is not written to, and the printed lines work', () => {
  const repo = shopRepo();
  const home = scratchFolder();
  home.write('config', `[core]\nhooksPath = ${home.path('hooks')}\n`);
  const env = { GIT_CONFIG_GLOBAL: home.path('config') };
  const { message, lines } = declined(repo, { env });
  expect(message).toContain(home.path('config'));
  expect(readdirSync(home.dir)).toEqual(['config']);
  expect(existsSync(repo.path('.git/hooks/pre-commit'))).toBe(false);

  home.write('hooks/pre-commit', lines);
  expect(declined(repo, { env }).message).toContain('executable');
  writeScript(home, 'hooks/pre-commit', lines);
  stage(repo, 'shop.erl', shop(UNTIDY));
  commit(repo, [], { env });
  expectEverywhere(repo, shop(TIDY));
  expect(repo.call(['install'], { env }).stdout).toContain('Already installed');
  expect(repo.call(['uninstall'], { env }).stdout).toContain('Remove those lines');
});

test('a hooks folder that is a link to a shared one is not written to', () => {
  const [repo, shared] = [shopRepo(), scratchFolder()];
  rmSync(repo.path('.git/hooks'), { recursive: true, force: true });
  symlinkSync(shared.dir, repo.path('.git/hooks'));
  declined(repo);
  expect(readdirSync(shared.dir)).toEqual([]);
});

test('core.hooksPath inside the git folder is used', () => {
  const repo = shopRepo();
  repo.git('config', 'core.hooksPath', '.git/my-hooks');
  stage(install(repo), 'shop.erl', shop(UNTIDY));
  commit(repo);
  expectEverywhere(repo, shop(TIDY));
});

test.each([devNull, '', 'shop.erl/hooks'])('core.hooksPath %j is reported to run no hooks', (path) => {
  const repo = shopRepo();
  repo.git('config', 'core.hooksPath', path);
  expect(declined(repo).message).toContain('git runs no hooks');
});

test('husky gets a line for its own file, without a path of this machine', () => {
  const repo = shopRepo({ '.husky/pre-commit': 'npm test\n', 'node_modules/.bin/efmt-bot': '' });
  repo.git('config', 'core.hooksPath', '.husky/_');
  const { message, lines } = declined(repo);
  expect(message).toContain('Add this to .husky/pre-commit');
  expect(lines).toBe('node_modules/.bin/efmt-bot hook pre-commit || exit');
  expect(status(repo)).toBe('');
});

test('lefthook gets settings whose command works', () => {
  const repo = shopRepo({ 'lefthook.yml': '' });
  const { run } = parse(declined(repo).lines)['pre-commit'].commands['efmt-bot'];
  stage(repo, 'shop.erl', shop(UNTIDY));
  expect(repo.run('sh', ['-c', run]).status).toBe(0);
  expect(repo.git('show', ':shop.erl')).toBe(shop(TIDY));
});

test('unstaged edits that a manager has set aside as lefthook does can be brought back', () => {
  const repo = shopRepo({ 'other.erl': shop() });
  const hook = `#!/bin/sh
patch=.git/info/lefthook-unstaged.patch
git diff -U0 > $patch && git checkout -- shop.erl
${[process.execPath, BIN].map(shellQuote).join(' ')} hook pre-commit && git apply --unidiff-zero $patch
`;
  writeScript(repo, '.git/hooks/pre-commit', hook);
  stage(repo, 'shop.erl', shop(UNTIDY));
  stage(repo, 'other.erl', shop(OTHER_UNTIDY));
  repo.write('shop.erl', shop('B=unstaged( X )'));
  commit(repo);
  expect([committed(repo), repo.read('shop.erl')]).toEqual([shop(TIDY), shop('B=unstaged( X )')]);
  expect(repo.read('other.erl')).toBe(shop(OTHER_TIDY));
});

test('a hook that would stop working under another name is left in place', () => {
  const repo = shopRepo();
  const dispatcher = '#!/usr/bin/env ruby\nrun_hooks File.basename($0)\n';
  writeScript(repo, '.git/hooks/pre-commit', dispatcher);
  expect(declined(repo).lines).toContain('hook pre-commit');
  expect(repo.read('.git/hooks/pre-commit')).toBe(dispatcher);
});
