// Whether what a branch did to a file has landed here under other hashes, by a rebase, a squash or
// cherry-picks. `git cherry` knows no squash, and misses a patch whose neighbouring lines differ.
import { memoized } from '../../../../engine/basics/memoized.ts';
import { blobsIn, type Change } from '../diffs.ts';
import { byLines, byRuns } from './fingerprint.ts';

/** The changes to one file, under any of its names. Commits that leave it alone are left out. */
export interface FileHistory {
  /** The branch's, as one diff. */
  readonly net: readonly Change[];
  readonly theirs: readonly (readonly Change[])[];
  readonly ours: readonly (readonly Change[])[];
}

/** None where the ids settle it. */
export function blobsToJudge(history: FileHistory): string[] {
  if (history.ours.length === 0 || hasBeenHere(history)) return [];
  return blobsIn([history.net, ...history.ours, ...pickable(history)].flat());
}

/** Its answer is false in doubt, as when a blob could not be fetched. */
export function landingJudge(blobs: ReadonlyMap<string, Uint8Array>): (history: FileHistory) => boolean {
  const fingerprints = [byLines, byRuns].map((fingerprint) =>
    memoized((id) => fingerprint(blobs.get(id) ?? new Uint8Array())),
  );
  return (history) => {
    if (history.ours.length === 0) return false;
    if (hasBeenHere(history)) return true;
    const isKnown = blobsToJudge(history).every((id) => blobs.has(id));
    return isKnown && fingerprints.some((ofBlob) => hasSameEffect(history, ofBlob));
  };
}

/** Whether a run of our commits did what the whole branch does, or each of its commits has a twin here. */
function hasSameEffect(history: FileHistory, ofBlob: (id: string) => number): boolean {
  const effectOf = (changes: readonly Change[]) =>
    changes.reduce((sum, { before = '', after = '' }) => (sum + ofBlob(after) - ofBlob(before)) | 0, 0);
  const whole = effectOf(history.net);
  // A change of layout alone leaves no trace to look for.
  if (whole === 0) return false;
  const ours = history.ours.map(effectOf);
  const picks = pickable(history).map(effectOf);
  return isSumOfRun(whole, ours) || (picks.length > 0 && picks.every((pick) => ours.includes(pick)));
}

/** Whether the branch's very text of the file was once ours. */
function hasBeenHere({ net, ours }: FileHistory): boolean {
  const ourChanges = ours.flat();
  const isOurs = ({ path, after }: Change) =>
    ourChanges.some((our) => our.path === path && our.after === after);
  // A name that is gone on both sides proves nothing: here the file lives on under another.
  return net.some(({ after }) => after) && net.every(isOurs);
}

/** The branch's commits, unless we have too few for each to have been picked. */
function pickable({ theirs, ours }: FileHistory): FileHistory['theirs'] {
  return theirs.length <= ours.length ? theirs : [];
}

function isSumOfRun(wanted: number, terms: readonly number[]): boolean {
  const earlierSums = new Set<number>();
  let sum = 0;
  for (const term of terms) {
    earlierSums.add(sum);
    sum = (sum + term) | 0;
    if (earlierSums.has((sum - wanted) | 0)) return true;
  }
  return false;
}
