import { isRegularFile } from '../changed-files.ts';
import type { Repository } from '../repository.ts';

/** One path in a diff. A side has no blob id where there is no regular file. */
export interface Change {
  readonly path: string;
  readonly before: string | undefined;
  readonly after: string | undefined;
}

// Plumbing, so no setting of the user's has a say. It finds no renames, and so reads no blob.
const DIFF_EACH = ['diff-tree', '--stdin', '--always', '--root', '-r', '-z', '--raw'];

/**
 * What each of `commits` changed, in order, from one git process. A merge changes nothing. `NEW OLD`
 * compares any two commits, and makes git take OLD for the parent of NEW from there on.
 */
export async function* diffsOf({ git }: Repository, commits: readonly string[]): AsyncGenerator<Change[]> {
  if (commits.length === 0) return;
  let changes: Change[] | undefined;
  let sides: string[] | undefined;
  // 9c1e4f7 NUL :100644 100644 5be4a4a 7e1f9c2 M NUL src/a.erl NUL
  for await (const field of git.streamFields(DIFF_EACH, { input: `${commits.join('\n')}\n` })) {
    if (sides) {
      const [oldMode, newMode, oldId, newId] = sides;
      changes?.push({ path: field, before: blobIn(oldMode, oldId), after: blobIn(newMode, newId) });
      sides = undefined;
    } else if (field.startsWith(':')) {
      sides = field.slice(1).split(' ');
    } else {
      if (changes) yield changes;
      changes = [];
    }
  }
  if (changes) yield changes;
}

/** `diffsOf`, by commit. */
export async function diffsByCommit(repository: Repository, commits: Iterable<string>) {
  const asked = [...new Set(commits)];
  const diffs = new Map<string, readonly Change[]>();
  for await (const changes of diffsOf(repository, asked)) diffs.set(asked[diffs.size], changes);
  return diffs;
}

export function blobsIn(changes: readonly Change[]): string[] {
  return changes.flatMap(({ before, after }) => [before ?? [], after ?? []].flat());
}

function blobIn(mode: string, id: string): string | undefined {
  return isRegularFile({ mode }) ? id : undefined;
}
