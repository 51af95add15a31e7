import type { CheckReport } from './check/check-run.ts';
import type { Finding } from './format/protocol.ts';
import type { Analysis } from './pull/analyse.ts';
import type { Suggested } from './suggestions/suggest.ts';

/** What a job did. Only `status` is fit for a log: the rest can hold source. */
export interface Outcome {
  readonly status: 'reviewed' | 'fixed' | 'swept' | 'refused' | 'skipped' | 'superseded' | 'failed';
  /** For people, in Markdown. */
  readonly message?: string;
  readonly commit?: string;
  readonly failure?: Finding;
  readonly analysis?: Analysis;
  readonly suggested?: Suggested;
  readonly report?: CheckReport;
  /** False when `report` did not reach GitHub as a check run. */
  readonly published?: boolean;
}
