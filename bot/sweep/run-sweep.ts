// A sweep job brings a repository one step on from whatever state it finds, so anything may wake it.

import { EfmtError } from '../../engine/problems/problem.ts';
import { SETTINGS_FILE } from '../../engine/settings/paths.ts';
import type { Settings } from '../../engine/settings/settings.ts';
import { outOfStyle } from '../../engine/sweep/progress.ts';
import { code, count, paragraphs } from '../basics/markdown.ts';
import { SWEEP_BRANCH } from '../basics/names.ts';
import { BotProblems } from '../basics/problems.ts';
import { showFinding } from '../check/report.ts';
import { hasWriteAccess } from '../github/access.ts';
import { occasionOf, takeUp } from '../github/commands.ts';
import { hasStatus, optional } from '../github/errors.ts';
import { findMergeBase } from '../github/pull/compare.ts';
import { reply } from '../github/replies.ts';
import { branchTip } from '../github/repository/commit.ts';
import type { Repository } from '../github/repository/repository.ts';
import type { Snapshot } from '../github/repository/snapshot.ts';
import { explainFailure } from '../job/failure.ts';
import type { JobContext, SweepJob } from '../job/job.ts';
import type { Outcome } from '../job/outcome.ts';
import { selectFiles, topOf } from '../sandbox/read-settings.ts';
import { createSweepCommits, holdsWork, moveSweepBranch, sweepBranchTip } from './branch.ts';
import { describeSweep, HOW_TO_RESUME, preview, showNotices } from './describe.ts';
import { updateSweepCheck } from './failure-check.ts';
import { isEmpty, type NextSweep, nextSweep } from './next-sweep.ts';
import { refreshSweep } from './refresh.ts';
import { type ListedPull, listSweeps, openSweep, pausesSweeps } from './sweep-pulls.ts';

const HOUR_MS = 3_600_000;
const OFF = 'Sweeps are off: `sweep.enabled` in .efmt.yml on the default branch turns them on.';

const skipped = (message: string): Outcome => ({ status: 'skipped', message });

export async function runSweep(
  { asked }: SweepJob,
  context: JobContext,
  repository: Repository,
): Promise<Outcome> {
  const { github } = repository;
  if (!asked) return sweep(context, repository);
  if (!(await takeUp(github, asked, context.dryRun))) return { status: 'skipped' };
  const refusal = `Resuming sweeps needs write access to this repository, which ${code(asked.sender)} lacks.`;
  const outcome: Outcome = (await hasWriteAccess(github, asked.sender))
    ? await sweep(context, repository)
    : { status: 'refused', message: refusal };
  const answer = outcome.failure
    ? paragraphs('The sweep failed:', showFinding(outcome.failure))
    : outcome.message;
  if (answer && !context.dryRun) await optional(reply(github, occasionOf(asked), answer));
  return outcome;
}

async function sweep(context: JobContext, repository: Repository): Promise<Outcome> {
  const { github } = repository;
  const { default_branch: base, archived } = await github.get<{ default_branch: string; archived: boolean }>(
    '',
  );
  if (archived) return skipped(OFF);
  const top = topOf(repository, base);
  let wantsSweeps = false;
  let outcome: Outcome;
  try {
    const found = await readTopSettings(context, top);
    if (!found?.settings.sweep.enabled) return skipped(paragraphs(OFF, showNotices(found?.notices ?? [])));
    wantsSweeps = true;
    outcome = await takeStep(context, repository, base, found.settings.sweep);
  } catch (error) {
    outcome = { status: 'failed', failure: explainFailure(error, context) };
    // Settings that cannot be read do not say whether sweeps are on.
    wantsSweeps ||= Buffer.from((await optional(top.read(SETTINGS_FILE))) ?? []).includes('sweep');
  }
  if (wantsSweeps && !context.dryRun) await optional(updateSweepCheck(github, base, outcome.failure));
  return outcome;
}

async function takeStep(
  context: JobContext,
  repository: Repository,
  base: string,
  settings: Settings['sweep'],
): Promise<Outcome> {
  const { github } = repository;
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
  if (isEmpty(next)) return skipped(paragraphs(whyEmpty(next), showNotices(next.notices)));
  return context.dryRun ? skipped(preview(next)) : propose(context, repository, { base, next, last });
}

function whyEmpty({ busy, before }: NextSweep): string {
  if (busy > 0) return `Nothing is free to format: open pull requests touch the ${count(busy, 'file')} left.`;
  const stuck = outOfStyle(before.files);
  if (stuck === 0) return 'Nothing is left to format.';
  return `Nothing more can be formatted. \`efmt-bot status\` says what is wrong with the ${count(stuck, 'file')} left.`;
}

/** Every repository is asked this often, and most have sweeps off. */
async function readTopSettings({ formatter }: JobContext, top: Snapshot) {
  try {
    return await selectFiles(formatter, top, []);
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
  const hasLanded = Boolean(last?.merged_at) && old === last?.head.sha;
  if (
    old &&
    !hasLanded &&
    (await holdsWork(formatter, repository, await findMergeBase(github, next.tip, old), old))
  ) {
    const message = `the branch ${SWEEP_BRANCH} holds someone's work: rename or delete it`;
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
