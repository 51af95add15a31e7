// simple-git, for work that nobody waits for. It idles 50 ms after a command that prints nothing, so a
// loop of those belongs with `repository.git`, as does anything on the hook's path.
import { GitError, type SimpleGit, type SimpleGitOptions, simpleGit } from 'simple-git';
import { EfmtError } from '../../engine/problems/problem.ts';
import { GitProblems } from './problems.ts';
import type { Repository } from './repository.ts';

/** simple-git refuses to write a setting that it does not know to be harmless. These are ours. */
const OUR_SETTINGS = ['efmt-bot.*', 'merge.efmt-bot.*', 'blame.ignoreRevsFile', 'include.path'];

/**
 * Runs `work` in the folder and environment of `repository.git`. A failure is thrown as FMT-0201. An exit
 * status with nothing on standard error, as for a setting that is absent, is an empty answer.
 */
export async function withGit<T>(
  { root, git }: Repository,
  work: (git: SimpleGit) => PromiseLike<T>,
  options: Partial<SimpleGitOptions> = {},
): Promise<T> {
  const client = simpleGit(root, {
    // The environment is the user's own, and git sets `GIT_CONFIG_PARAMETERS` for `git -c`.
    allowEnvironment: Object.keys(git.env),
    unsafe: { allowUnsafeConfigEnvCount: true },
    allowConfig: [...OUR_SETTINGS, ...settingsIn(git.env)],
    completion: { onClose: true, onExit: false },
    ...options,
  });
  try {
    return await work(client.env(git.env));
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    const command = ['git', ...(error.task?.commands.slice(0, 1) ?? [])].join(' ');
    throw new EfmtError(GitProblems.gitFailed, `${command} failed: ${error.message.trim()}`);
  }
}

function settingsIn(env: NodeJS.ProcessEnv): string[] {
  return Object.entries(env).flatMap(([name, key = '']) => (name.startsWith('GIT_CONFIG_KEY_') ? [key] : []));
}
