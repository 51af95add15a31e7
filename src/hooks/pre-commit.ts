import { indexMatches } from '../git/changes/list.ts';
import type { Written } from '../git/changes/write.ts';
import type { Repository } from '../git/repository.ts';
import { nextParents } from '../git/revisions.ts';

/** git decides that there is something to commit before it runs the hook, and does not look again. */
export function leavesNothingToCommit(repository: Repository, { target, files }: Written): boolean {
  const parents = nextParents(repository);
  if (target !== 'index' || files.length === 0 || parents.length !== 1) return false;
  // Spares nearly every commit a git process.
  const isUndone = files.every(({ file, result }) =>
    file.read()?.before.some((old) => Buffer.compare(old, result.bytes) === 0),
  );
  return isUndone && indexMatches(repository, parents[0]);
}

/** The arguments that format what is being committed. */
export function fixArguments({ indexFile }: Repository): string {
  // `commit -a` and `commit -- path` stage into a lock file, which goes away with a refused commit.
  return indexFile.endsWith('.lock') ? 'changed -w' : 'changed --staged -w';
}
