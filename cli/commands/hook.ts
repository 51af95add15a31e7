import type { Command } from 'commander';
import { addStyleFlags, type StyleFlags } from '../style-flags.ts';

const EXAMPLE = `
Example, as a line in a hook of your own or of a hook manager:
  efmt-bot hook pre-commit`;

export function define(command: Command): void {
  command
    .description('Run a git hook. `efmt-bot install` sets git up to call this.')
    .addHelpText('afterAll', EXAMPLE);
  addStyleFlags(command.command('pre-commit'))
    .description('format the staged changes')
    .option('--check', 'refuse the commit and show a diff instead')
    .action(async ({ check = false, ...flags }: StyleFlags & { check?: boolean }) => {
      const { runPreCommit } = await import('../changed/pre-commit.ts');
      process.exitCode = await runPreCommit(check, flags);
    });
  command
    .command('merge-driver')
    .description('merge one file, as set up by `install --merge-driver`')
    .argument('[args...]', 'what git passes to a merge driver')
    .action(async (args: string[]) => {
      const { runMergeDriver } = await import('../../hooks/merge-driver/run.ts');
      process.exitCode = await runMergeDriver(args);
    });
}
