import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { readSetting, type Setting } from '../../local/git/config.ts';
import type { Repository } from '../../local/git/repository.ts';

export interface HooksFolder {
  /** Where git looks for hooks, with symlinks followed. It may not exist yet. */
  readonly path: string;
  /** Inside this repository's git folder, so neither tracked nor used by another repository. */
  readonly isPrivate: boolean;
  /** `core.hooksPath`, if it is set. */
  readonly setting?: Setting;
}

export async function findHooksFolder(repository: Repository): Promise<HooksFolder> {
  const { git, root, commonDir } = repository;
  const path = followLinks(resolve(root, git.text(['rev-parse', '--git-path', 'hooks'])));
  return {
    path,
    isPrivate: path.startsWith(followLinks(commonDir) + sep),
    setting: await readSetting(repository, 'core.hooksPath'),
  };
}

function followLinks(path: string): string {
  if (existsSync(path) || dirname(path) === path) return realpathSync(path);
  return join(followLinks(dirname(path)), basename(path));
}
