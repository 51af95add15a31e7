import { Octokit } from '@octokit/rest';
import { RetryLater } from '../../bot/basics/interruptions.ts';
import { fetchFor } from '../../bot/github/fetch.ts';
import { BlobCache } from '../../bot/github/repository/blob-cache.ts';
import type { JobContext } from '../../bot/job/job.ts';
import { FormatPool } from '../../bot/sandbox/pool.ts';
import { EfmtError } from '../../engine/problems/problem.ts';
import { readHost } from '../../local/formatters/host.ts';
import { writeErr } from '../output/streams.ts';
import { badInput, readApiUrl, readSourceUrl, readToken } from './inputs.ts';
import { ActionProblems } from './problems.ts';

// Long enough for a secondary rate limit, which lifts after a minute or two.
const MAX_WAIT_MS = 180_000;

export const ENVIRONMENT_HELP = `
Environment:
  GITHUB_TOKEN        the token (or GH_TOKEN)
  GITHUB_API_URL      for GitHub Enterprise Server: https://HOST/api/v3
  GITHUB_REPOSITORY   in place of --repo
  GITHUB_STEP_SUMMARY a file to append the report to
  GITHUB_OUTPUT       a file to append the Action's outputs to
  HTTPS_PROXY, NO_PROXY
                      a proxy, and the hosts to reach without it
  EFMT_ALLOW_FORMATTERS
                      the other formatters that .efmt.yml may name`;

/** Lends `work` what jobs need, from the token in the environment. */
export async function withGitHub<T>(dryRun: boolean, work: (context: JobContext) => Promise<T>): Promise<T> {
  const context = await contextFor(dryRun);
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

async function contextFor(dryRun: boolean): Promise<JobContext> {
  const baseUrl = readApiUrl(process.env);
  const ignore = () => {};
  const octokit = new Octokit({
    auth: readToken(process.env),
    baseUrl,
    request: { fetch: await fetchFor(baseUrl, process.env, badInput) },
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
    sourceUrl: readSourceUrl(process.env),
    dryRun,
  };
}
