import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { EfmtError } from '../../engine/problems/problem.ts';
import { plainHead } from './plain-repository.ts';
import { GitProblems } from './problems.ts';
import { Git, gitFailure } from './run.ts';

export interface Repository {
  /** Runs in `root`, so paths going in and coming out are relative to it. */
  readonly git: Git;
  /** The top of the work tree. This and the other folders are absolute. */
  readonly root: string;
  /** This work tree's own git folder. */
  readonly gitDir: string;
  /** The git folder that linked worktrees share. */
  readonly commonDir: string;
  /** The index in use, which is a temporary one during `commit -a` and `commit -- path`. */
  readonly indexFile: string;
  /** The way from `root` to the folder we were started in: empty, or ending in `/`. */
  readonly prefix: string;
  /** The commit checked out when the repository was opened. Absent before the first commit. */
  readonly head: string | undefined;
}

const DISCOVER = [
  'rev-parse',
  '--show-toplevel',
  '--absolute-git-dir',
  '--git-common-dir',
  ...['--git-path', 'index'],
  '--show-prefix',
  // Last, because it ends the command with status 1 when there is no commit yet.
  ...['--quiet', '--verify', 'HEAD'],
];

/** Finds the repository around `cwd`, with one git process. */
export function openRepository(cwd: string = process.cwd()): Repository {
  const { status, stdout, stderr } = new Git(cwd).attempt(DISCOVER);
  if (status !== 0 && status !== 1) {
    if (!/not a git repository|must be run in a work tree/i.test(stderr)) throw gitFailure(DISCOVER, stderr);
    throw new EfmtError(
      GitProblems.notARepository,
      `${cwd} is not in the work tree of a git repository\n` +
        'Run this inside one, or format whole files with `efmt-bot fmt`.',
    );
  }
  const [root, gitDir, commonDir, indexFile, prefix, head] = stdout.toString().split('\n');
  // These two may be relative to `cwd`, which git no longer runs in.
  const located = process.env.GIT_DIR || process.env.GIT_WORK_TREE;
  return {
    git: new Git(root, located ? { GIT_DIR: gitDir, GIT_WORK_TREE: root } : {}),
    root: resolve(root),
    gitDir: resolve(gitDir),
    commonDir: resolve(cwd, commonDir),
    indexFile: resolve(cwd, indexFile),
    prefix,
    head: head || undefined,
  };
}

/** Nothing outside a repository, or without git. */
export function repositoryIfAny(cwd?: string): Repository | undefined {
  try {
    return openRepository(cwd);
  } catch (error) {
    const absent: string[] = [GitProblems.notARepository.code, GitProblems.gitMissing.code];
    if (error instanceof EfmtError && absent.includes(error.code)) return undefined;
    throw error;
  }
}

/** The same for a hook, which git starts at the top of the work tree: usually with no process. */
export function openHookRepository(): Repository {
  const root = process.cwd();
  const git = new Git(root);
  const head = plainHead(root, git.env);
  if (!head) return openRepository(root);
  const gitDir = realpathSync.native(join(root, '.git'));
  const indexFile = resolve(root, git.env.GIT_INDEX_FILE || join(gitDir, 'index'));
  return { git, root, gitDir, commonDir: gitDir, indexFile, prefix: '', head };
}
