// Which commit a pull request is at. The API can lag behind a push, and a push can come at any time.
import { Superseded } from '../../basics/interruptions.ts';
import { catchUp } from '../catch-up.ts';
import { GitHub } from '../client.ts';
import { optional } from '../errors.ts';
import { branchTip } from '../repository/commit.ts';
import { getPull, type PullRequest } from './pull-request.ts';

/** What an event said of a pull request. */
export interface Announcement {
  readonly pull: number;
  readonly headSha?: string;
  readonly beforeSha?: string;
  readonly beforeBase?: string;
}

/**
 * How the API stands to an event. While it shows the head from before the push it is `perhaps` behind, since
 * the branch may also have gone back. It is `surely` behind when the branch is at the announced head.
 */
export type Lag = 'none' | 'perhaps' | 'surely';

/** The pull request, once the API shows what an event announced or something newer, or else after a while. */
export async function getAnnounced(
  github: GitHub,
  announced: Announcement,
): Promise<{ pull: PullRequest; lag: Lag }> {
  const { headSha, beforeSha, beforeBase } = announced;
  const read = async (): Promise<{ pull: PullRequest; lag: Lag; isInDoubt?: boolean }> => {
    const pull = await getPull(github, announced.pull);
    if (pull.state !== 'open') return { pull, lag: 'none' };
    if (!headSha || pull.head.sha === headSha)
      return { pull, lag: 'none', isInDoubt: pull.base.ref === beforeBase };
    const tip = await tipOfHeadBranch(github, pull);
    if (tip === headSha) return { pull, lag: 'surely' };
    if (pull.head.sha === beforeSha) return { pull, lag: tip ? 'perhaps' : 'surely' };
    return { pull, lag: 'none', isInDoubt: tip !== pull.head.sha };
  };
  return catchUp(github, read, ({ lag, isInDoubt = false }) => lag !== 'none' || isInDoubt);
}

/** The list of files cannot be pinned to a commit, so what was read counts only if the head has not moved. */
export async function confirmHead(github: GitHub, pull: PullRequest): Promise<void> {
  const now = await getPull(github, pull.number);
  // A later answer can be older than an earlier one. No event would follow, so the branch itself decides.
  const isSame = now.head.sha === pull.head.sha || (await tipOfHeadBranch(github, pull)) === pull.head.sha;
  if (!isSame || now.state !== 'open') throw new Superseded();
}

/** Nothing if it is in a fork that the token cannot read. */
async function tipOfHeadBranch({ connection }: GitHub, { head }: PullRequest): Promise<string | undefined> {
  const [owner, repo] = head.repo?.full_name.split('/') ?? [];
  return repo ? optional(branchTip(new GitHub(connection, { owner, repo }), head.ref)) : undefined;
}
