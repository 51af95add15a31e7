// What GitHub's runner does for a step, on the stand-in.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { parse } from 'yaml';
import { cleanEnv, PROJECT_ROOT } from './scratch.ts';

/** Gives `start` a workflow's variables, for the latest event unless another is given. Adds what it left in the runner's files. */
export async function inWorkflow(
  github,
  { event = github.webhooks.events.at(-1), repository = 'acme/shop' },
  start,
) {
  const folder = mkdtempSync(join(tmpdir(), 'efmt-bot-runner-'));
  const file = (name, text = '') => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const env = {
    GITHUB_ACTIONS: 'true',
    GITHUB_API_URL: github.url,
    GITHUB_REPOSITORY: repository,
    GITHUB_EVENT_NAME: event?.name ?? 'schedule',
    GITHUB_EVENT_PATH: file('event.json', JSON.stringify(event?.payload ?? {})),
    GITHUB_STEP_SUMMARY: file('summary'),
    GITHUB_OUTPUT: file('outputs'),
  };
  try {
    const result = await start(env, folder);
    const lines = readFileSync(env.GITHUB_OUTPUT, 'utf8').matchAll(/^(.*?)=(.*)$/gm);
    const outputs = Object.fromEntries([...lines].map(([, name, value]) => [name, value]));
    return { ...result, outputs, summary: readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8') };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs the Action in `root` as its action.yml says. */
export function runAction(github, { root = PROJECT_ROOT, inputs = {}, env = {}, ...workflow } = {}) {
  const action = parse(readFileSync(join(root, 'action.yml'), 'utf8'));
  const defaults = Object.entries(action.inputs).map(([name, input]) => [name, input.default]);
  const given = Object.entries({ ...Object.fromEntries(defaults), token: github.token(), ...inputs });
  const variables = Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]));
  return inWorkflow(github, workflow, (runner, cwd) =>
    execa(process.execPath, [join(root, action.runs.main)], {
      cwd,
      env: { ...cleanEnv, ...runner, ...variables, ...env },
      extendEnv: false,
      reject: false,
    }),
  );
}
