import { Octokit } from '@octokit/rest';
import { RetryLater } from '../../bot/basics/interruptions.ts';
import { BlobCache } from '../../bot/github/repository/blob-cache.ts';
import type { JobContext } from '../../bot/job/job.ts';
import { FormatPool } from '../../bot/sandbox/pool.ts';
import { EfmtError } from '../../engine/problems/problem.ts';
import { readHost } from '../../local/formatters/host.ts';
import { writeErr } from '../output/streams.ts';
import { readToken } from './inputs.ts';
import { ActionProblems } from './problems.ts';

// Long enough for a secondary rate limit, which lifts after a minute or two.
const MAX_WAIT_MS = 180_000;

export const ENVIRONMENT_HELP = `
Environment:
  GITHUB_TOKEN        the token (or GH_TOKEN)
  GITHUB_API_URL      for GitHub Enterprise Server: https://HOST/api/v3
  GITHUB_REPOSITORY   in place of --repo
  GITHUB_STEP_SUMMARY a file to append the report to
  EFMT_ALLOW_FORMATTERS
                      the other formatters that .efmt.yml may name`;

/** Lends `work` what jobs need, from the token in the environment. */
export async function withGitHub<T>(dryRun: boolean, work: (context: JobContext) => Promise<T>): Promise<T> {
  const context = contextFor(dryRun);
  try {
    return await work(context);
  } catch (error) {
    if (!(error instanceof RetryLater)) throw error;
    const message = `${error.message}: try again in ${Math.ceil(error.delayMs / 1000)} s`;
    throw new EfmtError(ActionProblems.rateLimited, message);
  } finally {
    await context.formatter.close();
  }
}

function contextFor(dryRun: boolean): JobContext {
  const ignore = () => {};
  const octokit = new Octokit({
    auth: readToken(process.env),
    baseUrl: process.env.GITHUB_API_URL?.replace(/\/+$/, '') || undefined,
    userAgent: 'efmt-bot',
    log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
  });
  const print = (fields: object, message: string) => writeErr(`${message} ${JSON.stringify(fields)}\n`);
  return {
    request: octokit.request,
    // A known failure is printed with the outcome. Only a fault of ours has more to tell.
    log: {
      info: ignore,
      warn: print,
      error: (fields, message) => 'frames' in fields && print(fields, message),
    },
    cache: new BlobCache(),
    formatter: new FormatPool({ host: readHost(process.env) }),
    maxWaitMs: MAX_WAIT_MS,
    offerButton: false,
    dryRun,
  };
}
