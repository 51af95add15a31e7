import { loadProject } from '../../../engine/settings/project.ts';
import type { HeaderFiles } from '../../../engine/types.ts';
import { ALLOW_VARIABLE } from '../../../local/formatters/host.ts';
import type { FileStyle } from '../../../local/formatters/recipe.ts';
import { recipesFor } from '../../../local/formatters/recipes.ts';
import { generatedTest } from './generated.ts';
import type { Tools } from './tools.ts';

const howToAllow = (list: string) =>
  `Whoever runs efmt-bot can add it to ${ALLOW_VARIABLE}, or to the Action's \`allow-formatters\`, as: ${list}`;

/** The settings, and which of `paths` they have formatted and how. Runs in a worker: patterns can be slow. */
export async function readSelection(paths: readonly string[], files: HeaderFiles, { host }: Tools) {
  const project = await loadProject(files.read);
  const isGenerated = generatedTest(files.read);
  const selected = paths.filter((path) => project.selects(path) && !isGenerated(path));
  const { settings } = project;
  const needsTools = settings.formatter.length > 0 && selected.length > 0;
  const recipeFor = needsTools
    ? recipesFor(settings.formatter, {
        ...host,
        read: files.read,
        printWidth: settings.printWidth,
        howToAllow,
      })
    : undefined;
  const styleOf = (path: string): FileStyle => ({ ...project.optionsFor(path), recipe: recipeFor?.(path) });
  return { settings, options: new Map(selected.map((path) => [path, styleOf(path)])) };
}
