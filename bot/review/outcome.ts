import { type Analysis, fixedFiles } from '../analysis/analyse.ts';
import type { CheckReport } from '../check/check-run.ts';
import type { Outcome } from '../job/outcome.ts';
import type { Suggested } from './suggestions/suggest.ts';

/** What a job on a pull request did. */
export interface ReviewOutcome extends Outcome {
  readonly analysis?: Analysis;
  readonly suggested?: Suggested;
  readonly report?: CheckReport;
  /** False when `report` did not reach GitHub as a check run. */
  readonly published?: boolean;
  /** The head has its check, but suggestions and fixes must wait until the API shows it. */
  readonly awaitsApi?: boolean;
}

/** What a workflow's later steps may want to know. */
export function outputsOf({ analysis, suggested, commit, report }: ReviewOutcome) {
  const posted = suggested?.draft?.suggestions.filter(({ change }) => suggested.offered.has(change));
  return {
    /** Those that need formatting, or that `commit` formatted. */
    files: analysis ? fixedFiles(analysis).map(({ path }) => path) : [],
    /** How many this job posted. */
    suggestions: posted?.length ?? 0,
    commit,
    conclusion: report?.conclusion,
  };
}
