// What later steps of a workflow can read. action.yml describes each output.
import { outputsOf, type ReviewOutcome } from '../../bot/review/outcome.ts';
import { appendForRunner } from './runner-files.ts';

/** `outcomes` are those of one run, in order, so the last conclusion is the one on the head. */
export function writeOutputs(
  outcomes: readonly ReviewOutcome[],
  dryRun: boolean,
  env: NodeJS.ProcessEnv,
): void {
  const all = outcomes.map(outputsOf);
  const paths = [...new Set(all.flatMap(({ files }) => files))];
  const outputs = {
    files: paths.length,
    // JSON keeps a name with a line break on one line, where it cannot pass for another output.
    paths: JSON.stringify(paths),
    suggestions: dryRun ? 0 : all.reduce((sum, { suggestions }) => sum + suggestions, 0),
    commit: all.findLast(({ commit }) => commit)?.commit ?? '',
    conclusion: all.at(-1)?.conclusion ?? '',
  };
  const lines = Object.entries(outputs).map(([name, value]) => `${name}=${value}\n`);
  appendForRunner(env.GITHUB_OUTPUT, lines.join(''), "the step's outputs");
}
