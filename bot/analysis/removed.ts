import { EfmtError } from '../../engine/problems/problem.ts';
import { isErlangPath } from '../../engine/settings/paths.ts';
import type { PullFile } from '../github/pull/pull-request.ts';
import { blobToDownload, isUnchanged, readAfter, readBefore } from '../github/pull/versions.ts';
import type { Repository } from '../github/repository/repository.ts';
import type { FormatPool } from '../sandbox/pool.ts';
import { runTask } from '../sandbox/run-task.ts';
import { MAX_FILES, type Scope } from './scope.ts';

/** Gives the code that a change took out of all files but one. Nothing is read until it is first asked. */
export function removedCodeReader(pool: FormatPool, repository: Repository, scope: Scope) {
  const [mergeBase, head] = [repository.at(scope.mergeBase), repository.at(scope.head)];

  async function removedFrom(file: PullFile): Promise<Uint8Array | undefined> {
    const isDeleted = file.status === 'removed';
    if (!isDeleted && (await isUnchanged(mergeBase, file))) return undefined;
    const after = isDeleted ? undefined : await readAfter(repository, head, file);
    const before = await readBefore(mergeBase, file, after ?? new Uint8Array());
    return before && runTask(pool, head, 'findRemovedCode', { before, after });
  }

  const sources = scope.listed.filter((file) => mayLoseCode(file, scope)).slice(0, MAX_FILES);
  const readAll = () =>
    repository.mapFiles(
      sources,
      (file) => (file.status === 'removed' ? undefined : blobToDownload(file)),
      (file) =>
        removedFrom(file).catch((error: unknown) => {
          // What came from a file that is over a limit counts as new.
          if (error instanceof EfmtError) return undefined;
          throw error;
        }),
    );

  let removed: ReturnType<typeof readAll> | undefined;
  return async (except: PullFile): Promise<Uint8Array[]> => {
    if (sources.every((file) => file === except)) return [];
    removed ??= readAll();
    return (await removed).flatMap((code, at) => (code?.length && sources[at] !== except ? [code] : []));
  };
}

function mayLoseCode(
  { filename, previous_filename = filename, status, patch, deletions }: PullFile,
  scope: Scope,
) {
  if (status === 'added' || status === 'copied' || (patch && deletions === 0)) return false;
  return isErlangPath(previous_filename) || scope.options.has(filename);
}
