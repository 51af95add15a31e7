// Which commits blame is told to look past, and which it should be.
import { sameTokens } from '../../../engine/format/edits.ts';
import { IGNORE_REVS_PATH, listedRevisions } from '../../../engine/sweep/ignore-revs.ts';
import { SWEEP_PLEDGES } from '../../../engine/sweep/messages.ts';
import { readBlobs } from '../blobs.ts';
import type { Repository } from '../repository.ts';

/** What the list holds in any of `commits`. */
export function ignoredCommits(repository: Repository, ...commits: string[]): Set<string> {
  const lists = readBlobs(
    repository,
    commits.map((commit) => `${commit}:${IGNORE_REVS_PATH}`),
  );
  return new Set([...lists.values()].flatMap(listedRevisions));
}

/** Earlier sweeps that the list lacks, oldest first. A rebase or a cherry-pick gave them new hashes. */
export function unlistedSweeps(repository: Repository, head: string): string[] {
  const listed = ignoredCommits(repository, head);
  const search = [
    '--reverse',
    '--no-merges',
    '--fixed-strings',
    ...Object.values(SWEEP_PLEDGES).map((pledge) => `--grep=${pledge}`),
  ];
  const found = repository.git.text(['rev-list', ...search, head]).match(/\w+/g) ?? [];
  // A squash or an amendment can put real work under that message.
  return found.filter((commit) => !listed.has(commit) && changesOnlyWhitespace(repository, commit));
}

function changesOnlyWhitespace(repository: Repository, commit: string): boolean {
  // :100644 100644 5be4a4a 7e1f9c2 M NUL src/a.erl NUL
  const fields = repository.git.fields(['diff-tree', '-r', '-z', '--no-commit-id', commit]);
  const versions = fields
    .filter((_, at) => at % 2 === 0 && fields[at + 1] !== IGNORE_REVS_PATH)
    .map((field) => field.split(' ').slice(2, 4));
  const blobs = readBlobs(repository, versions.flat());
  const pairs = versions.map((ids) => ids.map((id) => blobs.get(id)));
  return pairs.length > 0 && pairs.every(([before, after]) => before && after && sameTokens(before, after));
}
