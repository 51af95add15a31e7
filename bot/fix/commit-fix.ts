import { withTrailer } from '../../engine/sweep/messages.ts';
import { type Analysis, fixedFiles, pledgeFor } from '../analysis/analyse.ts';
import { code } from '../basics/markdown.ts';
import { obstacleToPush } from '../github/branch-rules.ts';
import type { GitHub } from '../github/client.ts';
import { hasStatus } from '../github/errors.ts';
import { isFromFork, type PullRequest } from '../github/pull/pull-request.ts';
import { commitToBranch, ownIdentity } from '../github/repository/commit.ts';
import { blobSha, type Commit, type Repository } from '../github/repository/repository.ts';

export type FixResult = { readonly commit: string; readonly parent: string } | { readonly refusal: string };

const TRAILER = 'Formatted-by: efmt-bot';

/** Why this pull request never gets a commit, whoever asks. */
export async function whyNeverCommit(github: GitHub, pull: PullRequest): Promise<string | undefined> {
  if (isFromFork(pull))
    return 'efmt-bot cannot commit here: the branch is in a fork, which it may not write to.';
  const defaultBranch =
    pull.base.repo?.default_branch ?? (await github.get<{ default_branch: string }>('')).default_branch;
  return pull.head.ref === defaultBranch ? declined(pull, 'it is the default branch') : undefined;
}

/** Commits all the formatting on top of the head that was analysed. Throws `Superseded` if that has moved. */
export async function commitFix(
  repository: Repository,
  pull: PullRequest,
  analysis: Analysis,
): Promise<FixResult> {
  const { ref: branch, sha: parent } = pull.head;
  const never = await whyNeverCommit(repository.github, pull);
  if (never) return { refusal: never };
  const obstacle = await obstacleToPush(repository.github, branch);
  if (obstacle) return { refusal: declined(pull, obstacle) };
  try {
    const message = await fixMessage(repository, parent, analysis);
    return {
      commit: await commitToBranch(repository, { branch, parent, message, files: fixedFiles(analysis) }),
      parent,
    };
  } catch (error) {
    if (!hasStatus(error, 403, 404, 409, 422)) throw error;
    const cause = 'The branch may be protected, or the token read-only.';
    return { refusal: `GitHub refused the commit to ${code(branch)} with ${code(error.message)}. ${cause}` };
  }
}

function declined({ head }: PullRequest, reason: string): string {
  return `efmt-bot does not commit to ${code(head.ref)}: ${reason}.`;
}

async function fixMessage(
  repository: Repository,
  parent: string,
  { settings, files }: Analysis,
): Promise<string> {
  const { commitMessage, signOff } = settings.review;
  const pledge = pledgeFor(files.flatMap(({ changes }) => changes));
  const message = withTrailer(
    commitMessage?.trim() || `Format the changed Erlang code\n\n${pledge}`,
    TRAILER,
  );
  return signOff ? withTrailer(message, `Signed-off-by: ${await ownIdentity(repository, parent)}`) : message;
}

export function isOurFix({ message }: Commit): boolean {
  return message.split(/\r?\n/).includes(TRAILER);
}

/** Whether a commit that nobody asked for could start a loop, with ourselves or with another bot. */
export async function mightLoop(
  repository: Repository,
  pull: PullRequest,
  analysis: Analysis,
): Promise<boolean> {
  const head = await repository.commit(pull.head.sha);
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
