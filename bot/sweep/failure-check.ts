// A sweep that fails has no pull request to say so on. So it gets a check run on the default branch, under a
// name of its own that no rule requires.
import { paragraphs } from '../basics/markdown.ts';
import { SWEEP_CHECK_NAME } from '../basics/names.ts';
import { newestRun, publishCheck } from '../check/check-run.ts';
import { showFinding } from '../check/report.ts';
import type { GitHub } from '../github/client.ts';
import { branchTip } from '../github/repository/commit.ts';
import { SWEEP_SUBJECT } from '../job/check-subject.ts';
import type { Finding } from '../sandbox/finding.ts';

/** Shows the failure. Without one, takes back any that is shown. */
export async function updateSweepCheck(
  github: GitHub,
  branch: string,
  failure: Finding | undefined,
): Promise<void> {
  const target = { name: SWEEP_CHECK_NAME, subject: SWEEP_SUBJECT, headSha: await branchTip(github, branch) };
  if (!failure && (await newestRun(github, target))?.conclusion !== 'failure') return;
  const title = failure ? 'The sweep failed' : 'Sweeps work again';
  await publishCheck(github, target, {
    conclusion: failure ? 'failure' : 'success',
    title,
    summary: paragraphs(
      `${title}.`,
      failure && showFinding(failure),
      failure && 'Run this check again to retry.',
    ),
    annotations: [],
    fixButton: false,
  });
}
