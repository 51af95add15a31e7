import { memoized } from '../../../engine/basics/memoized.ts';
import { type ReadFile, SETTINGS_FILE } from '../../../engine/settings/paths.ts';
import { diskReader } from '../../disk/disk.ts';
import { type Comparison, isRegularFile } from '../changed-files.ts';
import type { Repository } from '../repository.ts';
import { mayBeSparse } from '../work-tree.ts';
import { type IndexEntry, listEntries } from './entries.ts';
import { mayHoldPath } from './plain-entries.ts';

const AT_ROOT = [SETTINGS_FILE, 'rebar.config'];

/**
 * Reads settings from the work tree, and from the index those that a sparse checkout leaves out. For staged
 * code, the root's also count while their deletion is not staged.
 */
export function settingsReader(repository: Repository, side: Comparison['side']): ReadFile {
  const readDisk = diskReader(repository.root);
  const isSparse = mayBeSparse(repository);
  let entries: Map<string, IndexEntry> | undefined;
  const readIndex = memoized((path) => {
    const countsAnyway = side === 'index' && AT_ROOT.includes(path);
    if (!isSparse && !(countsAnyway && mayHoldPath(repository, path))) return undefined;
    entries ??= listEntries(repository, [SETTINGS_FILE, '*rebar.config', '*Emakefile']);
    const entry = entries.get(path);
    if (!entry || !isRegularFile(entry) || !(entry.skipWorktree || countsAnyway)) return undefined;
    return repository.git.bytes(['cat-file', 'blob', entry.id]);
  });
  return (path) => readDisk(path) ?? readIndex(path);
}
