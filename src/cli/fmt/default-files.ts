import { lstatSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isErlangPath } from '../../engine/config/paths.ts';
import { withSlashes } from '../../files/disk.ts';
import { errorCode } from '../../files/errors.ts';
import { Git } from '../../git/run.ts';
import { contains, type Projects } from './projects.ts';

/** The Erlang files below `folder` that neither git, the settings nor `excludes` leave out, sorted. */
export async function defaultFiles(
  folder: string,
  projects: Projects,
  excludes: readonly RegExp[],
  onError: (error: Error) => void,
): Promise<string[]> {
  const found = listedByGit(folder) ?? (await walked(folder, projects.rootFor(folder), onError));
  const files: string[] = [];
  for (const name of [...new Set(found.filter(isErlangPath))].sort()) {
    const file = withSlashes(join(folder, name));
    if (excludes.some((pattern) => pattern.test(file)) || !isWorthReading(file)) continue;
    const { project, path } = await projects.locate(file);
    if (!project.excludes(path)) files.push(file);
  }
  return files;
}

function listedByGit(folder: string): string[] | undefined {
  try {
    return new Git(folder).fields(['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  } catch {
    // There is no repository or no git, and neither is needed.
    return undefined;
  }
}

async function walked(folder: string, root: string, onError: (error: Error) => void): Promise<string[]> {
  const { walkFiles } = await import('../../files/walk.ts');
  return walkFiles(contains(root, folder) ? root : resolve(folder), resolve(folder), onError);
}

/** Git also lists deleted files, and links, whose target is either listed itself or not the project's. */
function isWorthReading(file: string): boolean {
  try {
    return lstatSync(file).isFile();
  } catch (error) {
    // Whatever is there but out of reach, like a name that is not UTF-8, must be reported.
    return file.includes('\ufffd') || !['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '');
  }
}
