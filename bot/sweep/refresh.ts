import { code } from '../basics/markdown.ts';
import { RESUME_COMMAND } from '../basics/names.ts';
import { findBase } from '../github/pull/compare.ts';
import { confirmHead } from '../github/pull/head.ts';
import { reply } from '../github/replies.ts';
import type { Repository } from '../github/repository/repository.ts';
import { changedPaths, type Snapshot } from '../github/repository/snapshot.ts';
import type { JobContext } from '../job/job.ts';
import type { Outcome } from '../job/outcome.ts';
import { TaskFailure } from '../sandbox/finding.ts';
import { selectFiles } from '../sandbox/read-settings.ts';
import { createSweepCommits, holdsWork, moveSweepBranch } from './branch.ts';
import { describeSweep, preview, WITHDRAWN } from './describe.ts';
import { isEmpty, nextSweep } from './next-sweep.ts';
import { editSweep, type ListedPull } from './sweep-pulls.ts';

const HOLDS_WORK =
  'The base branch has changed files of this sweep. efmt-bot leaves it as it is, because someone has pushed ' +
  `to it. Update it by hand. Or, for a new one, close it, delete its branch and comment ${code(RESUME_COMMAND)}.`;

/** Makes an open sweep anew on the tip of its base branch, if that has overtaken it. */
export async function refreshSweep(
  context: JobContext,
  repository: Repository,
  open: ListedPull,
  lastMerged: ListedPull | undefined,
): Promise<Outcome> {
  const { github } = repository;
  const { number, head } = open;
  const { tip, mergeBase } = await findBase(github, open);
  if (mergeBase === tip || !(await isOvertaken(context, repository, { tip, mergeBase, head: head.sha }))) {
    return { status: 'skipped', message: `Sweep #${number} is open and up to date.` };
  }
  if (await holdsWork(context.formatter, repository, mergeBase, head.sha)) {
    if (!context.dryRun) await reply(github, { pull: number, id: head.sha }, HOLDS_WORK);
    return { status: 'refused', message: `Sweep #${number}: ${HOLDS_WORK}` };
  }

  const next = await nextSweep(context, repository, tip, lastMerged);
  if (context.dryRun) {
    return {
      status: 'skipped',
      message: isEmpty(next) ? `Sweep #${number} would be closed.` : preview(next),
    };
  }
  const commits = isEmpty(next) ? undefined : await createSweepCommits(repository, next);
  await confirmHead(github, open);
  if (!commits) {
    await editSweep(github, number, { body: WITHDRAWN, state: 'closed' });
    return { status: 'swept', message: `Closed sweep #${number}: nothing can be formatted now.` };
  }
  // The branch moves last, so that a job cut short is done again.
  await editSweep(github, number, describeSweep(next, commits.formatting));
  await moveSweepBranch(github, head.sha, commits.head);
  return { status: 'swept', message: `Refreshed sweep #${number}.` };
}

/**
 * Whether the base changed or excluded one of the sweep's files, or gave it another style. That covers every
 * conflict, and unlike GitHub's `mergeable` it is known at once.
 */
async function isOvertaken(
  { formatter }: JobContext,
  repository: Repository,
  commits: Record<'tip' | 'mergeBase' | 'head', string>,
): Promise<boolean> {
  const [tip, mergeBase, head] = [commits.tip, commits.mergeBase, commits.head].map((sha) =>
    repository.at(sha),
  );
  const swept = await changedPaths(mergeBase, head);
  const changedOnBase = new Set(await changedPaths(mergeBase, tip));
  // A squash shows on the base a moment before its pull request shows as merged.
  const differing = new Set(await changedPaths(tip, head));
  if (swept.some((path) => changedOnBase.has(path) && differing.has(path))) return true;
  const stylesAt = async (snapshot: Snapshot) => {
    const { options } = await selectFiles(formatter, snapshot, swept);
    return JSON.stringify([...options].map(([path, { includeDirs, lineLength, ...style }]) => [path, style]));
  };
  const then = await stylesAt(mergeBase).catch((error: unknown) => {
    if (!(error instanceof TaskFailure)) throw error;
  });
  return then !== (await stylesAt(tip));
}
