// Where the disk does not show what git tracks.
import { join, posix } from 'node:path';
import { type ReadFile, SETTINGS_FILE } from '../../engine/settings/paths.ts';
import { diskReader, statOf } from '../../local/disk/disk.ts';
import { isRegularFile } from '../../local/git/changed-files.ts';
import { fetchBlobs } from '../../local/git/partial-clone.ts';
import type { Repository } from '../../local/git/repository.ts';
import { listEntries } from '../../local/git/staged/entries.ts';

export interface Checkout {
  /** With `core.symlinks=false` a link looks like a file that holds its target's name. */
  readonly links: ReadonlySet<string>;
  /** The files that a sparse checkout leaves out. */
  readonly absent: ReadonlySet<string>;
  /** Reads the disk, and finds settings also where the checkout leaves them out. */
  readonly read: ReadFile;
}

const SETTINGS_NAMES = [SETTINGS_FILE, 'rebar.config', 'Emakefile'];

export function openCheckout(root: string, repository: Repository | undefined): Checkout {
  const entries = repository ? [...listEntries(repository, []).values()] : [];
  const absent = entries.filter(
    (entry) => entry.skipWorktree && isRegularFile(entry) && !statOf(join(root, entry.path)),
  );
  const ids = new Map(
    absent
      .filter(({ path }) => SETTINGS_NAMES.includes(posix.basename(path)))
      .map(({ path, id }) => [path, id]),
  );
  const blobs = repository && fetchBlobs(repository, [...ids.values()]);
  const readDisk = diskReader(root);
  return {
    links: new Set(entries.filter((entry) => !isRegularFile(entry)).map(({ path }) => path)),
    absent: new Set(absent.map(({ path }) => path)),
    read: (path) => readDisk(path) ?? blobs?.get(ids.get(path) ?? ''),
  };
}
