// Where someone is at work, so that a sweep would get in their way.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Repository } from '../repository.ts';
import { touches } from './log.ts';

const SECONDS_PER_DAY = 86_400;

/** Staged, unstaged or in conflict. Untracked files are not listed. */
export function uncommittedPaths({ git }: Repository): Set<string> {
  const flags = ['--porcelain', '-z', '--no-renames', '--untracked-files=no', '--ignore-submodules'];
  // MM src/a.erl NUL
  return new Set(git.fields(['status', ...flags]).map((field) => field.slice(3)));
}

/** For each path, a local or remote branch with an unmerged commit to it. Stale branches do not count. */
export async function pathsOnBranches(
  repository: Repository,
  staleDays: number,
): Promise<Map<string, string>> {
  const { git, head } = repository;
  const branches = new Map<string, string>();
  if (!head) return branches;
  const cutOff = Date.now() / 1000 - staleDays * SECONDS_PER_DAY;
  const format = '--format=%(refname) %(committerdate:unix) %(symref)';
  const live = git
    .text(['for-each-ref', format, 'refs/heads', 'refs/remotes'])
    .split('\n')
    .map((line) => line.split(' '))
    .filter(([, time, aliasOf]) => Number(time) >= cutOff && !aliasOf)
    .map(([ref]) => ref);
  for await (const { path, source } of touches(repository, [...live, `^${head}`])) {
    if (!branches.has(path)) branches.set(path, source.replace(/^refs\/\w+\//, ''));
  }
  return branches;
}

const OPERATIONS = {
  'rebase-merge': 'rebase',
  'rebase-apply/applying': '`git am`',
  'rebase-apply': 'rebase',
  MERGE_HEAD: 'merge',
  CHERRY_PICK_HEAD: 'cherry-pick',
  REVERT_HEAD: 'revert',
  sequencer: 'cherry-pick or revert',
  BISECT_LOG: 'bisection',
};

/** The name of what git is in the middle of, if anything. */
export function operationInProgress({ git, gitDir }: Repository): string | undefined {
  const found = Object.entries(OPERATIONS).find(([marker]) => existsSync(join(gitDir, marker)));
  // `merge --squash` and `stash pop` leave conflicts and no marker.
  return found?.[1] ?? (git.text(['ls-files', '--unmerged']) ? 'merge' : undefined);
}
