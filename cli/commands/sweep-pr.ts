import type { Command } from 'commander';
import { ENVIRONMENT_HELP, withGitHub } from '../review/connect.ts';
import { readRepository } from '../review/inputs.ts';
import { runRequest } from '../review/run-request.ts';

const HELP = `
It needs \`sweep.enabled: true\` in .efmt.yml on the default branch. Run it on a
schedule: it opens a sweep when one is due, and refreshes an open one that has
been overtaken.
${ENVIRONMENT_HELP}

Example:
  efmt-bot sweep-pr --repo acme/shop --dry-run`;

export function define(command: Command): void {
  command
    .option('--repo <owner/name>', 'the repository on GitHub')
    .option('--dry-run', 'print the pull request and write nothing')
    .addHelpText('after', HELP)
    .action(async ({ repo, dryRun = false }: { repo?: string; dryRun?: boolean }) => {
      const job = {
        version: 1,
        kind: 'sweep',
        ...readRepository(repo || process.env.GITHUB_REPOSITORY),
      } as const;
      process.exitCode = await withGitHub(dryRun, (context) => runRequest(job, context, process.env));
    });
}
