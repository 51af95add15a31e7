import type { HeaderFiles, HeaderOptions } from '../../../engine/types.ts';
import { diskHeaders, installedLibDirs } from '../../disk/headers.ts';
import type { StyleOptions } from '../../formatters/formatter.ts';
import type { Comparison } from '../changed-files.ts';
import { openRecipes } from '../recipes.ts';
import type { Repository } from '../repository.ts';
import { checkedOutHeaders, stagedHeaders } from '../staged/headers.ts';
import type { Choice } from './choose.ts';

/** Given where headers are read, the engine's `headers` option for a file with these include folders. */
type Headers = (files: HeaderFiles) => (includeDirs: readonly string[]) => HeaderOptions | undefined;

/** How to format each chosen file. Throws if the project's formatter may not or cannot run. */
export async function changeOptions(
  repository: Repository,
  { side }: Comparison,
  { project, readSettings, files, movedFrom }: Choice,
  headers: Headers = uncachedHeaders,
): Promise<(path: string) => StyleOptions> {
  const where = { root: repository.root, repository, read: readSettings };
  const recipeFor = files.length > 0 ? await openRecipes(project, where) : undefined;
  const disk = diskHeaders(repository.root);
  const headersFor = headers((side === 'index' ? stagedHeaders : checkedOutHeaders)(repository, disk));
  return (path) => {
    const { includeDirs, ...layout } = project.optionsFor(path);
    const recipe = recipeFor?.(path);
    return { ...layout, path, headers: headersFor(includeDirs), recipe, movedFrom: movedFrom(path) };
  };
}

function uncachedHeaders(files: HeaderFiles) {
  const libDirs = installedLibDirs();
  return (includeDirs: readonly string[]) => ({ files, includeDirs, libDirs });
}
