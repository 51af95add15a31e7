import { onTestFinished } from 'vitest';
import { FormatPool } from '../../../bot/sandbox/pool.ts';
import { readHost } from '../../../local/formatters/host.ts';
import { WORKER } from '../../bot/harness.ts';

/** The part of a job's context that lets it run the listed stand-ins. */
export function poolWith(tools, EFMT_ALLOW_FORMATTERS, options = {}) {
  const host = readHost({ ...tools.env, EFMT_ALLOW_FORMATTERS });
  const formatter = new FormatPool({ script: WORKER, timeoutMs: 100_000, host, ...options });
  onTestFinished(() => formatter.close());
  return { formatter };
}
