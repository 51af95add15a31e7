import { setTimeout as sleep } from 'node:timers/promises';
import { Octokit } from '@octokit/rest';
import type { Command } from 'commander';
import { FormatPool } from '../../bot/format/pool.ts';
import { type Job, type JobContext, RetryLater } from '../../bot/job.ts';
import type { Outcome } from '../../bot/outcome.ts';
import { BlobCache } from '../../bot/repository/blob-cache.ts';
import { runJob } from '../../bot/run-job.ts';
import { BotProblems } from '../../engine/problems/bot.ts';
import { EfmtError } from '../../engine/problems/problem.ts';
import { positiveInteger } from '../arguments.ts';
import { Exit } from '../command.ts';
import { writeErr, writeOut } from '../output/streams.ts';
import { type ReviewFlags, readJob, readToken } from '../review/inputs.ts';
import { showOutcome } from '../review/show-outcome.ts';

// Long enough for a secondary rate limit, which lifts after a minute or two.
const MAX_WAIT_MS = 180_000;

const CATCH_UP = { attempts: 5, pauseMs: 2000 };

const HELP = `
Environment:
  GITHUB_TOKEN        the token (or GH_TOKEN)
  GITHUB_API_URL      for GitHub Enterprise Server: https://HOST/api/v3
  GITHUB_REPOSITORY, GITHUB_EVENT_PATH, GITHUB_STEP_SUMMARY
                      as GitHub Actions sets them, in place of the flags

Example:
  efmt-bot review --repo acme/shop --pr 12 --dry-run`;

export function define(command: Command): void {
  command
    .option('--repo <owner/name>', 'the repository on GitHub')
    .option('--pr <number>', 'the pull request', positiveInteger)
    .option('--dry-run', 'print the review and post nothing')
    .addHelpText('after', HELP)
    .action(async (flags: ReviewFlags) => {
      process.exitCode = await review(flags);
    });
}

async function review(flags: ReviewFlags): Promise<number> {
  const job = readJob(flags, process.env);
  if (!job) {
    writeOut('This event asks nothing of efmt-bot.\n');
    return Exit.done;
  }
  const context = contextFor(flags);
  try {
    const show = (outcome: Outcome) => {
      showOutcome(outcome, flags.dryRun ?? false, process.env);
      return exitCodeFor(outcome, flags);
    };
    const outcome = await runJob(job, context);
    const exitCode = show(outcome);
    return outcome.commit ? show(await reviewOwnCommit(job, outcome.commit, context)) : exitCode;
  } catch (error) {
    if (!(error instanceof RetryLater)) throw error;
    const message = `${error.message}: try again in ${Math.ceil(error.delayMs / 1000)} s`;
    throw new EfmtError(BotProblems.rateLimited, message);
  } finally {
    await context.formatter.close();
  }
}

function contextFor({ dryRun }: ReviewFlags): JobContext {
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
    formatter: new FormatPool(),
    maxWaitMs: MAX_WAIT_MS,
    offerButton: false,
    dryRun,
  };
}

/** A push with a workflow's token starts no run by itself. The pull request takes a moment to show it. */
async function reviewOwnCommit({ version, owner, repo, pull }: Job, headSha: string, context: JobContext) {
  const job: Job = { version, owner, repo, pull, kind: 'review', headSha, mayAutoFix: false };
  for (let attempt = 1; ; attempt++) {
    const outcome = await runJob(job, context);
    if (outcome.status !== 'superseded' || attempt === CATCH_UP.attempts) return outcome;
    await sleep(CATCH_UP.pauseMs);
  }
}

/** Posting suggestions is the job done. The step fails only where the check would. */
function exitCodeFor({ status, report, analysis }: Outcome, { dryRun }: ReviewFlags): number {
  if (status === 'failed') return Exit.couldNotRun;
  const unformatted = analysis?.files.some(({ formatted }) => formatted);
  const fails = status === 'refused' || report?.conclusion === 'failure' || (dryRun && unformatted);
  return fails ? Exit.needsFormatting : Exit.done;
}
