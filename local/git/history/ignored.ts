// Which commits blame is told to look past, and which it should be.
import { sameProgram } from '../../../engine/format/edits.ts';
import { IGNORE_REVS_PATH, listedRevisions } from '../../../engine/sweep/ignore-revs.ts';
import { SWEEP_PLEDGES } from '../../../engine/sweep/messages.ts';
import { readBlobs } from '../blobs.ts';
import { fetchBlobs } from '../partial-clone.ts';
import type { Repository } from '../repository.ts';
import { blobsIn, diffsByCommit } from './diffs.ts';
import { fetchTrees } from './fetch-trees.ts';

/** What the list holds in any of `commits`. */
export function ignoredCommits(repository: Repository, ...commits: string[]): Set<string> {
  const names = commits.map((commit) => `${commit}:${IGNORE_REVS_PATH}`);
  return new Set([...readBlobs(repository, names).values()].flatMap(listedRevisions));
}

/** Earlier sweeps that the list lacks, oldest first. A rebase or a cherry-pick gave them new hashes. */
export async function unlistedSweeps(repository: Repository, head: string): Promise<string[]> {
  const listed = ignoredCommits(repository, head);
  const pledges = Object.values(SWEEP_PLEDGES).map((pledge) => `--grep=${pledge}`);
  const search = ['rev-list', '--reverse', '--no-merges', '--fixed-strings', ...pledges, head, '--'];
  const unlisted = (repository.git.text(search).match(/\w+/g) ?? []).filter((commit) => !listed.has(commit));
  fetchTrees(repository, unlisted);
  const diffs = await diffsByCommit(repository, unlisted);
  const codeIn = (commit: string) => diffs.get(commit)?.filter(({ path }) => path !== IGNORE_REVS_PATH) ?? [];
  const blobs = fetchBlobs(repository, blobsIn(unlisted.flatMap(codeIn)));
  // A squash or an amendment can put real work under that message.
  return unlisted.filter((commit) => {
    const pairs = codeIn(commit).map(({ before = '', after = '' }) => [blobs.get(before), blobs.get(after)]);
    return (
      pairs.length > 0 && pairs.every(([before, after]) => before && after && sameProgram(before, after))
    );
  });
}
