// Finds the usual repository without a git process, which is a tenth of the hook's time. Whatever is in
// the least unusual is left to git, which also checks the owner and the format on every later call.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const REDIRECTING = /^GIT_(DIR|WORK_TREE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE|REFERENCE_BACKEND)$/;

/** The commit checked out in `folder`, if that is certainly the top of a work tree with its own `.git`. */
export function plainHead(folder: string, env: NodeJS.ProcessEnv): string | undefined {
  if (process.platform === 'win32' || Object.keys(env).some((name) => REDIRECTING.test(name)))
    return undefined;
  const read = (name: string) => readFileSync(join(folder, '.git', name), 'utf8');
  try {
    const config = read('config').replace(/^\tbare = false$/m, '');
    if (/^\s*(\[.*\]\s*)?(worktree|bare|extensions)|\[extensions/im.test(config)) return undefined;
    const head = read('HEAD');
    const branch = /^ref: (refs\/heads\/.+)\n$/.exec(head)?.[1];
    return /^([0-9a-f]{40})\n$/.exec(branch ? read(branch) : head)?.[1];
  } catch {
    // A linked worktree, a subfolder, a packed branch or one without a commit.
    return undefined;
  }
}
