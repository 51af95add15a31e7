import type { Analysis } from '../analysis/analyse.ts';
import { code } from '../basics/markdown.ts';
import { hasStatus, optional } from '../github/errors.ts';
import { isFromFork } from '../github/pull/pull-request.ts';
import { commitToBranch } from '../github/repository/commit.ts';
import { blobSha, type Commit, type Repository } from '../github/repository/repository.ts';

export type FixResult = { readonly commit: string } | { readonly refusal: string };

export const FORK_REFUSAL =
  'efmt-bot cannot commit here: the branch is in a fork, which it may not write to.';

const TRAILER = 'Formatted-by: efmt-bot';

export function fixedFiles({ files }: Analysis) {
  return files.flatMap(({ path, formatted }) => (formatted ? [{ path, bytes: formatted }] : []));
}

/** Commits all the formatting on top of the head that was analysed. Throws `Superseded` if that has moved. */
export async function commitFix(repository: Repository, analysis: Analysis): Promise<FixResult> {
  const { head } = analysis.pull;
  if (isFromFork(analysis.pull)) return { refusal: FORK_REFUSAL };
  const lookUp = repository.github.get<{ protected: boolean }>('/branches/{branch}', { branch: head.ref });
  if ((await optional(lookUp))?.protected) {
    return { refusal: `efmt-bot does not commit to ${code(head.ref)}: it is a protected branch.` };
  }
  try {
    const commit = await commitToBranch(repository, {
      branch: head.ref,
      parent: head.sha,
      headline: 'Format the changed Erlang code',
      body: `Only whitespace differs.\n\n${TRAILER}`,
      files: fixedFiles(analysis),
    });
    return { commit };
  } catch (error) {
    if (!hasStatus(error, 403, 404, 409, 422)) throw error;
    const cause = 'The branch may be protected, or the token read-only.';
    return {
      refusal: `GitHub refused the commit to ${code(head.ref)} with ${code(error.message)}. ${cause}`,
    };
  }
}

export function isOurFix({ message }: Commit): boolean {
  return message.trimEnd().endsWith(TRAILER);
}

/** Whether a commit that nobody asked for could start a loop, with ourselves or with another bot. */
export async function mightLoop(repository: Repository, analysis: Analysis): Promise<boolean> {
  const head = await repository.commit(analysis.pull.head.sha);
  const byBot = [head.author, head.committer].some(({ name, email }) => `${name} ${email}`.includes('[bot]'));
  if (byBot || isOurFix(head)) return true;
  // A bot can push under a person's name. It gives itself away by undoing the fix just before.
  const parent = head.parents.at(0);
  if (!parent || !isOurFix(await repository.commit(parent.sha))) return false;
  for (const { path, bytes } of fixedFiles(analysis)) {
    if ((await repository.at(parent.sha).entry(path))?.sha !== blobSha(bytes)) return false;
  }
  return true;
}
