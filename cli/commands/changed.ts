import { type Command, Option } from 'commander';
import type { Comparison } from '../../local/git/changed-files.ts';
import { isOutOfStyle } from '../../local/git/changes/notes.ts';
import { writeStaged, writeWorkTree } from '../../local/git/changes/write.ts';
import { openRepository } from '../../local/git/repository.ts';
import { mergeBase, nextParents } from '../../local/git/revisions.ts';
import { findingsIn, notesAfterWriting } from '../changed/findings.ts';
import { formatComparison } from '../changed/format.ts';
import type { MachineFormat } from '../changed/formats/print.ts';
import { fromRoot, namedButLeftAlone, withinPaths } from '../changed/paths.ts';
import { messageTally, printDiffs, printNotes, summary } from '../changed/report.ts';
import { locateMessages, onStagedLines } from '../changed/tool-messages.ts';
import { Exit } from '../command.ts';
import { addHeaderFlags, type HeaderFlags } from '../header-flags.ts';
import { writeErr } from '../output/streams.ts';
import { addStyleFlags, type StyleFlags } from '../style-flags.ts';
import { diagnosticsOption, readToolMessages, type ToolOutputFlags } from '../tool-output.ts';

interface Flags extends HeaderFlags, StyleFlags, ToolOutputFlags {
  readonly format: 'text' | MachineFormat;
  readonly base?: string;
  readonly staged?: boolean;
  readonly write?: boolean;
}

const EXAMPLES = `
Examples:
  efmt-bot changed                        show a diff for what differs from HEAD
  efmt-bot changed -w src/                write it, for one folder
  efmt-bot changed --base origin/main -w  format all that this branch changed
  rebar3 dialyzer | efmt-bot changed --diagnostics -
                                          add its warnings on changed lines

Exits with 0 if all is in style or was written, 1 if something needs formatting
or a changed line has a finding, and 2 if it could not run.`;

const FORMATS: Flags['format'][] = ['text', 'json', 'github', 'sarif'];

export function define(command: Command): void {
  command
    .description('Format the lines that differ from HEAD, and untracked files. Without -w, print a diff.')
    .argument('[paths...]', 'only these files and folders')
    .option('-w, --write', 'change the files')
    .option('--base <ref>', 'compare with the commit where this branch left <ref>')
    .addOption(new Option('--staged', 'format what is staged, as the hook does').conflicts('base'))
    .addOption(diagnosticsOption())
    .addOption(new Option('--format <name>', 'how to report').choices(FORMATS).default('text'))
    .addHelpText('after', EXAMPLES);
  addHeaderFlags(addStyleFlags(command)).action(async (paths: string[], flags: Flags) => {
    process.exitCode = await changed(paths, flags);
  });
}

async function changed(paths: readonly string[], flags: Flags): Promise<number> {
  const repository = openRepository();
  const messages = readToolMessages(flags);
  const comparison: Comparison = {
    side: flags.staged ? 'index' : 'work-tree',
    bases: flags.base === undefined ? nextParents(repository) : [mergeBase(repository, flags.base)],
  };
  const named = paths.map((path) => fromRoot(repository, path));
  const formatted = await formatComparison(repository, comparison, flags, withinPaths(named));
  const leftAlone = namedButLeftAlone(repository, formatted.choice, named);
  const located = locateMessages(repository, formatted.choice.project, messages);
  const placed = flags.staged ? onStagedLines(repository, formatted.choice.files, located) : located;
  const write = flags.staged ? writeStaged : writeWorkTree;
  const written = flags.write ? write(repository, formatted.files) : undefined;

  const done = written?.files ?? [];
  const findings = findingsIn(formatted.choice, done, placed);
  const notes = [
    ...leftAlone,
    ...notesAfterWriting(formatted.notes, done),
    ...(written?.notes ?? []),
    ...findings,
  ];
  if (flags.format === 'text') {
    if (!written) printDiffs(formatted.files);
    printNotes(repository, notes);
  } else {
    const { printReport } = await import('../changed/formats/print.ts');
    printReport(flags.format, formatted.files, done, notes);
  }
  if (written) writeErr(summary(repository, written, flags.staged ? 'the staged changes' : 'the changes'));
  if (flags.diagnostics) writeErr(messageTally(messages, located, findings));

  if (notes.some((note) => 'failure' in note)) return Exit.couldNotRun;
  const isLeft = formatted.files.length > done.length || notes.some(isOutOfStyle);
  return isLeft || findings.length > 0 ? Exit.needsFormatting : Exit.done;
}
