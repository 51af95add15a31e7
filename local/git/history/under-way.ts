// What is under way in this work tree, so that a sweep would get in its way.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Repository } from '../repository.ts';

/** Staged, unstaged or in conflict. Untracked files are not listed. */
export function uncommittedPaths({ git }: Repository): Set<string> {
  const flags = ['--porcelain', '-z', '--no-renames', '--untracked-files=no', '--ignore-submodules'];
  // MM src/a.erl NUL
  return new Set(git.fields(['status', ...flags]).map((field) => field.slice(3)));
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
