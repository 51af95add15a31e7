import { nameOf } from '../../engine/settings/paths.ts';
import type { PullFile } from '../github/pull/pull-request.ts';
import type { Repository } from '../github/repository/repository.ts';
import { Snapshot } from '../github/repository/snapshot.ts';
import type { FormatPool } from './pool.ts';
import type { Output } from './protocol.ts';
import { runTask } from './run-task.ts';

export type Selection = Output<'readSelection'>;

/** A commit's settings, applied to `paths`. Misnamed settings are looked for as if `changes` had been made. */
export async function selectFiles(
  pool: FormatPool,
  snapshot: Snapshot,
  paths: readonly string[],
  changes: readonly PullFile[] = [],
): Promise<Selection> {
  const isSuspect = (path: string) => /efmt/i.test(nameOf(path));
  const suspects = new Set((await snapshot.pathsAtHand()).filter(isSuspect));
  for (const { filename, previous_filename = filename, status } of changes) {
    suspects.delete(previous_filename);
    if (status !== 'removed' && isSuspect(filename)) suspects.add(filename);
  }
  return runTask(pool, snapshot, 'readSelection', { paths, suspects: [...suspects] });
}

/** A commit or a branch of which only the top folder is listed, which is enough to read its settings. */
export function topOf(repository: Repository, ref: string): Snapshot {
  return new Snapshot(repository, ref, { listsWhole: false });
}

export async function readSettings(pool: FormatPool, repository: Repository, ref: string) {
  return (await selectFiles(pool, topOf(repository, ref), [])).settings;
}
