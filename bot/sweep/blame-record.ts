// A sweep lists its own commit in .git-blame-ignore-revs, which is right after a true merge. A squash or a
// rebase lands it under another hash, and then the next pull request corrects the list.
import { EfmtError } from '../../engine/problems/problem.ts';
import { IGNORE_REVS_PATH, listedRevisions, withRevision } from '../../engine/sweep/ignore-revs.ts';
import { SweepProblems } from '../../engine/sweep/problems.ts';
import type { Repository } from '../github/repository/repository.ts';
import { isRegularFile, type Snapshot } from '../github/repository/snapshot.ts';
import type { FormatPool } from '../sandbox/pool.ts';
import { kindOfChange } from './changes.ts';
import { type ListedPull, landedAs, markOf, SweepMark } from './sweep-pulls.ts';

export interface Correction {
  readonly pull: number;
  readonly landed: string;
  /** The hash that was listed in its place. */
  readonly proposed?: string;
}

// A merge, the commit that records, and room for a few updates of the branch.
const MAX_STEPS_BACK = 8;

export async function readIgnoreRevs(snapshot: Snapshot): Promise<Uint8Array | undefined> {
  const entry = await snapshot.entry(IGNORE_REVS_PATH);
  if (!entry) return undefined;
  if (isRegularFile(entry)) return snapshot.bytesOf(entry);
  throw new EfmtError(SweepProblems.ignoreFileNotRegular, `${IGNORE_REVS_PATH} is not a regular file`);
}

/** Nothing if the sweep is listed, or landed mixed with someone's code, which blame must go on showing. */
export async function findCorrection(
  pool: FormatPool,
  repository: Repository,
  merged: ListedPull,
  ignoreRevs: Uint8Array | undefined,
): Promise<Correction | undefined> {
  const proposed = markOf(merged);
  if (proposed === SweepMark.recordOnly) return undefined;
  const listed = listedRevisions(ignoreRevs);
  let sha = await landedAs(repository.github, merged);
  for (let step = 0; sha && !listed.includes(sha) && step < MAX_STEPS_BACK; step++) {
    const parents: string[] = (await repository.commit(sha)).parents.map((parent) => parent.sha);
    if (parents.length === 1) {
      const kind = await kindOfChange(pool, repository.at(parents[0]), repository.at(sha));
      if (kind !== 'none')
        return kind === 'formatting' ? { pull: merged.number, landed: sha, proposed } : undefined;
    }
    // The merge into the base has the sweep as its second parent, and a merge from the base as its first.
    sha = step === 0 ? parents.at(-1) : parents.at(0);
  }
  return undefined;
}

export function corrected(file: Uint8Array | undefined, { landed, proposed }: Correction): Uint8Array {
  const lines = Buffer.from(withRevision(file, landed))
    .toString('latin1')
    .split(/(?<=\n)/);
  const kept = lines.filter((line) => proposed === landed || line.trim() !== proposed);
  return Buffer.from(kept.join(''), 'latin1');
}
