import { existsSync, realpathSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { EfmtError } from '../../engine/problems/problem.ts';
import { pathFrom } from '../../local/disk/disk.ts';
import type { Repository } from '../../local/git/repository.ts';
import { literalPathspec } from '../../local/git/run.ts';
import { CliProblems } from '../problems.ts';

/** A test for lying at or below one of the paths that a user gave. With none given, everything does. */
export function withinPaths(repository: Repository, given: readonly string[]): (path: string) => boolean {
  const tops = given.map((path) => fromRoot(repository, path));
  if (tops.length === 0 || tops.includes('')) return () => true;
  return (path) => tops.some((top) => path === top || path.startsWith(`${top}/`));
}

function fromRoot({ root, git }: Repository, path: string): string {
  const exists = existsSync(path);
  const inRoot = pathFrom(realpathSync(root), exists ? realpathSync(path) : resolve(path));
  if (/^\.\.(\/|$)/.test(inRoot) || isAbsolute(inRoot)) {
    throw new EfmtError(CliProblems.unknownPath, `is outside the repository at ${root}`, { path });
  }
  // A file can be staged without being in the work tree.
  if (exists || git.text(['ls-files', '--', literalPathspec(inRoot)])) return inRoot;
  throw new EfmtError(CliProblems.unknownPath, 'no such file or folder', { path });
}
