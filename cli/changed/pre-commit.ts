import { EfmtError } from '../../engine/problems/problem.ts';
import { shortCommand } from '../../hooks/launcher.ts';
import { commitComparison, emptyCommitNotice, fixArguments } from '../../hooks/pre-commit.ts';
import { isToolProblem } from '../../local/formatters/problems.ts';
import { isOutOfStyle } from '../../local/git/changes/notes.ts';
import { writeStaged } from '../../local/git/changes/write.ts';
import { openHookRepository } from '../../local/git/repository.ts';
import { Exit } from '../command.ts';
import { printError, printWarning } from '../output/diagnostics.ts';
import { writeErr } from '../output/streams.ts';
import type { StyleFlags } from '../style-flags.ts';
import { findingsIn, notesAfterWriting } from './findings.ts';
import { formatComparison } from './format.ts';
import { printDiffs, printNotes, summary } from './report.ts';

/** `changed --staged [-w]`, except that a note on a file never stops the commit. Returns the exit code. */
export async function runPreCommit(check: boolean, flags: StyleFlags = {}): Promise<number> {
  try {
    return await formatStaged(check, flags);
  } catch (error) {
    if (!(error instanceof EfmtError && isToolProblem(error.code))) throw error;
    // As when efmt-bot itself is gone, only a hook that checks stops the commit.
    (check ? printError : printWarning)(error);
    writeErr(
      `efmt-bot: the formatter did not run, so ${check ? 'the commit is refused' : 'this commit is not formatted'}.\n`,
    );
    return check ? Exit.couldNotRun : Exit.done;
  }
}

async function formatStaged(check: boolean, flags: StyleFlags): Promise<number> {
  const repository = openHookRepository();
  const { files, notes, choice } = await formatComparison(repository, commitComparison(repository), flags);
  const written = check || files.length === 0 ? undefined : writeStaged(repository, files);
  const overlong = findingsIn(choice, written?.files ?? []);
  printNotes(repository, [...notesAfterWriting(notes, written?.files ?? []), ...overlong]);
  if (files.length === 0) {
    const reasons = [
      ...(overlong.length > 0 ? ['these lines are over `line_length`. Break them'] : []),
      ...(notes.some(isOutOfStyle) ? ['your formatter would change this code. Run it on these files'] : []),
    ];
    if (!check || reasons.length === 0) return Exit.done;
    for (const reason of reasons) writeErr(`efmt-bot: ${reason} and commit again.\n`);
    return Exit.needsFormatting;
  }

  if (!written) {
    printDiffs(files);
    const [command, args] = [shortCommand(repository.root), fixArguments(repository, flags)];
    writeErr(`efmt-bot: these changes are not formatted. Run \`efmt-bot ${args}\` and commit again.\n`);
    if (command !== 'efmt-bot') writeErr(`efmt-bot is not on PATH, so that is: ${command} ${args}\n`);
    return Exit.needsFormatting;
  }

  printNotes(repository, written.notes);
  const notice = emptyCommitNotice(repository, written);
  if (notice) {
    writeErr(`efmt-bot: ${notice}\n`);
    return Exit.needsFormatting;
  }
  writeErr(summary(repository, written, 'the staged changes'));
  if (written.target === 'index' || written.files.length === 0) return Exit.done;
  writeErr('efmt-bot: stage the result with `git add` and commit again\n');
  return Exit.needsFormatting;
}
