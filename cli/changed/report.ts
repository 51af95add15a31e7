import { join } from 'node:path';
import type { ToolMessage } from '../../engine/findings/message.ts';
import { FindingProblems } from '../../engine/findings/problems.ts';
import { printable } from '../../engine/problems/render.ts';
import { pathFrom } from '../../local/disk/disk.ts';
import type { FormattedFile } from '../../local/git/changes/format.ts';
import type { Note } from '../../local/git/changes/notes.ts';
import type { Written } from '../../local/git/changes/write.ts';
import type { Repository } from '../../local/git/repository.ts';
import { wantsColour } from '../output/colours.ts';
import { diagnosticFor, printDiagnostics } from '../output/diagnostics.ts';
import { unifiedDiff } from '../output/diff.ts';
import { writeOut } from '../output/streams.ts';

const NAMES_IN_SUMMARY = 3;

/** Paths are relative to the current folder, where an editor or a terminal can open them. */
export function printNotes(repository: Repository, notes: readonly Note[]): void {
  for (const note of notes) {
    const diagnostic = 'failure' in note ? diagnosticFor(note.failure) : note.diagnostic;
    printDiagnostics(nearPath(repository, note.path), [diagnostic]);
  }
}

/** Paths are relative to the root, as `git apply` wants them. */
export function printDiffs(files: readonly FormattedFile[]): void {
  const isColoured = wantsColour('stdout');
  for (const { file, source, result } of files) {
    if (!writeOut(unifiedDiff(file.path, source, result.bytes, isColoured))) return;
  }
}

/** One line, or nothing if nothing was written. `what` names the lines that were formatted. */
export function summary(repository: Repository, { files, metUnstagedEdits }: Written, what: string): string {
  if (files.length === 0) return '';
  const names =
    files.length > NAMES_IN_SUMMARY
      ? `${files.length} files`
      : files.map(({ file }) => printable(nearPath(repository, file.path))).join(', ');
  const caveat = metUnstagedEdits ? ' (in the work tree, only where no unstaged edits are in the way)' : '';
  return `efmt-bot: formatted ${what} in ${names}${caveat}\n`;
}

/** One line, so that a log that was not understood does not pass for a clean one. */
export function messageTally(
  read: readonly ToolMessage[],
  located: ReadonlyMap<string, readonly ToolMessage[]>,
  findings: readonly Note[],
): string {
  if (read.length === 0) return 'efmt-bot: --diagnostics holds no message of erlc, Dialyzer, Xref or Elvis\n';
  if (located.size === 0) return 'efmt-bot: no message in --diagnostics is about a file of this repository\n';
  const total = [...located.values()].flat().length;
  const kept = findings.filter(
    (note) => 'diagnostic' in note && note.diagnostic.code !== FindingProblems.lineTooLong.code,
  );
  return `efmt-bot: messages of other tools: ${kept.length} on changed lines, ${total - kept.length} elsewhere\n`;
}

function nearPath({ root, prefix }: Repository, path: string): string {
  return pathFrom(join(root, prefix), join(root, path));
}
