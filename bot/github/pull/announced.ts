import { catchUp } from '../catch-up.ts';
import { GitHub } from '../client.ts';
import { GitHubError, optional } from '../errors.ts';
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
 * The pull request, once the API shows what an event announced or something newer. If it is plain that the
 * API is still behind, that counts as an outage: the announced head would otherwise never get its check.
 */
export async function getAnnounced(
  github: GitHub,
  announced: Announcement,
  onRead: (pull: PullRequest) => void,
): Promise<PullRequest> {
  const read = async () => {
    const pull = await getPull(github, announced.pull);
    onRead(pull);
    return { pull, lags: await lagsBehind(github, pull, announced) };
  };
  const { pull, lags } = await catchUp(github, read, (answer) => answer.lags !== 'no');
  if (lags === 'yes') throw new GitHubError(502, 'the pull request does not show the latest push yet');
  return pull;
}

async function lagsBehind(
  github: GitHub,
  pull: PullRequest,
  { headSha, beforeSha, beforeBase }: Announcement,
) {
  if (pull.state !== 'open') return 'no';
  if (!headSha || pull.head.sha === headSha) return pull.base.ref === beforeBase ? 'perhaps' : 'no';
  const isOldHead = pull.head.sha === beforeSha;
  const tip = await tipOfHeadBranch(github, pull);
  if (tip === headSha || (isOldHead && !tip)) return 'yes';
  return tip === pull.head.sha && !isOldHead ? 'no' : 'perhaps';
}

/** Nothing if it is in a fork that the token cannot read. */
async function tipOfHeadBranch({ connection }: GitHub, { head }: PullRequest): Promise<string | undefined> {
  const [owner, repo] = head.repo?.full_name.split('/') ?? [];
  return repo ? optional(branchTip(new GitHub(connection, { owner, repo }), head.ref)) : undefined;
}
