// Whether there is more unformatted code than at the base. Today's settings judge both sides, so that
// excluding a folder is not progress and including one is not a setback.
import { outOfStyle } from '../../engine/sweep/progress.ts';
import { isRegularFile, listChanges } from '../../local/git/changed-files.ts';
import { listTree } from '../../local/git/history/commits.ts';
import { fetchBlobs } from '../../local/git/partial-clone.ts';
import { erlangPathspecs } from '../../local/git/pathspecs.ts';
import type { Repository } from '../../local/git/repository.ts';
import { gitFailure } from '../../local/git/run.ts';
import { measureFiles } from '../measure/measure.ts';
import type { Measure } from '../measure/measure-job.ts';
import { type Selection, select } from '../measure/selection.ts';
import type { Workspace } from '../measure/workspace.ts';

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
  { paths, excluded }: Selection,
  current: readonly Measure[],
): Promise<Growth> {
  const entries = [...listTree(repository, commit).values()].filter(isRegularFile);
  const ids = new Map(entries.map(({ path, id }) => [path, id]));
  const differing = new Set(repository.git.fields(['diff-index', '-z', '--name-only', commit, '--']));
  const isCounted = new Set(paths);
  const leftOut = new Set([...excluded.map(({ path }) => path), ...workspace.checkout.absent]);
  const changed = select(
    workspace,
    [...differing].filter((path) => ids.has(path) && !leftOut.has(path)),
  ).paths;
  const blobs = fetchBlobs(
    repository,
    changed.flatMap((path) => ids.get(path) ?? []),
  );
  const sourceOf = (path: string) => {
    const source = blobs.get(ids.get(path) ?? '');
    if (!source) throw gitFailure(['fetch'], `this clone lacks the base's ${path}, and could not get it`);
    return source;
  };
  const earlier = await measureFiles(
    workspace,
    changed
      .map((path) => ({ path, source: sourceOf(path) }))
      .filter(({ path, source }) => isCounted.has(path) || workspace.project.selects(path, source)),
  );
  const unchanged = current.filter(({ path }) => ids.has(path) && !differing.has(path));

  const [then, today] = [[...earlier, ...unchanged], current].map(
    (measures) => new Map(measures.map(({ path, progress }) => [path, outOfStyle(progress.lines)])),
  );
  const [before, now] = [then, today].map((counts) => [...counts.values()].reduce((a, b) => a + b, 0));
  const changes = listChanges(
    repository,
    { side: 'work-tree', bases: [commit] },
    erlangPathspecs(workspace.project),
  );
  const oldNames = new Map(changes.map((change) => [change.path, change.before[0]?.path]));
  const files = [...today]
    .map(([path, lines]) => ({ path, before: then.get(oldNames.get(path) ?? path) ?? 0, now: lines }))
    .filter((file) => file.now > file.before);
  return { commit, grew: now > before, before, now, files };
}
