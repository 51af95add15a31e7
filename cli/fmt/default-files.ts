import { lstatSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isAddable } from '../../engine/settings/file-kinds.ts';
import { isErlangPath } from '../../engine/settings/paths.ts';
import { withSlashes } from '../../local/disk/disk.ts';
import { errorCode } from '../../local/disk/errors.ts';
import { Git } from '../../local/git/run.ts';
import { listUnignored } from '../../local/git/work-tree.ts';
import { contains } from './projects.ts';

/** The files below `folder` that the settings could take for Erlang and that git does not ignore, sorted. */
export async function defaultFiles(
  folder: string,
  root: string,
  onError: (error: Error) => void,
): Promise<{ file: string; size: number }[]> {
  const found = listedByGit(folder) ?? (await walked(folder, root, onError));
  // An unmerged file is listed once for each side.
  return [...new Set(found.filter((name) => isErlangPath(name) || isAddable(name)))]
    .sort()
    .flatMap((name) => {
      const file = withSlashes(join(folder, name));
      const size = sizeToRead(file);
      return size === undefined ? [] : [{ file, size }];
    });
}

function listedByGit(folder: string): string[] | undefined {
  try {
    return listUnignored(new Git(folder));
  } catch {
    // There is no repository or no git, and neither is needed.
    return undefined;
  }
}

async function walked(folder: string, root: string, onError: (error: Error) => void): Promise<string[]> {
  const { walkFiles } = await import('../../local/disk/walk.ts');
  return walkFiles(contains(root, folder) ? root : resolve(folder), resolve(folder), onError);
}

/** Git also lists deleted files, and links, whose target is either listed itself or not the project's. */
function sizeToRead(file: string): number | undefined {
  try {
    const stats = lstatSync(file);
    return stats.isFile() ? stats.size : undefined;
  } catch (error) {
    // Whatever is there but out of reach, like a name that is not UTF-8, must be reported.
    const isGone = ['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '') && !file.includes('\ufffd');
    return isGone ? undefined : 0;
  }
}
