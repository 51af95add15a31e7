// What a workflow's event asks of `review`. Events are told apart by their shape, since other CI has no name for them.
import { readFileSync } from 'node:fs';
import { idAt, textAt, valueAt } from '../../bot/basics/json.ts';
import { jobForEvent, sentByBot } from '../../bot/events.ts';
import type { Job, ReviewJob } from '../../bot/job/job.ts';
import { badInput, type ReviewFlags, readRepository } from './inputs.ts';
import { readWorkflowRun, type WorkflowRun } from './workflow-run.ts';

/** Flags win over the event. Nothing for an event that asks for nothing, such as most comments. */
export function readRequest(flags: ReviewFlags, env: NodeJS.ProcessEnv): Job | WorkflowRun | undefined {
  const event =
    env.GITHUB_EVENT_PATH && flags.pr === undefined ? readEvent(env.GITHUB_EVENT_PATH) : undefined;
  const repository = readRepository(
    flags.repo || env.GITHUB_REPOSITORY || textAt(event, 'repository.full_name'),
  );
  const asTheApp = (name: string) => {
    const job = jobForEvent(name, event);
    return job && { ...job, ...repository };
  };
  if (valueAt(event, 'issue')) return asTheApp('issue_comment');
  if (valueAt(event, 'comment')) return asTheApp('pull_request_review_comment');
  const named = ['merge_group', 'check_run', 'check_suite'].find((name) => valueAt(event, name));
  if (named) return asTheApp(named);
  if (valueAt(event, 'workflow_run')) return readWorkflowRun(repository, valueAt(event, 'workflow_run'));

  const pull = flags.pr ?? idAt(event, 'pull_request.number');
  if (!pull) throw badInput('no pull request: pass --pr NUMBER, or run on a pull_request event');
  return { version: 1, kind: 'review', ...repository, pull, ...announcedBy(event) };
}

/** Unlike the App, this reviews after a new title or any label too: the job's own check replaces the last one. */
function announcedBy(event: unknown) {
  return {
    headSha: textAt(event, 'pull_request.head.sha'),
    base: textAt(event, 'pull_request.base.ref'),
    beforeSha: textAt(event, 'before'),
    beforeBase: textAt(event, 'changes.base.ref.from'),
    sender: textAt(event, 'sender.login'),
    mayAutoFix: !sentByBot(event),
  } satisfies Partial<ReviewJob>;
}

function readEvent(path: string): unknown {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch (error) {
    throw badInput(`cannot read the event at GITHUB_EVENT_PATH: ${textAt(error, 'message')}`);
  }
}
