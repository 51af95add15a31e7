// From the runner's start of the Action to a posted review: from a release ref, and from a plain checkout.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runAction } from '../../test/support/action.ts';
import { publishCheckout } from '../../test/support/checkout.ts';
import { startGitHub } from '../../test/support/github/index.ts';
import { cleanEnv, Scratch } from '../../test/support/scratch.ts';
import { demandReviewedOnce, openPulls } from './app/workload.ts';

export async function run(): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'efmt-bot-bench-'));
  const github = await startGitHub();
  try {
    const checkout = publishCheckout(new Scratch(join(scratch, 'checkout')));
    await time("A plain checkout, with npm's cache as it is", github, checkout.dir, 'acme/plain');
    execFileSync('npm', ['run', '--silent', 'release-action'], { cwd: checkout.dir, env: cleanEnv });
    const release = join(scratch, 'release');
    checkout.git('clone', '-q', '-b', 'action', '.', release);
    rmSync(join(release, '.git'), { recursive: true });
    await time('A release ref', github, release, 'acme/released');
  } finally {
    await github.close();
    rmSync(scratch, { recursive: true, force: true });
  }
}

async function time(title: string, github, root: string, fullName: string): Promise<void> {
  const pulls = openPulls(github, 1, fullName);
  const start = performance.now();
  const { exitCode, stderr } = await runAction(github, { root, repository: fullName });
  const seconds = (performance.now() - start) / 1000;
  if (exitCode !== 0) throw new Error(`The Action failed: ${stderr}`);
  demandReviewedOnce(pulls);
  const [megabytes] = execFileSync('du', ['-sm', root], { encoding: 'utf8' }).split('\t');
  console.log(`${title}: ${seconds.toFixed(1)} s, ${megabytes} MB on disk`);
}
