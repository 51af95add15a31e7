import { join } from 'node:path';
import type { Command } from 'commander';
import { EfmtError } from '../../engine/problems/problem.ts';
import { IGNORE_REVS_PATH } from '../../engine/sweep/ignore-revs.ts';
import type { Plan } from '../../engine/sweep/plan.ts';
import { writeAtomically } from '../../local/disk/write.ts';
import { setUpBlame } from '../../local/git/history/blame.ts';
import { commitSweep } from '../../local/git/history/sweep-commit.ts';
import { operationInProgress } from '../../local/git/history/under-way.ts';
import { openRepository, type Repository } from '../../local/git/repository.ts';
import { positiveInteger } from '../arguments.ts';
import { Exit } from '../command.ts';
import { addHeaderFlags, type HeaderFlags } from '../header-flags.ts';
import { SweepCommandProblems } from '../measure/problems.ts';
import { openWorkspace } from '../measure/workspace.ts';
import { printDiagnostics, printError } from '../output/diagnostics.ts';
import { writeOut } from '../output/streams.ts';
import { addStyleFlags, type StyleFlags } from '../style-flags.ts';
import { nextBatch } from '../sweep/batch.ts';
import { planText, recordedText, skippedText } from '../sweep/sweep-text.ts';

interface SweepFlags extends HeaderFlags, StyleFlags {
  readonly message?: string;
  readonly signoff?: boolean;
  readonly maxLines?: number;
  readonly commit?: boolean;
  readonly dryRun?: boolean;
  readonly force?: boolean;
}

const EXAMPLES = `
Examples:
  efmt-bot sweep --dry-run                     show the next batch
  efmt-bot sweep --commit --max-lines 200 src  commit a small batch from src`;

export function define(command: Command): void {
  command
    .description('Format the next batch of old code, starting with the files longest left alone.')
    .argument('[paths...]', 'take only these files and folders')
    .option(
      '--max-lines <n>',
      'write at most this many lines (default: sweep.max_lines, or 500)',
      positiveInteger,
    )
    .option('--commit', `commit the batch by itself, and list it in ${IGNORE_REVS_PATH}`)
    .option('-m, --message <text>', 'with --commit: the message (default: sweep.commit_message, or ours)')
    .option('--signoff', 'with --commit: add Signed-off-by (default: sweep.sign_off)')
    .option('--dry-run', 'show the plan and change nothing')
    .option('-f, --force', 'also take files with uncommitted changes or that unmerged branches touch');
  addHeaderFlags(addStyleFlags(command)).addHelpText('after', EXAMPLES).action(sweep);
}

async function sweep(named: string[], flags: SweepFlags, command: Command): Promise<void> {
  const { commit = false, dryRun = false, force = false, message, signoff } = flags;
  if (!commit && (message !== undefined || signoff))
    command.error('error: --message and --signoff need --commit');
  const repository = openRepository();
  if (!dryRun) requireReady(repository, commit);
  const workspace = await openWorkspace(repository, named, flags);
  const settings = workspace.project.settings.sweep;
  const maxLines = flags.maxLines ?? settings.maxLines;
  const batch = await nextBatch(repository, workspace, { maxLines, force, commit });
  const { plan, parent } = batch;
  for (const { path, problem } of batch.measures) {
    if (problem) printDiagnostics(path, [{ ...problem, severity: 'warning' }]);
  }
  writeOut(skippedText(batch));

  if (commit && parent && !dryRun) {
    const recorded = await commitSweep(repository, parent, plan, {
      ...settings,
      commitMessage: message ?? settings.commitMessage,
      signOff: signoff ?? settings.signOff,
    });
    writeOut(planText(batch, 'Formatted', maxLines) + recordedText(recorded));
    const blame = setUpBlame(repository);
    if (blame) writeOut(`${blame}\n`);
  } else if (dryRun || plan.files.length === 0) {
    writeOut(planText(batch, 'Would format', maxLines));
  } else {
    const written = writeFiles(repository, plan);
    if (written.files.length > 0) writeOut(planText({ ...batch, plan: written }, 'Formatted', maxLines));
  }
}

function requireReady(repository: Repository, commit: boolean): void {
  const operation = operationInProgress(repository);
  if (operation) {
    throw new EfmtError(
      SweepCommandProblems.operationInProgress,
      `a ${operation} is in progress: finish or abort it first`,
    );
  }
  if (commit && !repository.head) {
    throw new EfmtError(
      SweepCommandProblems.nothingToCommitOn,
      'there is no commit yet: format new code with `efmt-bot fmt -w`',
    );
  }
}

/** Returns the part of the plan that was written. One file that cannot be does not stop the others. */
function writeFiles({ root }: Repository, plan: Plan): Plan {
  const files = plan.files.filter(({ path, bytes, source }) => {
    try {
      writeAtomically(join(root, path), bytes, source);
      return true;
    } catch (error) {
      printError(error);
      process.exitCode = Exit.couldNotRun;
      return false;
    }
  });
  return { files, lines: files.reduce((sum, file) => sum + file.lines, 0) };
}
