import { forbidden, nextId } from '../accounts.ts';
import { created, demand, found, paginate, Refusal, route } from '../route.ts';
import { checkRunShape } from '../shapes/checks.ts';

const CONCLUSIONS = ['action_required', 'cancelled', 'failure', 'neutral', 'success', 'skipped', 'timed_out'];
const ACTION_LIMITS = { label: 20, identifier: 20, description: 40 };
const MAX_TEXT_BYTES = 65_535;

export const checkRoutes = [
  route('POST /repos/{owner}/{repo}/check-runs', 'checks:write', ({ repo, caller, body }) => {
    demand(body?.name, '"name" wasn\'t supplied');
    demand(repo.git.read(body.head_sha)?.type === 'commit', `No commit found for SHA: ${body.head_sha}`);
    const run = { id: nextId(), login: caller.user.login, status: 'queued', output: { annotations: [] } };
    update(run, { started_at: new Date().toISOString(), ...body });
    repo.checkRuns.push(run);
    return created(checkRunShape(repo, run));
  }),

  route('PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}', 'checks:write', (request) => {
    const { repo, caller, params, body } = request;
    const run = found(repo.checkRuns.find(({ id }) => `${id}` === params.check_run_id));
    if (run.login !== caller.user.login) throw new Refusal(403, forbidden(caller));
    update(run, body);
    return checkRunShape(repo, run);
  }),

  route('GET /repos/{owner}/{repo}/commits/{ref}/check-runs', 'checks:read', (request) => {
    const { repo, params, query } = request;
    const { sha } = found(repo.commitAt(params.ref));
    const named = repo.checkRuns
      .filter((run) => run.head_sha === sha && run.name === (query.check_name ?? run.name))
      .reverse();
    const isLatest = (run) =>
      run === named.find(({ name, login }) => name === run.name && login === run.login);
    const runs = query.filter === 'all' ? named : named.filter(isLatest);
    return paginate(request, runs, (page) => ({
      total_count: runs.length,
      check_runs: page.map((run) => checkRunShape(repo, run)),
    }));
  }),
];

function update(run, { output, ...fields }) {
  const { conclusion, status, actions = [] } = fields;
  demand(conclusion === undefined || CONCLUSIONS.includes(conclusion), 'Invalid conclusion');
  demand(status !== 'completed' || conclusion, '"conclusion" wasn\'t supplied');
  demand(typeof (fields.external_id ?? '') === 'string', '"external_id" is not a string');
  demand(actions.length <= 3, 'No more than 3 actions are allowed');
  for (const action of actions) {
    for (const [key, limit] of Object.entries(ACTION_LIMITS)) {
      demand(action[key]?.length <= limit, `An action's ${key} takes at most ${limit} characters`);
    }
  }
  if (output) checkOutput(output);

  Object.assign(run, conclusion && { completed_at: new Date().toISOString() }, fields);
  if (conclusion) run.status = 'completed';
  run.output = {
    ...run.output,
    ...output,
    annotations: run.output.annotations.concat(output?.annotations ?? []),
  };
}

function checkOutput({ title, summary, text = '', annotations = [] }) {
  demand(typeof title === 'string' && typeof summary === 'string', 'Output needs "title" and "summary"');
  demand(
    Math.max(Buffer.byteLength(summary), Buffer.byteLength(text)) <= MAX_TEXT_BYTES,
    'Only 65535 bytes are allowed',
  );
  demand(annotations.length <= 50, 'No more than 50 annotations are allowed');
  for (const { path, message, title = '', start_line, end_line, ...rest } of annotations) {
    demand(path && message && start_line >= 1 && end_line >= start_line, 'Invalid annotation');
    demand(['notice', 'warning', 'failure'].includes(rest.annotation_level), 'Invalid annotation level');
    demand(title.length <= 255 && Buffer.byteLength(message) <= MAX_TEXT_BYTES, 'The annotation is too long');
    const hasColumns = rest.start_column !== undefined || rest.end_column !== undefined;
    demand(!hasColumns || start_line === end_line, 'Columns are only allowed on a single line');
  }
}
