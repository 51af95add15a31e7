import type { Command } from 'commander';
import { loadProject } from '../../engine/settings/project.ts';
import { installHook } from '../../hooks/install/install.ts';
import { installMergeDriver } from '../../hooks/merge-driver/install.ts';
import { diskReader } from '../../local/disk/disk.ts';
import { setUpBlame } from '../../local/git/history/blame.ts';
import { openRecipes } from '../../local/git/recipes.ts';
import { openRepository, type Repository } from '../../local/git/repository.ts';
import { printWarning } from '../output/diagnostics.ts';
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
      if (mergeDriver) say(await installMergeDriver(repository));
      try {
        if (check || !mergeDriver) say(await installHook(repository, check));
      } finally {
        // Also for someone who is told to add the hook to a manager, and will not run this again.
        say(setUpBlame(repository));
        await trySettings(repository).catch(printWarning);
      }
    });
}

function say(line: string | undefined): void {
  if (line) writeOut(`${line}\n`);
}

/** What would keep the first commit from being formatted is better heard of now. */
async function trySettings(repository: Repository): Promise<void> {
  const { root } = repository;
  await openRecipes(await loadProject(diskReader(root)), { root, repository });
}
