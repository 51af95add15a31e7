// What git would have made of a file with no driver. `git merge-file` is not quite that: it diffs with
// Myers' algorithm and `git merge` with the histogram one, and now and then their results differ. So the
// three sides are committed to a throwaway repository and merged there.
import { join } from 'node:path';
import { withTemporaryFolder } from '../../local/disk/temporary.ts';
import { Git } from '../../local/git/run.ts';
import { type ByteText, type Sides, toBytes, toText } from './text-merge.ts';

/** Nothing on a conflict, and before git 2.38, which lacks `merge-tree --write-tree`. */
export function gitsOwnCleanMerge({ base, ours, theirs }: Sides<ByteText>): ByteText | undefined {
  return withTemporaryFolder((folder) => {
    const gitDir = join(folder, '.git');
    // The merge that called us may have set any of these to the user's repository.
    const git = new Git(folder, {
      GIT_DIR: gitDir,
      GIT_COMMON_DIR: gitDir,
      GIT_WORK_TREE: folder,
      GIT_INDEX_FILE: join(gitDir, 'index'),
      GIT_OBJECT_DIRECTORY: join(gitDir, 'objects'),
    });
    const history = commit('base', base) + commit('ours', ours, 'base') + commit('theirs', theirs, 'base');
    const isolated = [
      'core.hooksPath=none',
      'core.attributesFile=none',
      'merge.default=text',
      'core.fsync=none',
    ];
    const run = (args: string[], input?: Uint8Array) =>
      git.attempt([...isolated.flatMap((setting) => ['-c', setting]), ...args], { input });

    run(['init', '--quiet', '--template=']);
    run(['fast-import', '--quiet'], toBytes(history));
    const merge = run(['merge-tree', '--write-tree', 'ours', 'theirs']);
    if (merge.status !== 0) return undefined;
    const file = run(['cat-file', 'blob', `${merge.stdout.toString().trim()}:file`]);
    return file.status === 0 ? toText(file.stdout) : undefined;
  });
}

function commit(branch: string, content: ByteText, parent?: string): ByteText {
  return [
    `commit refs/heads/${branch}`,
    'committer efmt-bot <> 0 +0000',
    'data 0',
    ...(parent ? [`from refs/heads/${parent}`] : []),
    'M 100644 inline file',
    `data ${content.length}`,
    `${content}\n`,
  ].join('\n');
}
