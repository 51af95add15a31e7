// Whether what a branch did to a file has landed here under other hashes, by a rebase, a squash or
// cherry-picks. `git cherry` knows no squash, and misses a patch whose neighbouring lines differ.
import { createHash } from 'node:crypto';
import { blobsIn, type Change } from '../diffs.ts';
import { lineBalance } from './lines.ts';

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

/** False in doubt, as when a blob could not be fetched. */
export function hasLanded(history: FileHistory, blobs: ReadonlyMap<string, Uint8Array>): boolean {
  if (history.ours.length === 0) return false;
  if (hasBeenHere(history)) return true;
  if (!blobsToJudge(history).every((id) => blobs.has(id))) return false;
  const whole = fingerprint(history.net, blobs);
  if (whole === 0n) return false;

  const ours = history.ours.map((changes) => fingerprint(changes, blobs));
  const picks = pickable(history).map((changes) => fingerprint(changes, blobs));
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

/** Fingerprints add up: that of a squash is the sum of those of its commits. */
function fingerprint(changes: readonly Change[], blobs: ReadonlyMap<string, Uint8Array>): bigint {
  let sum = 0n;
  for (const { before = '', after = '' } of changes) {
    for (const [line, count] of lineBalance(blobs.get(before), blobs.get(after))) {
      sum += BigInt(count) * createHash('sha256').update(line).digest().readBigUInt64BE();
    }
  }
  return sum;
}

function isSumOfRun(wanted: bigint, terms: readonly bigint[]): boolean {
  const earlierSums = new Set<bigint>();
  let sum = 0n;
  for (const term of terms) {
    earlierSums.add(sum);
    sum += term;
    if (earlierSums.has(sum - wanted)) return true;
  }
  return false;
}
