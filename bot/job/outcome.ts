import type { Finding } from '../sandbox/finding.ts';

/** What a job did. Only `status` is fit for a log: the rest can hold source. */
export interface Outcome {
  readonly status: 'reviewed' | 'fixed' | 'swept' | 'refused' | 'skipped' | 'superseded' | 'failed';
  /** For people, in Markdown. */
  readonly message?: string;
  /** A fix, and the head that it was made on. */
  readonly commit?: string;
  readonly parent?: string;
  readonly failure?: Finding;
}
