import type { Host } from '../../../local/formatters/host.ts';
import type { runProgram } from '../../../local/formatters/run.ts';

/** What a task needs for another formatter's style. */
export interface Tools {
  readonly host: Host;
  readonly run: typeof runProgram;
}
