// A fork's pull request can be answered only from `workflow_run`. That event's `pull_requests` is empty for
// a fork, or lists those of other repositories. A fork can copy another's branch name and its commits, so a
// pull request is found by repository and branch, and then held to the run's commit.
import { textAt } from '../../bot/basics/json.ts';
import { catchUp } from '../../bot/github/catch-up.ts';
import { GitHub } from '../../bot/github/client.ts';
import type { PullRequest } from '../../bot/github/pull/pull-request.ts';
import type { JobContext, ReviewJob } from '../../bot/job/job.ts';
import { badInput } from './inputs.ts';

/** The finished run of a workflow on a pull request. */
export interface WorkflowRun extends Pick<ReviewJob, 'owner' | 'repo' | 'sender' | 'mayAutoFix'> {
  readonly kind: 'workflow-run';
  readonly headSha: string;
  readonly branch: string;
  /** `OWNER/NAME`. Absent once a fork is deleted. */
  readonly headRepository?: string;
}

/** Nothing for the run of a push, a schedule or a merge queue. */
export function readWorkflowRun(
  repository: { owner: string; repo: string },
  run: unknown,
): WorkflowRun | undefined {
  if (textAt(run, 'event')?.startsWith('pull_request') === false) return undefined;
  const [headSha, branch] = [textAt(run, 'head_sha'), textAt(run, 'head_branch')];
  if (!headSha || !branch) throw badInput('the workflow_run event names no head_sha and head_branch');
  return {
    kind: 'workflow-run',
    ...repository,
    headSha,
    branch,
    headRepository: textAt(run, 'head_repository.full_name'),
    sender: textAt(run, 'actor.login'),
    mayAutoFix: textAt(run, 'actor.type') === 'User',
  };
}

/** One for each open pull request from the run's branch, which may have several bases. */
export async function reviewsAfter(run: WorkflowRun, context: JobContext): Promise<ReviewJob[]> {
  const { owner, repo, headSha, sender, mayAutoFix } = run;
  const github = new GitHub(context, run);
  const pulls = await catchUp(
    github,
    () => openPullsOf(github, run),
    (found) => found.length === 0,
  );
  return pulls.map(({ number }) => ({
    version: 1,
    kind: 'review',
    owner,
    repo,
    pull: number,
    headSha,
    sender,
    mayAutoFix,
  }));
}

async function openPullsOf(github: GitHub, { headRepository, branch, headSha }: WorkflowRun) {
  const filter = headRepository && { head: `${headRepository.split('/')[0]}:${branch}` };
  const pulls = await github.list<PullRequest>('/pulls', { state: 'open', ...filter });
  return pulls.filter(
    ({ head }) =>
      head.ref === branch &&
      head.repo?.full_name === headRepository &&
      (headRepository || head.sha === headSha),
  );
}
