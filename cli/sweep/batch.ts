// Asks the repository what the planner needs to know: which files are free, and which are oldest.
import { join } from 'node:path';
import { type Plan, planSweep } from '../../engine/sweep/plan.ts';
import { whyUnwritable } from '../../local/disk/write.ts';
import { readAttributes } from '../../local/git/attributes.ts';
import { readBlobs } from '../../local/git/blobs.ts';
import { isRegularFile } from '../../local/git/changed-files.ts';
import { longestLeftAloneFirst } from '../../local/git/history/age.ts';
import { pathsOnBranches } from '../../local/git/history/branches/busy.ts';
import { listTree } from '../../local/git/history/commits.ts';
import type { Parent } from '../../local/git/history/sweep-commit.ts';
import { uncommittedPaths } from '../../local/git/history/under-way.ts';
import type { Repository } from '../../local/git/repository.ts';
import { measureFiles } from '../measure/measure.ts';
import { type Measure, prepareSurvey } from '../measure/measure-job.ts';
import { type Selection, selectOnDisk } from '../measure/selection.ts';
import type { Workspace } from '../measure/workspace.ts';

export interface BatchOptions {
  readonly maxLines: number;
  readonly force: boolean;
  /** Plans from the committed text, so that the batch can be committed by itself. */
  readonly commit: boolean;
}

export interface Skipped {
  readonly path: string;
  readonly reason: string;
  readonly yieldsToForce: boolean;
}

export interface Batch {
  readonly plan: Plan;
  readonly parent: Parent | undefined;
  /** Unformatted files that were not considered. */
  readonly skipped: readonly Skipped[];
  readonly selection: Selection;
  /** Every selected file, as it was before the batch. */
  readonly measures: readonly Measure[];
}

export async function nextBatch(
  repository: Repository,
  workspace: Workspace,
  options: BatchOptions,
): Promise<Batch> {
  const { head } = repository;
  const parent = head === undefined ? undefined : { id: head, entries: listTree(repository, head) };
  const selection = await selectOnDisk(workspace);
  const { paths } = selection;
  const obstacleFor = localObstacles(repository, parent, paths, options);

  const fromCommit = options.commit ? paths.filter((path) => !obstacleFor(path)) : [];
  const ids = new Map(fromCommit.map((path) => [path, parent?.entries.get(path)?.id ?? '']));
  const blobs = readBlobs(repository, ids.values());
  const fileAt = (path: string) => ({ path, source: blobs.get(ids.get(path) ?? '') });
  const measures = await measureFiles(workspace, paths.map(fileAt));
  const sizes = new Map(
    measures.filter((file) => file.diffSize > 0).map((file) => [file.path, file.diffSize]),
  );

  const { settings, isErlang } = workspace.project;
  const branches = await pathsOnBranches(repository, {
    paths: options.force ? [] : [...sizes.keys()],
    isErlang,
    settings: settings.sweep,
  });
  const onBranch = (path: string) =>
    branches.has(path)
      ? { path, reason: `changed on the unmerged branch ${branches.get(path)}`, yieldsToForce: true }
      : [];
  const skipped = [...sizes.keys()].flatMap((path) => obstacleFor(path) ?? onBranch(path));
  for (const { path } of skipped) sizes.delete(path);

  const oldestFirst = await longestLeftAloneFirst(repository, [...sizes.keys()]);
  const survey = prepareSurvey(workspace);
  const plan = await planSweep({
    candidates: oldestFirst.map((path) => ({ path, lines: sizes.get(path) })),
    maxLines: options.maxLines,
    read: (path) => survey({ ...fileAt(path), ...workspace.styleOf(path) }),
  });
  return { plan, parent, selection, measures, skipped };
}

/** What in this work tree keeps a file out of the batch. */
function localObstacles(
  repository: Repository,
  parent: Parent | undefined,
  paths: readonly string[],
  { force, commit }: BatchOptions,
): (path: string) => Skipped | undefined {
  const uncommitted = force ? undefined : uncommittedPaths(repository);
  const filtered = commit ? readAttributes(repository, paths).filtered : undefined;
  return (path) => {
    const entry = parent?.entries.get(path);
    const isCommitted = entry && isRegularFile(entry);
    if (!isCommitted && (commit || !force))
      return { path, reason: 'a new, uncommitted file', yieldsToForce: !commit };
    if (filtered?.has(path)) {
      return { path, reason: 'git filters it, so sweep it without --commit', yieldsToForce: false };
    }
    // Were it planned, it would take the same room in every batch, and fail each commit.
    const refusal = whyUnwritable(join(repository.root, path));
    if (refusal) return { path, reason: `cannot be written: ${refusal}`, yieldsToForce: false };
    return uncommitted?.has(path) ? { path, reason: 'uncommitted changes', yieldsToForce: true } : undefined;
  };
}
