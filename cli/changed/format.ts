import type { Comparison } from '../../local/git/changed-files.ts';
import { chooseFiles, type NoticedChoice } from '../../local/git/changes/choose.ts';
import { type Formatted, formatFiles } from '../../local/git/changes/format.ts';
import { changeOptions } from '../../local/git/changes/options.ts';
import type { Repository } from '../../local/git/repository.ts';
import { type HeaderFlags, headersFromFlags } from '../header-flags.ts';
import { tunedFor } from '../optimiser.ts';
import { Progress } from '../output/progress.ts';
import type { StyleFlags } from '../style-flags.ts';

/** What `changed` and the hook have in common. Nothing is written or printed but progress. */
export async function formatComparison(
  repository: Repository,
  comparison: Comparison,
  flags: HeaderFlags & StyleFlags,
  within?: (path: string) => boolean,
): Promise<Formatted & { readonly choice: NoticedChoice }> {
  const choice = await chooseFiles(repository, comparison, flags, within);
  const { files } = choice;
  const optionsFor = await changeOptions(repository, comparison, choice, (headerFiles) =>
    headersFromFlags(repository.root, flags, headerFiles),
  );
  const progress = new Progress('Formatting', files.length);
  try {
    const bytes = files.reduce((sum, { size }) => sum + size, 0);
    const formatted = await tunedFor(bytes, () =>
      formatFiles(files, optionsFor, (done) => progress.update(done)),
    );
    return { files: formatted.files, notes: [...choice.notices, ...formatted.notes], choice };
  } finally {
    progress.clear();
  }
}
