import { diskHeaders } from '../../files/headers.ts';
import { type Choice, chooseFiles } from '../../git/changes/choose.ts';
import { type Formatted, formatFiles } from '../../git/changes/format.ts';
import type { Comparison } from '../../git/changes/list.ts';
import { openRecipes } from '../../git/recipes.ts';
import type { Repository } from '../../git/repository.ts';
import { stagedHeaders } from '../../git/staged/headers.ts';
import { type HeaderFlags, headersFromFlags } from '../header-flags.ts';
import { tunedFor } from '../optimiser.ts';
import { Progress } from '../output/progress.ts';

/** What `changed` and the hook have in common. Nothing is written or printed but progress. */
export async function formatComparison(
  repository: Repository,
  comparison: Comparison,
  flags: HeaderFlags = {},
  within?: (path: string) => boolean,
): Promise<Formatted & { readonly choice: Choice }> {
  const choice = await chooseFiles(repository, comparison, within);
  const { project, readSettings, files } = choice;
  const where = { root: repository.root, repository, read: readSettings };
  const recipeFor = files.length > 0 ? await openRecipes(project, where) : undefined;
  const disk = diskHeaders(repository.root);
  const headerFiles = comparison.side === 'index' ? stagedHeaders(repository, disk) : disk;
  const headersFor = headersFromFlags(repository.root, flags, headerFiles);
  const optionsFor = (path: string) => {
    const { defaultOff, includeDirs } = project.optionsFor(path);
    return { path, defaultOff, headers: headersFor(includeDirs), recipe: recipeFor?.(path) };
  };
  const progress = new Progress('Formatting', files.length);
  try {
    const bytes = files.reduce((sum, { size }) => sum + size, 0);
    const formatted = await tunedFor(bytes, () =>
      formatFiles(files, optionsFor, (done) => progress.update(done)),
    );
    return { ...formatted, choice };
  } finally {
    progress.clear();
  }
}
