// Makes commits from a parent and a list of files, so that nothing in the user's index can get into one.
import { join } from 'node:path';
import { withTemporaryFolder } from '../../disk/temporary.ts';
import { writeBlobs } from '../blobs.ts';
import type { Entry } from '../changed-files.ts';
import type { Repository } from '../repository.ts';
import { nulTerminated } from '../run.ts';

export interface NewFile {
  readonly path: string;
  readonly mode: string;
  readonly bytes: Uint8Array;
}

/** All that `commit` holds, by path, folders included. */
export function listTree({ git }: Repository, commit: string): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  // 100644 blob 5be4a4a TAB src/a.erl NUL
  for (const field of git.fields(['ls-tree', '-r', '-t', '-z', commit])) {
    const tab = field.indexOf('\t');
    const [mode, , id] = field.slice(0, tab).split(' ');
    entries.set(field.slice(tab + 1), { path: field.slice(tab + 1), mode, id });
  }
  return entries;
}

/** Returns the new commit's id. No branch moves, and no hook runs. */
export function createCommit(
  repository: Repository,
  { parent, files, message }: { parent: string; files: readonly NewFile[]; message: string | Uint8Array },
): string {
  const { git } = repository;
  const ids = writeBlobs(
    repository,
    files.map((file) => file.bytes),
  );
  const tree = withTemporaryFolder((folder) => {
    const env = { GIT_INDEX_FILE: join(folder, 'index') };
    const onOwnIndex = (args: string[], input?: string) =>
      git.text(['-c', 'core.splitIndex=false', '-c', 'index.sparse=false', ...args], { env, input });
    onOwnIndex(['read-tree', parent]);
    const entries = files.map(({ mode, path }, index) => `${mode} ${ids[index]}\t${path}`);
    onOwnIndex(['update-index', '-z', '--index-info'], nulTerminated(entries));
    // Or a sparse partial clone would fetch every blob that it lacks, only to see that it exists.
    return onOwnIndex(['write-tree', '--missing-ok']);
  });
  // commit-tree does not read this setting by itself.
  const signs = git.text(['config', '--type=bool', '--default=false', 'commit.gpgSign']) === 'true';
  return git.text(['commit-tree', ...(signs ? ['-S'] : []), '-p', parent, tree], { input: message });
}
