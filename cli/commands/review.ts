import { setTimeout as sleep } from 'node:timers/promises';
import type { Command } from 'commander';
import type { FixJob, JobContext, ReviewJob } from '../../bot/job/job.ts';
import type { ReviewOutcome } from '../../bot/review/outcome.ts';
import { runJob } from '../../bot/run-job.ts';
import { positiveInteger } from '../arguments.ts';
import { Exit } from '../command.ts';
import { writeOut } from '../output/streams.ts';
import { ENVIRONMENT_HELP, withGitHub } from '../review/connect.ts';
import { type ReviewFlags, readJob } from '../review/inputs.ts';
import { exitCodeFor, showOutcome } from '../review/show-outcome.ts';
import { diagnosticsOption, readToolMessages } from '../tool-output.ts';

const CATCH_UP = { attempts: 5, pauseMs: 2000 };

const HELP = `${ENVIRONMENT_HELP}
  GITHUB_EVENT_PATH   a workflow's event, in place of --pr

Examples:
  efmt-bot review --repo acme/shop --pr 12 --dry-run
  efmt-bot review --repo acme/shop --pr 12 --diagnostics dialyzer.log`;

export function define(command: Command): void {
  command
    .description('Review a pull request with a token: post suggestions and a check.')
    .option('--repo <owner/name>', 'the repository on GitHub')
    .option('--pr <number>', 'the pull request', positiveInteger)
    .option('--dry-run', 'print the review and post nothing')
    .addOption(diagnosticsOption())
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
  const { dryRun = false } = flags;
  const toolMessages = readToolMessages(flags);
  const show = (outcome: ReviewOutcome) => {
    showOutcome(outcome, dryRun, process.env);
    return exitCodeFor(outcome, dryRun);
  };
  return withGitHub(dryRun, async (context) => {
    const outcome = await runJob(job, { ...context, toolMessages });
    const exitCode = show(outcome);
    if (!outcome.commit) return exitCode;
    const moved = outcome.analysis?.files.flatMap(({ messagesAfterFix = [] }) => messagesAfterFix);
    return show(await reviewOwnCommit(job, outcome.commit, { ...context, toolMessages: moved }));
  });
}

/** A push with a workflow's token starts no run by itself. The pull request takes a moment to show it. */
async function reviewOwnCommit(
  { version, owner, repo, pull }: ReviewJob | FixJob,
  headSha: string,
  context: JobContext,
) {
  const job: ReviewJob = { version, owner, repo, pull, kind: 'review', headSha, mayAutoFix: false };
  for (let attempt = 1; ; attempt++) {
    const outcome = await runJob(job, context);
    if (outcome.status !== 'superseded' || attempt === CATCH_UP.attempts) return outcome;
    await sleep(CATCH_UP.pauseMs);
  }
}
