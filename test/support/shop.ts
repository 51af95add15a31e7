import { chmodSync } from 'node:fs';
import { expect } from 'vitest';
import { scratchRepo } from './scratch.ts';

/** A legacy module. `shop('B=0')` is that module with the line that binds B replaced. */
export function shop(...lines) {
  const body = ['A=one( X )', 'B=two( X )', 'C=three( X )', 'D=four( X )', 'E=five( X )'].map(
    (old) => lines.find((line) => line[0] === old[0]) ?? old,
  );
  return `-module(shop).\n\nrun( X )->\n${body.map((line) => `  ${line},\n`).join('')}  {A,B,C,D,E}.\n`;
}

export const UNTIDY = 'B=second( X,2 )';
export const TIDY = 'B = second(X, 2)';
export const OTHER_UNTIDY = 'E=fifth( X,5 )';
export const OTHER_TIDY = 'E = fifth(X, 5)';

export const crlf = (text) => text.replaceAll('\n', '\r\n');

/** A repository whose one commit holds the legacy shop.erl and `files`. */
export const shopRepo = (files = {}) => scratchRepo({ 'shop.erl': shop(), ...files });

export function install(repo, ...flags) {
  expect(repo.call(['install', ...flags])).toMatchObject({ status: 0, stderr: '' });
  return repo;
}

const HOOK = '.git/hooks/pre-commit';
let installedHook;

/** `install` writes the same hook everywhere, so it runs once per test file. */
export function hookedRepo(files = {}) {
  const repo = shopRepo(files);
  installedHook ??= install(repo).read(HOOK);
  writeScript(repo, HOOK, installedHook);
  return repo;
}

export function stage(repo, path, content) {
  repo.write(path, content);
  repo.git('--literal-pathspecs', 'add', '--', path);
}

export function writeScript(repo, path, text) {
  repo.write(path, text);
  chmodSync(repo.path(path), 0o755);
}

/** A real `git commit`. git sends all that hooks print to standard error. */
export const tryCommit = (repo, args = [], options = {}) =>
  repo.run('git', ['commit', '-q', '-m', 'change', ...args], options);

/** Like `tryCommit`, for a commit that must be made. Returns what the hook printed. */
export function commit(repo, args = [], options = {}) {
  const { status, stdout, stderr } = tryCommit(repo, args, options);
  expect(status, stdout + stderr).toBe(0);
  return stderr;
}

export const committed = (repo, path = 'shop.erl') => repo.git('cat-file', 'blob', `HEAD:${path}`);
export const status = (repo) => repo.git('status', '--porcelain');

/** Checks that the commit and the work tree both hold `text`, and that nothing is left over. */
export function expectEverywhere(repo, text, path = 'shop.erl') {
  expect(committed(repo, path)).toBe(text);
  expect(repo.read(path)).toBe(text);
  expect(status(repo)).toBe('');
}

/** Makes a branch `side` from HEAD with one commit of `files`, and comes back. */
export function sideBranch(repo, files) {
  repo.git('checkout', '-q', '-b', 'side');
  repo.commit(files);
  repo.git('checkout', '-q', 'main');
}
