// What the files that a branch changes are called here by now. git's own search would fetch commit by
// commit in a partial clone, and lose a file that was renamed and formatted at once.
import { posix } from 'node:path';
import { memoized } from '../../../../engine/basics/memoized.ts';
import { splitLines } from '../../../../engine/text/line-diff.ts';
import { fetchBlobs } from '../../partial-clone.ts';
import type { Repository } from '../../repository.ts';
import { blobsIn, type Change } from '../diffs.ts';
import type { Branch } from './live.ts';

/** Below git's half, which it measures differently: whatever a merge takes for a rename must count. */
const LEAST_LIKENESS = 0.4;

/** Of two blobs, by id. */
type Likeness = (a: string, b: string) => number;

/** For each branch, each path that it changes, with all the names that the file has had here since. */
export function followRenames(
  repository: Repository,
  branches: readonly Branch[],
  isErlang: (path: string) => boolean,
): Map<string, Set<string>>[] {
  const moves = branches.map(({ ours, theirs }) => {
    const touched = new Set(theirs.net.map(({ path }) => path));
    // Commit by commit, since a file may be rewritten after its renaming, and overall, since it may move in two steps.
    const diffs = [...ours.commits.map(({ changes }) => changes), ours.net]
      .map((changes) => changes.filter(({ before, after }) => !before !== !after))
      .map((changes) => changes.filter(({ path }) => touched.has(path) || isErlang(path)))
      .filter((changes) => changes.some(({ before }) => before) && changes.some(({ after }) => after));
    return diffs.flat().some(({ path, before }) => before && touched.has(path)) ? diffs : [];
  });
  const likeness = likenessAmong(fetchBlobs(repository, blobsIn(moves.flat(2))));
  return branches.map(
    ({ theirs }, index) =>
      new Map(theirs.net.map(({ path }) => [path, namesOf(path, moves[index], likeness)])),
  );
}

function namesOf(path: string, diffs: readonly (readonly Change[])[], likeness: Likeness): Set<string> {
  const names = new Set([path]);
  for (const changes of diffs) {
    for (const gone of changes.filter((change) => change.before && names.has(change.path))) {
      const added = changes.filter(({ after }) => after);
      for (const successor of likest(gone, added, likeness)) names.add(successor.path);
    }
  }
  return names;
}

/** Of files that are equally like the one that is gone, its namesake, or else all. */
function likest(gone: Change, added: readonly Change[], likeness: Likeness): Change[] {
  let best = added.filter(({ after }) => after === gone.before);
  if (best.length === 0) {
    const scores = added.map(({ after = '' }) => likeness(gone.before ?? '', after));
    const highest = scores.reduce((a, b) => Math.max(a, b), LEAST_LIKENESS);
    best = added.filter((_, index) => scores[index] === highest);
  }
  const namesakes = best.filter(({ path }) => posix.basename(path) === posix.basename(gone.path));
  return namesakes.length > 0 ? namesakes : best;
}

/** The share of the larger text that the other has too, however it is spaced. Many branches ask about the same pairs. */
function likenessAmong(blobs: ReadonlyMap<string, Uint8Array>): Likeness {
  const textOf = memoized((id) => {
    const lines = new Map<string, number>();
    for (const spaced of splitLines(blobs.get(id) ?? new Uint8Array())) {
      const line = spaced.replace(/[ \t]+/g, '');
      lines.set(line, (lines.get(line) ?? 0) + 1);
    }
    return { lines, size: [...lines].reduce((size, [line, count]) => size + count * line.length, 0) };
  });
  const likenessTo = memoized((first) =>
    memoized((second) => {
      const [a, b] = [textOf(first), textOf(second)];
      const larger = Math.max(a.size, b.size, 1);
      if (Math.min(a.size, b.size) < larger * LEAST_LIKENESS) return 0;
      let shared = 0;
      for (const [line, count] of a.lines) shared += Math.min(count, b.lines.get(line) ?? 0) * line.length;
      return shared / larger;
    }),
  );
  return (a, b) => likenessTo(a)(b);
}
