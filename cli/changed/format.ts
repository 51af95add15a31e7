import { diskHeaders } from '../../local/disk/headers.ts';
import type { Comparison } from '../../local/git/changed-files.ts';
import { type Choice, chooseFiles } from '../../local/git/changes/choose.ts';
import { type Formatted, formatFiles } from '../../local/git/changes/format.ts';
import { openRecipes } from '../../local/git/recipes.ts';
import type { Repository } from '../../local/git/repository.ts';
import { stagedHeaders } from '../../local/git/staged/headers.ts';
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
    const { includeDirs, ...layout } = project.optionsFor(path);
    return { ...layout, path, headers: headersFor(includeDirs), recipe: recipeFor?.(path) };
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
