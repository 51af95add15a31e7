// Where the bases have a buffer's file.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withTemporaryFolder } from '../../local/disk/temporary.ts';
import {
  type Comparison,
  copyIndex,
  type Entry,
  isRegularFile,
  listAllChanges,
} from '../../local/git/changed-files.ts';
import type { Repository } from '../../local/git/repository.ts';
import { Git, literalPathspec } from '../../local/git/run.ts';

export function underSameName({ git }: Repository, { bases }: Comparison, path: string): Entry[] {
  return bases.flatMap((base) => {
    // 100644 blob 5be4a4a TAB src/a.erl NUL
    const [mode, , id] = git.text(['ls-tree', '-z', base, '--', literalPathspec(path)]).split(/[ \t]/);
    return isRegularFile({ mode }) ? [{ path, mode, id }] : [];
  });
}

/**
 * With renames, as git will see them once `content` is saved. It is staged in a throwaway index and marked
 * as unchanged, so that git does not look at the file.
 */
export function followingRenames(
  repository: Repository,
  comparison: Comparison,
  pathspecs: readonly string[],
  { path, content }: { path: string; content: Uint8Array },
): readonly Entry[] | undefined {
  return withTemporaryFolder((folder) => {
    const objects = join(folder, 'objects');
    mkdirSync(join(objects, 'info'), { recursive: true });
    writeFileSync(join(objects, 'info/alternates'), `${join(repository.commonDir, 'objects')}\n`);
    const indexFile = copyIndex(repository, folder);
    const git = new Git(repository.root, { GIT_INDEX_FILE: indexFile, GIT_OBJECT_DIRECTORY: objects });
    const store = ['-c', 'core.safecrlf=false', 'hash-object', '-w', '--stdin', `--path=${path}`];
    const entry = [
      '--add',
      '--replace',
      '--cacheinfo',
      `100644,${git.text(store, { input: content })},${path}`,
    ];
    git.bytes(['-c', 'core.splitIndex=false', 'update-index', ...entry, '--assume-unchanged', `./${path}`]);
    const changes = listAllChanges({ ...repository, git, indexFile }, comparison, pathspecs);
    return changes.find((change) => change.path === path)?.before;
  });
}
