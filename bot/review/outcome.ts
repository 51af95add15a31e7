import type { Analysis } from '../analysis/analyse.ts';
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
}
