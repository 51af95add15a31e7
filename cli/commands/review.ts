import type { Command } from 'commander';
import { positiveInteger } from '../arguments.ts';
import { Exit } from '../command.ts';
import { writeOut } from '../output/streams.ts';
import { ENVIRONMENT_HELP, withGitHub } from '../review/connect.ts';
import { readRequest } from '../review/event.ts';
import type { ReviewFlags } from '../review/inputs.ts';
import { writeOutputs } from '../review/outputs.ts';
import { runRequest } from '../review/run-request.ts';
import { diagnosticsOption, readToolMessages } from '../tool-output.ts';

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
  const { dryRun = false } = flags;
  const request = readRequest(flags, process.env);
  if (!request) {
    writeOut('This event asks nothing of efmt-bot.\n');
    writeOutputs([], dryRun, process.env);
    return Exit.done;
  }
  const toolMessages = readToolMessages(flags);
  return withGitHub(dryRun, (context) => runRequest(request, { ...context, toolMessages }, process.env));
}
