import type { HeaderFiles } from '../../../engine/types.ts';
import { readBlobs } from '../blobs.ts';
import { isRegularFile } from '../changed-files.ts';
import type { Repository } from '../repository.ts';
import { mayBeSparse } from '../work-tree.ts';
import { type IndexEntry, listEntries } from './entries.ts';

/** Headers as they lie on `disk`, and as they are staged where a sparse checkout leaves them out. */
export function checkedOutHeaders(repository: Repository, disk: HeaderFiles): HeaderFiles {
  if (!mayBeSparse(repository)) return disk;
  const staged = stagedHeaders(repository, disk);
  return { read: (path) => disk.read(path) ?? staged.read(path), folders: staged.folders };
}

/**
 * Headers as they will be committed. What git does not track, such as dependencies and OTP, comes
 * from `disk`. Most runs need no header; the first that is asked for loads them all at once.
 */
export function stagedHeaders(repository: Repository, disk: HeaderFiles): HeaderFiles {
  let index: Map<string, IndexEntry> | undefined;
  let headers: Map<string, Buffer> | undefined;
  const entries = () => {
    index ??= listEntries(repository, []);
    return index;
  };
  return {
    read(path) {
      const entry = entries().get(path);
      if (!entry || !isRegularFile(entry)) return disk.read(path);
      // Headers outside a sparse checkout may not have been downloaded, so each waits until it is needed.
      headers ??= readBlobs(
        repository,
        [...entries().values()]
          .filter((other) => other.path.endsWith('.hrl') && !other.skipWorktree)
          .map(({ id }) => id),
      );
      const header = headers.get(entry.id) ?? readBlobs(repository, [entry.id]).get(entry.id);
      if (header) headers.set(entry.id, header);
      return header;
    },
    folders(path) {
      const prefix = path === '' || path === '.' ? '' : `${path}/`;
      const names = new Set(disk.folders(path));
      for (const tracked of entries().keys()) {
        const end = tracked.startsWith(prefix) ? tracked.indexOf('/', prefix.length) : -1;
        if (end > 0) names.add(tracked.slice(prefix.length, end));
      }
      return [...names].sort();
    },
  };
}
