// Which of the changed files are ours to format, with their text before and after.

import { join } from 'node:path';
import { MAX_FILE_BYTES } from '../../../engine/problems/limits.ts';
import type { Notice } from '../../../engine/settings/left-alone.ts';
import { isErlangPath, type ReadFile } from '../../../engine/settings/paths.ts';
import type { Project } from '../../../engine/settings/project.ts';
import type { StyleFlags } from '../../../engine/settings/style-choice.ts';
import { statOf } from '../../disk/disk.ts';
import { openProject } from '../../disk/project.ts';
import { attributesOnDemand } from '../attributes.ts';
import {
  type ChangedPath,
  type Comparison,
  type Entry,
  isRegularFile,
  listAllChanges,
} from '../changed-files.ts';
import { fetchBlobs } from '../partial-clone.ts';
import { erlangPathspecs } from '../pathspecs.ts';
import type { Repository } from '../repository.ts';
import { settingsReader } from '../staged/settings.ts';
import { readWorkTreeFile } from '../work-tree.ts';
import { blobIds, type MovedFrom, movedCode } from './moved.ts';

export interface ChosenFile extends ChangedPath {
  /** Whether git converts more than line ends between the work tree and the index. */
  isFiltered(): boolean;
  /** In bytes, before and after together. */
  readonly size: number;
  /** Nothing if the file is gone, or its content shows that it is not ours. Throws if it cannot be read. */
  read(): { before: Uint8Array[]; after: Uint8Array } | undefined;
}

export interface Choice {
  readonly project: Project;
  /** Where `project` got its settings. */
  readonly readSettings: ReadFile;
  readonly files: readonly ChosenFile[];
  readonly movedFrom: MovedFrom;
}

export interface NoticedChoice extends Choice {
  readonly notices: readonly Notice[];
}

/** `within` narrows the choice once renames are known, so it need not hold a file's old name. */
export async function chooseFiles(
  repository: Repository,
  comparison: Comparison,
  flags: StyleFlags = {},
  within: (path: string) => boolean = () => true,
): Promise<NoticedChoice> {
  const readSettings = settingsReader(repository, comparison.side);
  const project = await openProject(repository.root, flags, readSettings);
  const changesSince = (bases: readonly string[]) =>
    listAllChanges(repository, { ...comparison, bases }, erlangPathspecs(project)).filter(({ path }) =>
      project.isErlang(path),
    );
  const changes = changesSince(comparison.bases);
  const listed = changes.filter((change) => isRegularFile(change) && within(change.path));
  const { files, blobs } = chooseAmong(repository, project, listed);
  const notices = listed.length > 0 ? project.noticesFor(pathsOf(listed)) : [];
  const earlier = comparison.amendedFrom ? changesSince([comparison.amendedFrom]) : [];
  const movedFrom = movedCode(repository, [...changes, ...earlier], blobs);
  return { project, readSettings, files, notices, movedFrom };
}

/** `readNow` stands for the work tree, which an editor's buffers are ahead of. */
export function chooseAmong(
  repository: Repository,
  project: Project,
  listed: readonly ChangedPath[],
  readNow: ReadFile = (path) => readWorkTreeFile(repository, path),
): { files: ChosenFile[]; blobs: ReadonlyMap<string, Buffer> } {
  const selected = listed.filter(({ path }) => project.selects(path));
  const { generated, isFiltered } = attributesOnDemand(repository, pathsOf(selected));
  const chosen = selected.filter(({ path }) => !generated.has(path));
  const blobs = fetchBlobs(repository, chosen.flatMap(blobIds));

  // Asking again for a blob that the batch lacks makes git say what is wrong with it.
  const stored = ({ id }: Entry) => blobs.get(id) ?? repository.git.bytes(['cat-file', 'blob', id]);
  const checkedOut = ({ id, path }: Entry) =>
    repository.git.bytes(['cat-file', '--filters', `--path=${path}`, id]);
  const files = chosen.map((change): ChosenFile => {
    const { path, id, before, isStored } = change;
    const size = (isStored ? blobs.get(id)?.length : statOf(join(repository.root, path))?.size) ?? 0;
    const read = () => {
      // `bin/*` may hold programs of any kind.
      if (size > MAX_FILE_BYTES && !isErlangPath(path)) return undefined;
      const after = isStored ? stored(change) : readNow(path);
      if (!after || !project.selects(path, after)) return undefined;
      return { after, before: before.map(!isStored && isFiltered(path) ? checkedOut : stored) };
    };
    const sizeBefore = before.reduce((sum, old) => sum + (blobs.get(old.id)?.length ?? 0), 0);
    return { ...change, isFiltered: () => isFiltered(path), read, size: sizeBefore + size };
  });
  return { files, blobs };
}

function pathsOf(entries: readonly Entry[]): string[] {
  return entries.map(({ path }) => path);
}
