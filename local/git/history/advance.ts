// Moves HEAD to a commit made outside the index, and the index and work tree with it: all or nothing.
import { rmSync } from 'node:fs';
import { writeAtomically } from '../../disk/write.ts';
import type { Entry } from '../changed-files.ts';
import type { Repository } from '../repository.ts';
import { replaceEntries } from '../staged/entries.ts';

/** What the index and the work tree are to hold. `old` and `before` are absent for a new file. */
export interface Copies {
  readonly entries: readonly { path: string; old: Entry | undefined; newId: string }[];
  /** Paths are absolute. */
  readonly files: readonly { path: string; before: Uint8Array | undefined; after: Uint8Array }[];
}

/** HEAD moves last, so a kill leaves at worst some formatting that is not committed. */
export function advanceHead(
  repository: Repository,
  { from, to }: { from: string; to: string },
  { entries, files }: Copies,
): void {
  const { git } = repository;
  const undo: (() => void)[] = [];
  try {
    for (const { path, before, after } of files) {
      writeAtomically(path, after, before);
      undo.push(() => (before ? writeAtomically(path, before, after) : rmSync(path)));
    }
    for (const { path, newId } of entries.filter(({ old }) => !old)) {
      git.bytes(['update-index', '--add', '--cacheinfo', `100644,${newId},${path}`]);
      undo.push(() => git.bytes(['update-index', '--force-remove', '--', path]));
    }
    const replacements = entries.flatMap(({ old, newId }) => (old ? [{ ...old, newId }] : []));
    replaceEntries(repository, replacements);
    const reversed = replacements.map((entry) => ({ ...entry, id: entry.newId, newId: entry.id }));
    undo.push(() => replaceEntries(repository, reversed));
    // Naming the old value makes this fail if someone committed meanwhile.
    git.bytes(['update-ref', '-m', 'efmt-bot sweep', 'HEAD', to, from]);
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw error;
  }
}
