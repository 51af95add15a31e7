import type { Repository } from '../repository/repository.ts';
import { changedPaths } from '../repository/snapshot.ts';
import type { PullFile } from './pull-request.ts';

/**
 * What changed from one commit to another, in the shape of a pull request's files but with no patches. It
 * comes from the trees, since a comparison stops at 300 files. `renames` are GitHub's, as far as known.
 */
export async function filesBetween(
  repository: Repository,
  commits: { readonly from: string; readonly to: string },
  renames: readonly PullFile[],
): Promise<PullFile[]> {
  const [from, to] = [repository.at(commits.from), repository.at(commits.to)];
  const [before, after] = [await from.entries(), await to.entries()];
  const paths = await changedPaths(from, to);
  const gone = new Set(paths.filter((path) => !after.has(path)));
  const goneWithContent = new Map([...gone].map((path) => [before.get(path)?.sha, path]));
  const oldNames = new Map(
    renames
      .filter(({ status }) => status === 'renamed')
      .map((file) => [file.filename, file.previous_filename]),
  );
  const counts = { additions: 0, deletions: 0 };

  const present = paths.flatMap((filename): PullFile[] => {
    const sha = after.get(filename)?.sha;
    if (!sha) return [];
    if (before.has(filename)) return [{ ...counts, filename, sha, status: 'modified' }];
    const oldName = oldNames.get(filename) ?? goneWithContent.get(sha);
    if (!oldName || !gone.delete(oldName)) return [{ ...counts, filename, sha, status: 'added' }];
    return [{ ...counts, filename, sha, status: 'renamed', previous_filename: oldName }];
  });
  return [
    ...present,
    ...[...gone].map((filename) => ({ ...counts, filename, sha: null, status: 'removed' })),
  ];
}
