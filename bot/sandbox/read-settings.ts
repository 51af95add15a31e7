import type { Settings } from '../../engine/settings/settings.ts';
import type { Repository } from '../github/repository/repository.ts';
import { Snapshot } from '../github/repository/snapshot.ts';
import type { FormatPool } from './pool.ts';
import { runTask } from './run-task.ts';

/** A branch's settings alone, for which only its top folder is listed. */
export async function readSettings(
  pool: FormatPool,
  repository: Repository,
  branch: string,
): Promise<Settings> {
  const top = new Snapshot(repository, branch, { listsWhole: false });
  return (await runTask(pool, top, 'readSelection', [])).settings;
}
