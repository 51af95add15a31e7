import type { Command } from 'commander';
import { uninstallHook } from '../../hooks/install/install.ts';
import { removeLeftovers } from '../../hooks/install/leftovers.ts';
import { uninstallMergeDriver } from '../../hooks/merge-driver/install.ts';
import { tearDownBlame } from '../../local/git/history/blame.ts';
import { openRepository } from '../../local/git/repository.ts';
import { writeOut } from '../output/streams.ts';

export function define(command: Command): void {
  command
    .description('Remove all that efmt-bot set up in this clone, and put back the hook that was there.')
    .addHelpText('after', '\nExample:\n  efmt-bot uninstall')
    .action(async () => {
      const repository = openRepository();
      const removed = [
        await uninstallMergeDriver(repository),
        tearDownBlame(repository),
        ...removeLeftovers(repository),
      ];
      for (const line of removed) if (line) writeOut(`${line}\n`);
      // Last, because an edited hook is refused.
      writeOut(`${await uninstallHook(repository)}\n`);
    });
}
