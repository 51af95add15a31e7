import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { diskReader, statOf } from '../disk/disk.ts';
import type { Repository } from './repository.ts';
import type { Git } from './run.ts';

/** Tracked files, deleted or not, and untracked ones that git does not ignore. */
export function listUnignored(git: Git, pathspecs: readonly string[] = []): string[] {
  return git.fields(['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--', ...pathspecs]);
}

/** Also true once a sparse checkout has been turned off, which leaves its patterns behind. */
export function mayBeSparse({ gitDir }: Repository): boolean {
  return existsSync(join(gitDir, 'info/sparse-checkout'));
}

/** Nothing if the path is missing or leads through a symlink: git does not count that as this file. */
export function readWorkTreeFile({ root }: Repository, path: string): Uint8Array | undefined {
  const file = join(root, path);
  if (!statOf(file) || realpathSync(file) !== join(realpathSync(root), path)) return undefined;
  return diskReader(root)(path);
}
