import type { Command } from 'commander';
import { printable } from '../../engine/problems/render.ts';
import { installHook } from '../../hooks/install/install.ts';
import { installMergeDriver, updateMergeDriver } from '../../hooks/merge-driver/install.ts';
import { openProject } from '../../local/disk/project.ts';
import { setUpBlame } from '../../local/git/history/blame.ts';
import { erlangPathspecs } from '../../local/git/pathspecs.ts';
import { openRecipes } from '../../local/git/recipes.ts';
import { openRepository, type Repository } from '../../local/git/repository.ts';
import { settingsReader } from '../../local/git/staged/settings.ts';
import { listUnignored } from '../../local/git/work-tree.ts';
import { printNotices, printWarning } from '../output/diagnostics.ts';
import { writeOut } from '../output/streams.ts';

interface Flags {
  readonly check?: boolean;
  readonly mergeDriver?: boolean;
}

const EXAMPLES = `
Examples:
  efmt-bot install                 git commit formats the staged changes
  efmt-bot install --check         git commit refuses unformatted changes
  efmt-bot install --merge-driver  git merge and git rebase see past formatting`;

export function define(command: Command): void {
  command
    .description('Install a pre-commit hook in this repository. An existing hook is kept, and runs first.')
    .option('--check', 'refuse the commit and show a diff, instead of formatting')
    .option('--merge-driver', 'install the merge driver, and leave the hook as it is')
    .addHelpText('after', EXAMPLES)
    .action(async ({ check = false, mergeDriver = false }: Flags) => {
      const repository = openRepository();
      say(await (mergeDriver ? installMergeDriver : updateMergeDriver)(repository));
      try {
        if (check || !mergeDriver) say(await installHook(repository, check));
      } finally {
        // Also for someone who is told to add the hook to a manager, and will not run this again.
        say(setUpBlame(repository));
        await describeSettings(repository).catch(printWarning);
      }
    });
}

function say(line: string | undefined): void {
  if (line) writeOut(`${line}\n`);
}

/** The style, or whatever would keep the first commit from being formatted, is better heard of now. */
async function describeSettings(repository: Repository): Promise<void> {
  const { root, git } = repository;
  const read = settingsReader(repository, 'work-tree');
  const project = await openProject(root, {}, read);
  const paths = listUnignored(git, erlangPathspecs(project));
  const styles = project.stylesIn(paths.filter((path) => project.selects(path)));
  for (const { description } of styles) say(`Style: ${printable(description)}.`);
  printNotices(project.noticesFor(paths), root);
  await openRecipes(project, { root, repository, read });
}
