// What lies between two commits is judged by content: messages and authors survive an amend.

import { isAddable } from '../../engine/settings/file-kinds.ts';
import { isErlangPath } from '../../engine/settings/paths.ts';
import { IGNORE_REVS_PATH } from '../../engine/sweep/ignore-revs.ts';
import { changedPaths, isRegularFile, type Snapshot } from '../github/repository/snapshot.ts';
import type { FormatPool } from '../sandbox/pool.ts';
import { runTask } from '../sandbox/run-task.ts';

/** `formatting` leaves Erlang files the same programs. The list of ignored revisions does not count. */
export async function kindOfChange(
  pool: FormatPool,
  from: Snapshot,
  to: Snapshot,
): Promise<'none' | 'formatting' | 'other'> {
  const paths = (await changedPaths(from, to)).filter((path) => path !== IGNORE_REVS_PATH);
  if (!paths.every((path) => isErlangPath(path) || isAddable(path))) return 'other';
  await from.prefetch(paths);
  await to.prefetch(paths);
  for (const path of paths) {
    const [before, after] = [await from.entry(path), await to.entry(path)];
    if (!isRegularFile(before) || !isRegularFile(after) || before.mode !== after.mode) return 'other';
    const versions = { path, before: await from.bytesOf(before), after: await to.bytesOf(after) };
    if (!(await runTask(pool, to, 'isOnlyFormatted', versions))) return 'other';
  }
  return paths.length > 0 ? 'formatting' : 'none';
}
