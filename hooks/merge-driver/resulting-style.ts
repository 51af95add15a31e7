// How a file is to be laid out, by the settings that the merge will leave.
import { isDeepStrictEqual } from 'node:util';
import { EfmtError } from '../../engine/problems/problem.ts';
import type { Notice } from '../../engine/settings/left-alone.ts';
import { diskHeaders, installedLibDirs } from '../../local/disk/headers.ts';
import { openProject } from '../../local/disk/project.ts';
import type { StyleOptions } from '../../local/formatters/formatter.ts';
import { openRecipes } from '../../local/git/recipes.ts';
import type { Repository } from '../../local/git/repository.ts';
import { HookProblems } from '../problems.ts';
import { findIncoming } from './incoming.ts';
import { ResultingFiles } from './resulting-files.ts';
import { type ByteText, type Party, type Sides, toBytes } from './text-merge.ts';

/** Nothing if the file is to be left alone. Throws if there is no telling, or the formatter cannot run. */
export async function resultingStyle(
  repository: Repository,
  path: string,
  sides: Sides<ByteText>,
): Promise<{ options: StyleOptions; notices: Notice[] } | undefined> {
  const files = new ResultingFiles(repository, await findIncoming(repository, sides));
  if (files.isLink(path)) return undefined;

  const styleIfWon = async (favoured: Party) => {
    const read = files.reader(favoured);
    const project = await openProject(repository.root, { namesIn: (folder) => files.namesIn(folder) }, read);
    const isSelected = [sides.ours, sides.theirs].every((text) => project.selects(path, toBytes(text)));
    if (!isSelected || files.isGenerated(path, read)) return undefined;
    const recipeFor = await openRecipes(project, { root: repository.root, repository, read });
    const { includeDirs, ...layout } = project.optionsFor(path);
    return { project, read, includeDirs, layout: { ...layout, recipe: recipeFor(path) } };
  };
  // A conflict in rebar.config is mostly about something else, such as a dependency's version.
  const style = await styleIfWon('ours');
  const other = await styleIfWon('theirs');
  if (!isDeepStrictEqual(style?.layout, other?.layout)) {
    throw new EfmtError(HookProblems.mergedWithoutFormatting, 'the settings for this file are in conflict');
  }
  if (!style) return undefined;

  const { project, read, includeDirs, layout } = style;
  const headerFiles = {
    ...diskHeaders(repository.root),
    read: (name: string) => orNothing(() => read(name)),
  };
  const headers = { files: headerFiles, includeDirs, libDirs: installedLibDirs() };
  return { options: { ...layout, path, headers, otherOptOuts: true }, notices: project.noticesFor([path]) };
}

/** A header that cannot be read counts as not found. */
function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
