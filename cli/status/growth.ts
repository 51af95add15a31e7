// Whether there is more unformatted code than at the base. Today's settings judge both sides, so that
// excluding a folder is not progress and including one is not a setback.
import { outOfStyle } from '../../engine/sweep/progress.ts';
import { readBlobs } from '../../local/git/blobs.ts';
import { isRegularFile, listChanges } from '../../local/git/changed-files.ts';
import { listTree } from '../../local/git/history/commits.ts';
import type { Repository } from '../../local/git/repository.ts';
import { measureFiles } from '../measure/measure.ts';
import type { Measure } from '../measure/measure-job.ts';
import { select, type Workspace } from '../measure/workspace.ts';

/** Counts are of lines not in style. */
export interface Growth {
  readonly commit: string;
  readonly grew: boolean;
  readonly before: number;
  readonly now: number;
  /** The files that have more than they had. */
  readonly files: readonly { path: string; before: number; now: number }[];
}

export async function growthSince(
  repository: Repository,
  commit: string,
  workspace: Workspace,
  current: readonly Measure[],
): Promise<Growth> {
  const tree = [...listTree(repository, commit).values()].filter(isRegularFile);
  const selected = new Set(
    select(
      workspace,
      tree.map(({ path }) => path),
    ).paths,
  );
  const differing = new Set(repository.git.fields(['diff-index', '-z', '--name-only', commit, '--']));
  const changed = tree.filter(({ path }) => selected.has(path) && differing.has(path));
  const blobs = readBlobs(
    repository,
    changed.map(({ id }) => id),
  );
  const earlier = await measureFiles(
    workspace,
    changed.map(({ path, id }) => ({ path, source: blobs.get(id) })),
  );
  const unchanged = current.filter(({ path }) => selected.has(path) && !differing.has(path));

  const [then, today] = [[...earlier, ...unchanged], current].map(
    (measures) => new Map(measures.map(({ path, progress }) => [path, outOfStyle(progress.lines)])),
  );
  const [before, now] = [then, today].map((counts) => [...counts.values()].reduce((a, b) => a + b, 0));
  const changes = listChanges(repository, { side: 'work-tree', bases: [commit] });
  const oldNames = new Map(changes.map((change) => [change.path, change.before[0]?.path]));
  const files = [...today]
    .map(([path, lines]) => ({ path, before: then.get(oldNames.get(path) ?? path) ?? 0, now: lines }))
    .filter((file) => file.now > file.before);
  return { commit, grew: now > before, before, now, files };
}
