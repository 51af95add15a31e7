import type { Repository } from './repository.ts';
import { withGit } from './simple.ts';

export interface Setting {
  readonly value: string;
  /** The file that has the last word on it. */
  readonly file: string;
}

export async function readSetting(repository: Repository, key: string): Promise<Setting | undefined> {
  // Asking for one setting that is absent would print nothing, which simple-git takes longer over.
  const { files, values } = await withGit(repository, (git) => git.listConfig());
  const name = key.toLowerCase();
  const file = files.findLast((origin) => Object.hasOwn(values[origin], name));
  return file === undefined ? undefined : { value: [values[file][name]].flat().at(-1) ?? '', file };
}
