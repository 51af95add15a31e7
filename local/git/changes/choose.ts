// Which of the changed files are ours to format, with their text before and after.

import { join } from 'node:path';
import { type ReadFile, SETTINGS_FILE } from '../../../engine/settings/paths.ts';
import { loadProject, type Project } from '../../../engine/settings/project.ts';
import { diskReader, statOf } from '../../disk/disk.ts';
import { readAttributes } from '../attributes.ts';
import { readBlobs } from '../blobs.ts';
import {
  type ChangedPath,
  type Comparison,
  type Entry,
  isRegularFile,
  listAllChanges,
} from '../changed-files.ts';
import type { Repository } from '../repository.ts';
import { readWorkTreeFile } from '../work-tree.ts';
import { blobIds, type MovedFrom, movedCode } from './moved.ts';

export interface ChosenFile extends ChangedPath {
  /** Whether git converts more than line ends between the work tree and the index. */
  readonly isFiltered: boolean;
  /** In bytes, before and after together. */
  readonly size: number;
  /** Nothing if the work tree has no such file after all. Throws if it cannot be read. */
  read(): { before: Uint8Array[]; after: Uint8Array } | undefined;
}

export interface Choice {
  readonly project: Project;
  /** Where `project` got its settings. */
  readonly readSettings: ReadFile;
  readonly files: readonly ChosenFile[];
  readonly movedFrom: MovedFrom;
}

/** `within` narrows the choice once renames are known, so it need not hold a file's old name. */
export async function chooseFiles(
  repository: Repository,
  comparison: Comparison,
  within: (path: string) => boolean = () => true,
): Promise<Choice> {
  const isStaged = comparison.side === 'index';
  const changes = listAllChanges(repository, comparison);
  const listed = changes.filter((change) => isRegularFile(change) && within(change.path));
  const blobs = readBlobs(repository, [
    ...listed.flatMap((change) => blobIds(change, comparison.side)),
    // Settings still count when they are staged and a sparse checkout leaves them out.
    ...(isStaged ? [`:${SETTINGS_FILE}`, ':rebar.config'] : []),
  ]);
  const readDisk = diskReader(repository.root);
  const readSettings: ReadFile = (path) => readDisk(path) ?? blobs.get(`:${path}`);
  const project = await loadProject(readSettings);
  const selected = listed.filter(({ path }) => project.selects(path));
  const { generated, filtered } = readAttributes(
    repository,
    selected.map(({ path }) => path),
  );

  // Asking again for a blob that the batch lacks makes git say what is wrong with it.
  const stored = ({ id }: Entry) => blobs.get(id) ?? repository.git.bytes(['cat-file', 'blob', id]);
  const checkedOut = ({ id, path }: Entry) =>
    repository.git.bytes(['cat-file', '--filters', `--path=${path}`, id]);
  const files = selected
    .filter(({ path }) => !generated.has(path))
    .map((change): ChosenFile => {
      const isFiltered = filtered.has(change.path);
      const read = () => {
        const after = isStaged ? stored(change) : readWorkTreeFile(repository, change.path);
        return after && { after, before: change.before.map(isFiltered && !isStaged ? checkedOut : stored) };
      };
      const sizes = [
        ...change.before.map(({ id }) => blobs.get(id)?.length),
        isStaged ? blobs.get(change.id)?.length : statOf(join(repository.root, change.path))?.size,
      ];
      return { ...change, isFiltered, read, size: sizes.reduce((sum: number, size) => sum + (size ?? 0), 0) };
    });
  return { project, readSettings, files, movedFrom: movedCode(repository, comparison, changes, blobs) };
}
