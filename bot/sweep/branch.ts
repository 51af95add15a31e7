import { IGNORE_REVS_PATH, withRevision } from '../../engine/sweep/ignore-revs.ts';
import { recordMessage, sweepMessage } from '../../engine/sweep/messages.ts';
import { Superseded } from '../basics/interruptions.ts';
import { SWEEP_BRANCH } from '../basics/names.ts';
import type { GitHub } from '../github/client.ts';
import { hasStatus } from '../github/errors.ts';
import { compare } from '../github/pull/pull-request.ts';
import { branchTip, createCommit, type Files } from '../github/repository/commit.ts';
import type { Repository } from '../github/repository/repository.ts';
import { writeOnce } from '../github/write-once.ts';
import type { FormatPool } from '../sandbox/pool.ts';
import { corrected } from './blame-record.ts';
import { kindOfChange } from './changes.ts';
import type { NextSweep } from './next-sweep.ts';

export function sweepBranchTip(github: GitHub): Promise<string | undefined> {
  return branchTip(github, SWEEP_BRANCH).catch((error: unknown) => {
    if (hasStatus(error, 404)) return undefined;
    throw error;
  });
}

/** Whether replacing `head` would drop more than formatting. */
export async function holdsWork(pool: FormatPool, repository: Repository, baseTip: string, head: string) {
  const { merge_base_commit: mergeBase } = await compare(repository.github, baseTip, head);
  return (await kindOfChange(pool, repository.at(mergeBase.sha), repository.at(head))) === 'other';
}

/** A commit that formats and one that records it, as the command line makes. They are on no branch yet. */
export async function createSweepCommits(repository: Repository, next: NextSweep) {
  const { tip, plan, correction } = next;
  const create = (parent: string, message: string, files: Files) =>
    writeOnce(repository.github, () => createCommit(repository, { parent, message, files }));

  const formatting = plan.files.length > 0 ? await create(tip, sweepMessage(plan), plan.files) : undefined;
  let bytes = correction ? corrected(next.ignoreRevs, correction) : next.ignoreRevs;
  if (formatting) bytes = withRevision(bytes, formatting);
  const recorded = [correction?.landed, formatting].filter(Boolean).join(' and ');
  const files = bytes ? [{ path: IGNORE_REVS_PATH, bytes }] : [];
  return { formatting, head: await create(formatting ?? tip, recordMessage(recorded), files) };
}

/** The one place that forces a branch. It does so in one step: GitHub closes a pull request that is emptied. */
export async function moveSweepBranch(github: GitHub, from: string | undefined, sha: string): Promise<void> {
  const move = async () => {
    if ((await sweepBranchTip(github)) !== from) throw new Superseded();
    return from
      ? github.write('PATCH', `/git/refs/heads/${SWEEP_BRANCH}`, { sha, force: true })
      : github.write('POST', '/git/refs', { ref: `refs/heads/${SWEEP_BRANCH}`, sha });
  };
  await writeOnce(github, move, async () => (await sweepBranchTip(github)) === sha || undefined);
}
