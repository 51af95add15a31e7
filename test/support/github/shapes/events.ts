// Webhook payloads.
import { checkRunShape } from './checks.ts';
import { authorShape, repoShape, repoUrl, urls, userShape } from './common.ts';
import { issueCommentShape, listedPullShape, pullShape, reviewCommentShape } from './pulls.ts';

function eventShape(repo, sender, fields) {
  const { id } = repo.github.accounts.install(repo.owner);
  return {
    ...fields,
    repository: repoShape(repo),
    sender: userShape(repo.github, sender),
    installation: { id, node_id: `I_${id}` },
  };
}

export function pullRequestEvent(pull, action, sender, extra) {
  return eventShape(pull.repo, sender, {
    action,
    number: pull.number,
    pull_request: pullShape(pull),
    ...extra,
  });
}

export function pushEvent(repo, branch, before, sender) {
  const after = repo.tip(branch);
  const none = '0'.repeat(40);
  const event = eventShape(repo, sender, {
    ...{ ref: `refs/heads/${branch}`, before: before ?? none, after: after ?? none },
    ...{ created: !before, deleted: !after },
    pusher: { name: sender },
  });
  // Only this event gives these times in seconds.
  Object.assign(event.repository, { created_at: 0, pushed_at: Math.floor(Date.now() / 1000) });
  return event;
}

export function checkRunEvent(repo, run, action, sender, extra = {}) {
  return eventShape(repo, sender, { action, check_run: checkRunShape(repo, run), ...extra });
}

export function checkSuiteEvent(repo, sha, sender) {
  // As for a fork's commit, which is the hard case.
  const suite = { id: repo.id, head_sha: sha, head_branch: null, status: 'completed', pull_requests: [] };
  return eventShape(repo, sender, { action: 'rerequested', check_suite: suite });
}

export function mergeGroupEvent({ repo, base }, { head, behind, branch }, sender) {
  const group = {
    head_sha: head,
    head_ref: `refs/heads/${branch}`,
    base_sha: behind,
    base_ref: `refs/heads/${base}`,
  };
  return eventShape(repo, sender, { action: 'checks_requested', merge_group: group });
}

export function reviewCommentEvent(comment) {
  const fields = { comment: reviewCommentShape(comment), pull_request: listedPullShape(comment.pull) };
  return eventShape(comment.pull.repo, comment.login, { action: 'created', ...fields });
}

export function issueCommentEvent(pull, comment) {
  const { repo, id, number, title, body, state, draft, createdAt } = pull;
  const url = `${repoUrl(repo)}/issues/${number}`;
  const issue = {
    ...{ url, id, node_id: `PR_${id}`, number, title, body, state, draft, locked: false },
    ...{ labels: [], assignee: null, assignees: [], milestone: null, comments: pull.issueComments.length },
    ...{ created_at: createdAt, updated_at: createdAt, closed_at: null },
    ...authorShape(repo.github, pull.author),
    ...urls(url, 'repository labels comments events html'),
    pull_request: { url: `${repoUrl(repo)}/pulls/${number}`, ...urls(url, 'html diff patch') },
  };
  return eventShape(repo, comment.login, {
    action: 'created',
    issue,
    comment: issueCommentShape(pull, comment),
  });
}
