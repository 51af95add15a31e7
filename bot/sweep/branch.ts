import { EfmtError } from '../../engine/problems/problem.ts';
import { IGNORE_REVS_PATH, withRevision } from '../../engine/sweep/ignore-revs.ts';
import { recordMessage, sweepMessage } from '../../engine/sweep/messages.ts';
import { Superseded } from '../basics/interruptions.ts';
import { SWEEP_BRANCH } from '../basics/names.ts';
import { BotProblems } from '../basics/problems.ts';
import type { GitHub } from '../github/client.ts';
import { hasStatus } from '../github/errors.ts';
import { branchTip, createCommit, type Files, ownIdentity } from '../github/repository/commit.ts';
import type { Repository } from '../github/repository/repository.ts';
import { writeOnce } from '../github/write-once.ts';
import type { FormatPool } from '../sandbox/pool.ts';
import { corrected } from './blame-record.ts';
import { kindOfChange } from './changes.ts';
import type { NextSweep } from './next-sweep.ts';

// Every release has had this line in the message of a sweep's top commit, whatever its subject.
const RECORDS = /^List .*in \.git-blame-ignore-revs[.:]$/m;
const MAX_MERGES = 30;

export function sweepBranchTip(github: GitHub): Promise<string | undefined> {
  return branchTip(github, SWEEP_BRANCH).catch((error: unknown) => {
    if (hasStatus(error, 404)) return undefined;
    throw error;
  });
}

/** Whether replacing `head` would drop anything but our own commits and merges from the base. */
export async function holdsWork(pool: FormatPool, repository: Repository, mergeBase: string, head: string) {
  if (head === mergeBase) return false;
  let commit = await repository.commit(head);
  for (let merges = 0; commit.parents.length > 1 && merges < MAX_MERGES; merges++) {
    commit = await repository.commit(commit.parents[0].sha);
  }
  if (!RECORDS.test(commit.message)) return true;
  return (await kindOfChange(pool, repository.at(mergeBase), repository.at(head))) === 'other';
}

/** A commit that formats and one that records it, as the command line makes. They are on no branch yet. */
export async function createSweepCommits(repository: Repository, next: NextSweep) {
  const { tip, plan, correction } = next;
  const create = (parent: string, message: string, files: Files) =>
    writeOnce(repository.github, () => createCommit(repository, { parent, message, files }));

  const { commitMessage, signOff } = next.settings;
  const wording = { commitMessage, signedOffBy: signOff ? await ownIdentity(repository, tip) : undefined };
  const formatting =
    plan.files.length > 0 ? await create(tip, sweepMessage(plan, wording), plan.files) : undefined;
  let bytes = correction ? corrected(next.ignoreRevs, correction) : next.ignoreRevs;
  if (formatting) bytes = withRevision(bytes, formatting);
  const recorded = [correction?.landed, formatting].filter((sha) => sha !== undefined);
  const files = bytes ? [{ path: IGNORE_REVS_PATH, bytes }] : [];
  return { formatting, head: await create(formatting ?? tip, recordMessage(recorded, wording), files) };
}

/** The one place that forces a branch. It does so in one step: GitHub closes a pull request that is emptied. */
export async function moveSweepBranch(github: GitHub, from: string | undefined, sha: string): Promise<void> {
  const move = async () => {
    if ((await sweepBranchTip(github)) !== from) throw new Superseded();
    return from
      ? github.write('PATCH', `/git/refs/heads/${SWEEP_BRANCH}`, { sha, force: true })
      : github.write('POST', '/git/refs', { ref: `refs/heads/${SWEEP_BRANCH}`, sha });
  };
  const findMoved = async () => (await sweepBranchTip(github)) === sha || undefined;
  await writeOnce(github, move, findMoved).catch((error: unknown) => {
    if (!hasStatus(error, 409, 422)) throw error;
    const cure = 'Each sweep forces that branch, so rulesets and branch protection must leave it out';
    throw new EfmtError(
      BotProblems.gitHubFailed,
      `GitHub refused to move ${SWEEP_BRANCH}: ${error.message}\n${cure}`,
    );
  });
}
