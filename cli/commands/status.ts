import type { Command } from 'commander';
import { openRepository, repositoryIfAny } from '../../local/git/repository.ts';
import { mergeBase } from '../../local/git/revisions.ts';
import { Exit } from '../command.ts';
import { addHeaderFlags, type HeaderFlags } from '../header-flags.ts';
import { measureFiles } from '../measure/measure.ts';
import { filesOnDisk, openWorkspace } from '../measure/workspace.ts';
import { palette, wantsColour } from '../output/colours.ts';
import { isTerminal, writeOut } from '../output/streams.ts';
import { growthSince } from '../status/growth.ts';
import { statusReport } from '../status/status-report.ts';
import { statusText } from '../status/status-text.ts';

interface StatusFlags extends HeaderFlags {
  readonly base?: string;
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  efmt-bot status                     how far along each folder is
  efmt-bot status --base origin/main  in CI: fail if unformatted code grew`;

export function define(command: Command): void {
  command
    .description('Show the share of lines, forms and files that are in style, by folder.')
    .argument('[paths...]', 'count only these files and folders')
    .option('--base <ref>', 'exit 1 if more lines are unformatted than where this branch left <ref>')
    .option('--json', 'print the figures as JSON');
  addHeaderFlags(command).addHelpText('after', EXAMPLES).action(status);
}

async function status(named: string[], { base: ref, json, ...headerFlags }: StatusFlags): Promise<void> {
  const repository = ref === undefined ? repositoryIfAny() : openRepository();
  const base = repository && ref !== undefined && { ref, commit: mergeBase(repository, ref) };
  const workspace = await openWorkspace(repository, named, headerFlags);
  const { paths, excluded } = await filesOnDisk(workspace);
  const measures = await measureFiles(
    workspace,
    paths.map((path) => ({ path })),
  );
  const growth = base
    ? { ref: base.ref, ...(await growthSince(repository, base.commit, workspace, measures)) }
    : undefined;

  const report = { ...statusReport(measures, excluded), base: growth };
  const columns = isTerminal('stdout') ? process.stdout.columns || 80 : undefined;
  const paint = palette(wantsColour('stdout'));
  const isEfmtStyle = workspace.project.settings.formatter.length === 0;
  writeOut(
    json ? `${JSON.stringify(report, undefined, 2)}\n` : statusText(report, { paint, columns }, isEfmtStyle),
  );
  process.exitCode = growth?.grew ? Exit.needsFormatting : Exit.done;
}
