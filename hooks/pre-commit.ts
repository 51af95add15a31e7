import type { StyleFlags } from '../engine/settings/style-choice.ts';
import { sameBytes } from '../engine/text/encoding.ts';
import { type Comparison, indexMatches } from '../local/git/changed-files.ts';
import type { Written } from '../local/git/changes/write.ts';
import type { Repository } from '../local/git/repository.ts';
import { findCommit, nextParents } from '../local/git/revisions.ts';
import { commitFlags } from './commit-flags.ts';

const UNDONE = 'formatting undid the only change';

/** What the commit that is being made changes. */
export function commitComparison(repository: Repository): Comparison {
  const amendedFrom = commitFlags()?.amends ? findCommit(repository, 'HEAD^') : undefined;
  return { side: 'index', bases: nextParents(repository), amendedFrom };
}

/**
 * Why the commit must stop, if formatting has made it empty. git decides that there is something to
 * commit before it runs the hook, and does not look again.
 */
export function emptyCommitNotice(repository: Repository, { target, files }: Written): string | undefined {
  const parents = nextParents(repository);
  if (target !== 'index' || files.length === 0 || parents.length !== 1) return undefined;
  const flags = commitFlags();
  if (flags?.allowsEmpty) return undefined;
  if (flags?.amends) {
    // As in git, a merge may change nothing.
    const isEmpty = indexMatches(repository, 'HEAD^') && !findCommit(repository, 'HEAD^2');
    return isEmpty ? `${UNDONE} in the commit, so amending would leave it empty` : undefined;
  }
  // Spares nearly every commit a git process.
  const isUndone = files.every(({ file, result }) =>
    file.read()?.before.some((old) => sameBytes(old, result.bytes)),
  );
  if (!isUndone || !indexMatches(repository, parents[0])) return undefined;
  const advice = flags ? '' : ' (for --amend or --allow-empty, run it again)';
  return `${UNDONE}, so there is nothing to commit${advice}`;
}

/** The arguments that format what is being committed. */
export function fixArguments({ indexFile }: Repository, { style, printWidth }: StyleFlags): string {
  // `commit -a` and `commit -- path` stage into a lock file, which goes away with a refused commit.
  const command = indexFile.endsWith('.lock') ? 'changed -w' : 'changed --staged -w';
  return [command, style && `--style ${style}`, printWidth && `--print-width ${printWidth}`]
    .filter(Boolean)
    .join(' ');
}
