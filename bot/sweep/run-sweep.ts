// A sweep job brings a repository one step on from whatever state it finds, so anything may wake it.

import { EfmtError } from '../../engine/problems/problem.ts';
import { outOfStyle } from '../../engine/sweep/progress.ts';
import { count } from '../basics/markdown.ts';
import { SWEEP_BRANCH } from '../basics/names.ts';
import { BotProblems } from '../basics/problems.ts';
import { hasStatus, optional } from '../github/errors.ts';
import { reply } from '../github/issue-comments.ts';
import { branchTip } from '../github/repository/commit.ts';
import type { Repository } from '../github/repository/repository.ts';
import type { JobContext } from '../job/job.ts';
import type { Outcome } from '../job/outcome.ts';
import { readSettings } from '../sandbox/read-settings.ts';
import { createSweepCommits, holdsWork, moveSweepBranch, sweepBranchTip } from './branch.ts';
import { describeSweep, HOW_TO_RESUME, preview } from './describe.ts';
import { isEmpty, type NextSweep, nextSweep } from './next-sweep.ts';
import { refreshSweep } from './refresh.ts';
import { type ListedPull, listSweeps, openSweep, pausesSweeps } from './sweep-pulls.ts';

const HOUR_MS = 3_600_000;

const skipped = (message: string): Outcome => ({ status: 'skipped', message });

export async function runSweep(context: JobContext, repository: Repository): Promise<Outcome> {
  const { github } = repository;
  const { default_branch: base, archived } = await github.get<{ default_branch: string; archived: boolean }>(
    '',
  );
  const settings = archived ? undefined : await readSweepSettings(context, repository, base);
  if (!settings?.enabled) {
    return skipped('Sweeps are off: `sweep.enabled` in .efmt.yml on the default branch turns them on.');
  }

  const sweeps = await listSweeps(github);
  const open = sweeps.find(({ state }) => state === 'open');
  const lastMerged = sweeps.find(({ merged_at }) => merged_at);
  if (open) return refreshSweep(context, repository, open, lastMerged);
  const last = sweeps.at(0);
  if (last && (await pausesSweeps(github, last))) {
    const message = `Sweeps are paused, because #${last.number} was closed unmerged. To go on, ${HOW_TO_RESUME}.`;
    if (!context.dryRun) await optional(reply(github, { pull: last.number, id: 'closed' }, message));
    return skipped(message);
  }
  // GitHub's clock may be ahead of ours, and no interval means no wait.
  const due = Date.parse(lastMerged?.merged_at ?? '') + settings.intervalHours * HOUR_MS;
  if (settings.intervalHours > 0 && due > Date.now()) {
    return skipped(`The next sweep is due at ${new Date(due).toISOString()}.`);
  }

  // The tip is read after the list, so that it holds whatever the list calls merged.
  const next = await nextSweep(context, repository, await branchTip(github, base), lastMerged);
  if (isEmpty(next)) return skipped(whyEmpty(next));
  return context.dryRun ? skipped(preview(next)) : propose(context, repository, { base, next, last });
}

function whyEmpty({ busy, before }: NextSweep): string {
  if (busy > 0) return `Nothing is free to format: open pull requests touch the ${count(busy, 'file')} left.`;
  const stuck = outOfStyle(before.files);
  if (stuck === 0) return 'Nothing is left to format.';
  return `Nothing more can be formatted. \`efmt-bot status\` says what is wrong with the ${count(stuck, 'file')} left.`;
}

/** Every repository is asked this often, and most have sweeps off. */
async function readSweepSettings({ formatter }: JobContext, repository: Repository, branch: string) {
  try {
    return (await readSettings(formatter, repository, branch)).sweep;
  } catch (error) {
    // A repository with no commit.
    if (hasStatus(error, 404, 409)) return undefined;
    throw error;
  }
}

async function propose(
  { formatter }: JobContext,
  repository: Repository,
  { base, next, last }: { base: string; next: NextSweep; last?: ListedPull },
): Promise<Outcome> {
  const { github } = repository;
  const old = await sweepBranchTip(github);
  // GitHub keeps the head of a closed pull request, so that much is never lost.
  if (old && old !== last?.head.sha && (await holdsWork(formatter, repository, next.tip, old))) {
    const message = `the branch ${SWEEP_BRANCH} holds more than formatting: rename or delete it`;
    throw new EfmtError(BotProblems.sweepBranchTaken, message);
  }
  const commits = await createSweepCommits(repository, next);
  await moveSweepBranch(github, old, commits.head);
  const description = describeSweep(next, commits.formatting);
  const number = await openSweep(github, base, description).catch((error: unknown) => {
    if (!hasStatus(error, 403)) throw error;
    const cure =
      'A workflow needs `pull-requests: write`, and the repository must allow Actions to create pull requests';
    throw new EfmtError(
      BotProblems.gitHubFailed,
      `GitHub refused to open the sweep: ${error.message}\n${cure}`,
    );
  });
  return { status: 'swept', message: `Opened sweep #${number}: ${description.title}.` };
}
