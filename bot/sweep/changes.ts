// What lies between two commits is judged by content: messages and authors survive an amend.

import { isErlangPath } from '../../engine/settings/paths.ts';
import { IGNORE_REVS_PATH } from '../../engine/sweep/ignore-revs.ts';
import { isRegularFile, type Snapshot } from '../github/repository/snapshot.ts';
import type { FormatPool } from '../sandbox/pool.ts';
import { runTask } from '../sandbox/run-task.ts';

export async function changedPaths(from: Snapshot, to: Snapshot): Promise<string[]> {
  const [before, after] = [await from.entries(), await to.entries()];
  return [...new Set([...before.keys(), ...after.keys()])].filter(
    (path) =>
      before.get(path)?.sha !== after.get(path)?.sha || before.get(path)?.mode !== after.get(path)?.mode,
  );
}

/** `formatting` is whitespace in Erlang files. The list of ignored revisions does not count. */
export async function kindOfChange(
  pool: FormatPool,
  from: Snapshot,
  to: Snapshot,
): Promise<'none' | 'formatting' | 'other'> {
  const paths = (await changedPaths(from, to)).filter((path) => path !== IGNORE_REVS_PATH);
  if (!paths.every(isErlangPath)) return 'other';
  await from.prefetch(paths);
  await to.prefetch(paths);
  for (const path of paths) {
    const [before, after] = [await from.entry(path), await to.entry(path)];
    if (!isRegularFile(before) || !isRegularFile(after) || before.mode !== after.mode) return 'other';
    const versions = [await from.bytesOf(before), await to.bytesOf(after)] as const;
    if (!(await runTask(pool, to, 'compareTokens', versions))) return 'other';
  }
  return paths.length > 0 ? 'formatting' : 'none';
}
