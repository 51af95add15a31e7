// Runs the example workflows as GitHub would: their triggers, conditions and permissions, and each job's own check.
import { readdirSync, readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { parse } from 'yaml';
import { nextId } from '../../support/github/accounts.ts';
import { PROJECT_ROOT } from '../../support/scratch.ts';
import { review, runEvent, sweep } from './harness.ts';

export const EXAMPLES = readdirSync(`${PROJECT_ROOT}/examples`).map((name) =>
  parse(readFileSync(`${PROJECT_ROOT}/examples/${name}`, 'utf8')),
);

/** The examples' expressions are JavaScript too, once a missing field is allowed. */
export function evaluate(expression, event) {
  const contains = (text = '', part) => text.toLowerCase().includes(part);
  const github = { event: event.payload, repository: 'acme/shop', sha: 'head' };
  return runInNewContext(expression.replaceAll(/(?<=\w)\.(?=\w)/g, '?.'), { github, contains });
}

function isTriggered({ on }, { name, payload }) {
  const { types, workflows } = on[name] ?? {};
  return (
    name in on &&
    (types?.includes(payload.action) ?? true) &&
    (workflows?.includes(payload.workflow_run.name) ?? true)
  );
}

/** Runs every workflow that `event` starts, and those that follow. `pull` is the one that the event is about. */
export async function runWorkflows(repo, event, pull = undefined) {
  const { pull_request: about, merge_group: group } = event.payload;
  const isReadOnly = about && about.head.repo.full_name !== about.base.repo.full_name;
  for (const workflow of EXAMPLES.filter((each) => isTriggered(each, event))) {
    const granted = Object.entries({ ...workflow.permissions, metadata: 'read' });
    const permissions = Object.fromEntries(
      granted.map(([name, level]) => [name.replace('-', '_'), isReadOnly ? 'read' : level]),
    );
    for (const [name, job] of Object.entries(workflow.jobs)) {
      const run = job.steps[0].with?.command === 'sweep-pr' ? sweep : review;
      const result = evaluate(job.if ?? 'true', event) && (await run(repo.github, { event, permissions }));
      const conclusion = result ? (result.exitCode === 0 ? 'success' : 'failure') : 'skipped';
      const sha = about?.head.sha ?? group?.head_sha ?? repo.tip('main');
      const output = { title: null, summary: null, text: null, annotations: [] };
      repo.checkRuns.push({
        id: nextId(),
        name,
        head_sha: sha,
        external_id: 'job',
        status: 'completed',
        conclusion,
        output,
        login: 'github-actions[bot]',
      });
    }
    if (event.name === 'pull_request') await runWorkflows(repo, runEvent(pull, { name: workflow.name }));
  }
}

/** As a branch rule sees it: the newest check of the name decides. */
export function requiredCheck(repo, sha) {
  const newest = repo.checkRuns.findLast(({ name, head_sha }) => name === 'efmt-bot' && head_sha === sha);
  return newest ? (newest.conclusion === 'failure' ? 'blocks' : 'passes') : 'missing';
}
