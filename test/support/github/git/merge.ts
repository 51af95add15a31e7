import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesOf, writeTree } from './objects.ts';

/** The three-way merge of trees, or undefined on a conflict. Renames are not followed. */
export function mergeTrees(git, ours, base, theirs) {
  const sides = [ours, base, theirs].map((tree) => filesOf(git, tree));
  const merged = new Map();
  for (const path of new Set(sides.flatMap((files) => [...files.keys()]))) {
    const entries = sides.map((files) => files.get(path));
    const shas = entries.map((entry) => entry?.sha ?? null);
    let sha = changedSide(shas);
    if (sha === undefined && shas.every(Boolean)) sha = mergeBlobs(git, shas);
    if (sha === undefined) return undefined;
    if (sha) merged.set(path, { sha, mode: changedSide(entries.map((entry) => entry?.mode)) });
  }
  return writeTree(git, merged);
}

/** Undefined when both sides changed, and differently. */
function changedSide([ours, base, theirs]) {
  if (ours === base) return theirs;
  return theirs === base || theirs === ours ? ours : undefined;
}

function mergeBlobs(git, shas) {
  const dir = mkdtempSync(join(git.dir, 'merge-'));
  for (const sha of shas) writeFileSync(join(dir, sha), git.read(sha).bytes);
  try {
    return git.write('blob', git.run('merge-file', '--stdout', ...shas.map((sha) => join(dir, sha))));
  } catch (error) {
    // The status counts the conflicts.
    if (error.status > 0 && error.status < 128) return undefined;
    throw error;
  }
}
