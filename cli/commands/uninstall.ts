import type { Command } from 'commander';
import { uninstallHook } from '../../hooks/install/install.ts';
import { uninstallMergeDriver } from '../../hooks/merge-driver/install.ts';
import { openRepository } from '../../local/git/repository.ts';
import { writeOut } from '../output/streams.ts';

export function define(command: Command): void {
  command
    .description('Remove the hook and the merge driver, and put back the hook that was there.')
    .addHelpText('after', '\nExample:\n  efmt-bot uninstall')
    .action(async () => {
      const repository = openRepository();
      const removed = uninstallMergeDriver(repository);
      if (removed) writeOut(`${removed}\n`);
      writeOut(`${await uninstallHook(repository)}\n`);
    });
}
