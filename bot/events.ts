import { idAt, textAt, valueAt } from './basics/json.ts';
import {
  CHECK_NAME,
  FIX_BUTTON_ID,
  FIX_COMMAND,
  isCommand,
  RESUME_COMMAND,
  SWEEP_BRANCH,
  SWEEP_CHECK_NAME,
} from './basics/names.ts';
import { type Origin, rerunJob } from './job/check-subject.ts';
import type { Job } from './job/job.ts';

const REVIEWED_ACTIONS = ['opened', 'reopened', 'synchronize', 'ready_for_review'];
const LABEL_ACTIONS = ['labeled', 'unlabeled'];

// refs/heads/gh-readonly-queue/main/pr-12-HASH
const QUEUED_PULL = /\/pr-([1-9]\d{0,14})-\w+$/;

const JOB_BY_EVENT = new Map<string, (origin: Origin, payload: unknown) => Job | undefined>([
  ['pull_request', pullRequestJob],
  ['pull_request_target', pullRequestJob],
  ['merge_group', mergeGroupJob],
  ['check_run', checkRunJob],
  ['check_suite', checkSuiteJob],
  ['issue_comment', issueCommentJob],
  ['pull_request_review_comment', threadCommentJob],
  ['push', pushJob],
]);

/** The job that a webhook or a workflow's event asks for, if any. */
export function jobForEvent(name: string, payload: unknown): Job | undefined {
  const owner = textAt(payload, 'repository.owner.login');
  const repo = textAt(payload, 'repository.name');
  return owner && repo ? JOB_BY_EVENT.get(name)?.({ version: 1, owner, repo }, payload) : undefined;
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
  const label = LABEL_ACTIONS.includes(action) ? textAt(payload, 'label.name') : undefined;
  if (!pull || !(retargeted || label || REVIEWED_ACTIONS.includes(action))) return undefined;
  const headSha = textAt(payload, 'pull_request.head.sha');
  return {
    ...origin,
    kind: 'review',
    pull,
    headSha,
    eventSha: headSha,
    base: textAt(payload, 'pull_request.base.ref'),
    beforeSha: textAt(payload, 'before'),
    beforeBase: textAt(payload, 'changes.base.ref.from'),
    label,
    sender: textAt(payload, 'sender.login'),
    mayAutoFix: !sentByBot(payload),
  };
}

function mergeGroupJob(origin: Origin, payload: unknown): Job | undefined {
  const headSha = textAt(payload, 'merge_group.head_sha');
  const baseSha = textAt(payload, 'merge_group.base_sha');
  if (textAt(payload, 'action') !== 'checks_requested' || !headSha || !baseSha) return undefined;
  const [, pull] = QUEUED_PULL.exec(textAt(payload, 'merge_group.head_ref') ?? '') ?? [];
  return { ...origin, kind: 'merge-group', headSha, baseSha, queuedPull: Number(pull) || undefined };
}

function checkRunJob(origin: Origin, payload: unknown): Job | undefined {
  const name = textAt(payload, 'check_run.name');
  const headSha = textAt(payload, 'check_run.head_sha');
  if ((name !== CHECK_NAME && name !== SWEEP_CHECK_NAME) || !headSha) return undefined;
  const action = textAt(payload, 'action');
  if (action === 'rerequested')
    return rerunJob(origin, headSha, textAt(payload, 'check_run.external_id') ?? '');
  const pressed = action === 'requested_action' && textAt(payload, 'requested_action.identifier');
  const pull = idAt(payload, 'check_run.external_id');
  const sender = textAt(payload, 'sender.login');
  if (pressed !== FIX_BUTTON_ID || !pull || !sender) return undefined;
  return { ...origin, kind: 'fix-by-button', pull, headSha, sender };
}

function checkSuiteJob(origin: Origin, payload: unknown): Job | undefined {
  const headSha = textAt(payload, 'check_suite.head_sha');
  return textAt(payload, 'action') === 'rerequested' && headSha
    ? { ...origin, kind: 'recheck', headSha }
    : undefined;
}

function issueCommentJob(origin: Origin, payload: unknown): Job | undefined {
  if (!valueAt(payload, 'issue.pull_request')) return undefined;
  return commandJob(origin, payload, idAt(payload, 'issue.number'));
}

function threadCommentJob(origin: Origin, payload: unknown): Job | undefined {
  const threadId = idAt(payload, 'comment.in_reply_to_id') ?? idAt(payload, 'comment.id');
  return commandJob(origin, payload, idAt(payload, 'pull_request.number'), threadId);
}

function commandJob(origin: Origin, payload: unknown, pull?: number, threadId?: number): Job | undefined {
  if (textAt(payload, 'action') !== 'created' || sentByBot(payload)) return undefined;
  const commentId = idAt(payload, 'comment.id');
  const sender = textAt(payload, 'comment.user.login');
  if (!pull || !commentId || !sender) return undefined;
  const body = textAt(payload, 'comment.body') ?? '';
  const asked = { pull, commentId, sender, threadId };
  if (isCommand(body, RESUME_COMMAND)) return { ...origin, kind: 'sweep', asked };
  return isCommand(body, FIX_COMMAND) ? { ...origin, kind: 'fix-by-comment', ...asked } : undefined;
}

function pushJob(origin: Origin, payload: unknown): Job | undefined {
  const defaultRef = `refs/heads/${textAt(payload, 'repository.default_branch')}`;
  return textAt(payload, 'ref') === defaultRef ? { ...origin, kind: 'sweep' } : undefined;
}
