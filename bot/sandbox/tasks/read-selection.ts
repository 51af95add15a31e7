// These run in a worker: a repository's patterns can be slow.

import type { ListFolder } from '../../../engine/settings/paths.ts';
import { loadProject } from '../../../engine/settings/project.ts';
import type { HeaderFiles } from '../../../engine/types.ts';
import { ALLOW_VARIABLE } from '../../../local/formatters/host.ts';
import type { FileStyle } from '../../../local/formatters/recipe.ts';
import { recipesFor } from '../../../local/formatters/recipes.ts';
import { generatedTest } from './generated.ts';
import type { Tools } from './tools.ts';

export interface SelectionRequest {
  readonly paths: readonly string[];
  /** Files that may have been meant as settings. */
  readonly suspects: readonly string[];
}

const howToAllow = (list: string) =>
  `Whoever runs efmt-bot can add it to ${ALLOW_VARIABLE}, or to the Action's \`allow-formatters\`, as: ${list}`;

/** The settings, and which of `paths` they have formatted and how. This goes by name: content may yet rule one out. */
export async function readSelection(
  { paths, suspects }: SelectionRequest,
  files: HeaderFiles,
  { host }: Tools,
) {
  const project = await loadProject(files.read, { namesIn: listing(suspects) });
  const isGenerated = generatedTest(files.read);
  const selected = paths.filter((path) => project.selects(path) && !isGenerated(path));
  const { settings } = project;
  const needsTools = settings.formatter.length > 0 && selected.length > 0;
  // With no root, neither a repository's scripts nor its built plugins can be found.
  const recipeFor = needsTools
    ? recipesFor(settings.formatter, { ...host, read: files.read, howToAllow })
    : undefined;
  const styleOf = (path: string): FileStyle => ({ ...project.optionsFor(path), recipe: recipeFor?.(path) });
  const options = new Map(selected.map((path) => [path, styleOf(path)]));
  return { settings, options, notices: project.noticesFor(paths) };
}

/** Throws if the settings that apply to `paths` are wrong. Which formatters a host allows plays no part. */
export async function checkSettings(paths: readonly string[], files: HeaderFiles): Promise<void> {
  const project = await loadProject(files.read);
  for (const path of paths) if (project.selects(path)) project.optionsFor(path);
}

function listing(paths: readonly string[]): ListFolder {
  return (folder) => {
    const prefix = folder && `${folder}/`;
    const inside = paths.filter((path) => path.startsWith(prefix));
    return [...new Set(inside.map((path) => path.slice(prefix.length).split('/')[0]))];
  };
}
