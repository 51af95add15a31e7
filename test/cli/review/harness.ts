// Runs `review` and `sweep-pr` in this process, as a step of a workflow.
import { Octokit } from '@octokit/rest';
import { BlobCache } from '../../../bot/github/repository/blob-cache.ts';
import { readRequest } from '../../../cli/review/event.ts';
import { runRequest } from '../../../cli/review/run-request.ts';
import { formatter } from '../../bot/harness.ts';
import { inWorkflow } from '../../support/action.ts';
import { repoShape, userShape } from '../../support/github/shapes/common.ts';
import { withPrinted } from '../../support/printed.ts';

const step =
  (requestOf) =>
  (github, { flags = {}, permissions = undefined, ...workflow } = {}) =>
    inWorkflow(github, workflow, async (env) => {
      const log = { debug() {}, info() {}, warn() {}, error() {} };
      const octokit = new Octokit({ baseUrl: github.url, auth: github.token({ permissions }), log });
      const context = {
        request: octokit.request,
        log,
        cache: new BlobCache(),
        formatter,
        settleMs: 20,
        offerButton: false,
        ...flags,
      };
      const { result, stdout, stderr } = await withPrinted(() => {
        const request = requestOf(flags, env);
        return request ? runRequest(request, context, env) : 0;
      });
      return { exitCode: result, stdout: stdout.trimEnd(), stderr };
    });

export const review = step(readRequest);
export const sweep = step(() => ({ version: 1, kind: 'sweep', owner: 'acme', repo: 'shop' }));

/** The `workflow_run` event after a run on the pull request's head. */
export function runEvent({ repo, headRepo, head, branch, author }, fields = {}) {
  const run = {
    name: 'efmt-bot',
    event: 'pull_request',
    head_sha: head,
    head_branch: branch,
    head_repository: repoShape(headRepo),
    actor: userShape(repo.github, author),
    pull_requests: [],
    ...fields,
  };
  return {
    name: 'workflow_run',
    payload: { action: 'completed', workflow_run: run, repository: repoShape(repo) },
  };
}
