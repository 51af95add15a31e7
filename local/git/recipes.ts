import type { ReadFile } from '../../engine/settings/paths.ts';
import type { Project } from '../../engine/settings/project.ts';
import type { Recipe } from '../formatters/recipe.ts';
import type { Repository } from './repository.ts';

/** Nothing means a built-in style. */
type RecipeFor = (path: string) => Recipe | undefined;

/** How each file gets the style that the settings ask for. Throws if that formatter may not or cannot run. */
export async function openRecipes(
  { settings }: Project,
  where: { root: string; repository?: Repository; read?: ReadFile },
): Promise<RecipeFor> {
  if (settings.formatter.length === 0) return () => undefined;
  const { localRecipes } = await import('./allowed-formatters.ts');
  return localRecipes(settings.formatter, { ...where, printWidth: settings.printWidth });
}
