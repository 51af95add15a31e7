import { idAt, textAt, valueAt } from './basics/json.ts';
import {
  CHECK_NAME,
  FIX_BUTTON_ID,
  FIX_COMMAND,
  isCommand,
  RESUME_COMMAND,
  SWEEP_BRANCH,
} from './basics/names.ts';
import type { Job } from './job/job.ts';

type Origin = Pick<Job, 'version' | 'owner' | 'repo'>;

const REVIEWED_ACTIONS = ['opened', 'reopened', 'synchronize', 'ready_for_review'];

/** The job that a webhook or a workflow's event asks for, if any. */
export function jobForEvent(name: string, payload: unknown): Job | undefined {
  const owner = textAt(payload, 'repository.owner.login');
  const repo = textAt(payload, 'repository.name');
  if (!owner || !repo) return undefined;
  const origin = { version: 1, owner, repo } as const;
  if (name === 'pull_request' || name === 'pull_request_target') return pullRequestJob(origin, payload);
  if (name === 'check_run') return checkRunJob(origin, payload);
  if (name === 'issue_comment') return commentJob(origin, payload);
  const toDefaultBranch =
    textAt(payload, 'ref') === `refs/heads/${textAt(payload, 'repository.default_branch')}`;
  return name === 'push' && toDefaultBranch ? { ...origin, kind: 'sweep' } : undefined;
}

export function sentByBot(payload: unknown): boolean {
  return textAt(payload, 'sender.type') === 'Bot';
}

function pullRequestJob(origin: Origin, payload: unknown): Job | undefined {
  const action = textAt(payload, 'action') ?? '';
  const pull = idAt(payload, 'pull_request.number');
  if (action === 'closed' && textAt(payload, 'pull_request.head.ref') === SWEEP_BRANCH) {
    return { ...origin, kind: 'sweep' };
  }
  const retargeted = action === 'edited' && valueAt(payload, 'changes.base') !== undefined;
  if (!pull || !(retargeted || REVIEWED_ACTIONS.includes(action))) return undefined;
  const headSha = textAt(payload, 'pull_request.head.sha');
  const heads = { headSha, eventSha: headSha, beforeSha: textAt(payload, 'before') };
  return { ...origin, kind: 'review', pull, ...heads, mayAutoFix: !sentByBot(payload) };
}

function checkRunJob(origin: Origin, payload: unknown): Job | undefined {
  // `check_run.pull_requests` is empty for a fork, so the run carries the number itself.
  const pull = idAt(payload, 'check_run.external_id');
  const headSha = textAt(payload, 'check_run.head_sha');
  const sender = textAt(payload, 'sender.login');
  if (textAt(payload, 'check_run.name') !== CHECK_NAME || !pull || !headSha || !sender) return undefined;
  const action = textAt(payload, 'action');
  if (action === 'rerequested') {
    return { ...origin, kind: 'review', pull, headSha, mayAutoFix: false, rerun: true };
  }
  const pressed = action === 'requested_action' && textAt(payload, 'requested_action.identifier');
  return pressed === FIX_BUTTON_ID ? { ...origin, kind: 'fix-by-button', pull, headSha, sender } : undefined;
}

function commentJob(origin: Origin, payload: unknown): Job | undefined {
  if (textAt(payload, 'action') !== 'created' || !valueAt(payload, 'issue.pull_request')) return undefined;
  const body = sentByBot(payload) ? '' : (textAt(payload, 'comment.body') ?? '');
  if (isCommand(body, RESUME_COMMAND)) return { ...origin, kind: 'sweep' };
  if (!isCommand(body, FIX_COMMAND)) return undefined;
  const pull = idAt(payload, 'issue.number');
  const commentId = idAt(payload, 'comment.id');
  const sender = textAt(payload, 'comment.user.login');
  if (!pull || !commentId || !sender) return undefined;
  return { ...origin, kind: 'fix-by-comment', pull, commentId, sender };
}
