import type { Settings } from '../../engine/settings/settings.ts';
import type { FormatPool } from '../format/pool.ts';
import { runTask } from '../format/run-task.ts';
import type { Repository } from './repository.ts';
import { Snapshot } from './snapshot.ts';

/** A branch's settings alone, for which only its top folder is listed. */
export async function readSettings(
  pool: FormatPool,
  repository: Repository,
  branch: string,
): Promise<Settings> {
  const top = new Snapshot(repository, branch, { listsWhole: false });
  return (await runTask(pool, top, 'readSelection', [])).settings;
}
