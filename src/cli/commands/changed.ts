import { type Command, Option } from 'commander';
import type { Comparison } from '../../git/changes/list.ts';
import { writeStaged, writeWorkTree } from '../../git/changes/write.ts';
import { openRepository } from '../../git/repository.ts';
import { mergeBase, nextParents } from '../../git/revisions.ts';
import { formatComparison } from '../changed/format.ts';
import { withinPaths } from '../changed/paths.ts';
import { printDiffs, printNotes, summary } from '../changed/report.ts';
import { Exit } from '../command.ts';
import { addHeaderFlags, type HeaderFlags } from '../header-flags.ts';
import { writeErr } from '../output/streams.ts';

interface Flags extends HeaderFlags {
  readonly base?: string;
  readonly staged?: boolean;
  readonly write?: boolean;
}

const EXAMPLES = `
Examples:
  efmt-bot changed                        show a diff for what differs from HEAD
  efmt-bot changed -w src/                write it, for one folder
  efmt-bot changed --base origin/main -w  format all that this branch changed

Exits with 0 if all is in style or was written, 1 if something needs formatting,
and 2 if it could not run.`;

export function define(command: Command): void {
  command
    .description('Format the lines that differ from HEAD, and untracked files. Without -w, print a diff.')
    .argument('[paths...]', 'only these files and folders')
    .option('-w, --write', 'change the files')
    .option('--base <ref>', 'compare with the commit where this branch left <ref>')
    .addOption(new Option('--staged', 'format what is staged, as the hook does').conflicts('base'))
    .addHelpText('after', EXAMPLES);
  addHeaderFlags(command).action(async (paths: string[], flags: Flags) => {
    process.exitCode = await changed(paths, flags);
  });
}

async function changed(paths: readonly string[], flags: Flags): Promise<number> {
  const repository = openRepository();
  const comparison: Comparison = {
    side: flags.staged ? 'index' : 'work-tree',
    bases: flags.base === undefined ? nextParents(repository) : [mergeBase(repository, flags.base)],
  };
  const formatted = await formatComparison(repository, comparison, flags, withinPaths(repository, paths));
  const write = flags.staged ? writeStaged : writeWorkTree;
  const written = flags.write ? write(repository, formatted.files) : undefined;

  const notes = [...formatted.notes, ...(written?.notes ?? [])];
  if (!written) printDiffs(formatted.files);
  printNotes(repository, notes);
  if (written) writeErr(summary(repository, written, flags.staged ? 'the staged changes' : 'the changes'));

  if (notes.some((note) => 'failure' in note)) return Exit.couldNotRun;
  return formatted.files.length > (written?.files.length ?? 0) ? Exit.needsFormatting : Exit.done;
}
